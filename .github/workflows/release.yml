# A tag such as v1.2.0 publishes that version. It needs the repository secret NUGET_API_KEY.
name: Release

on:
  push:
    tags: ["v[0-9]+.[0-9]+.[0-9]+*"]

permissions:
  contents: read

jobs:
  test:
    uses: ./.github/workflows/ci.yml

  publish:
    needs: test
    runs-on: ubuntu-latest
    permissions:
      contents: write
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-dotnet@v6
        with:
          dotnet-version: 10.0.x
      # With the commit's time in them, the packages come out the same each time.
      - run: echo "SOURCE_DATE_EPOCH=$(git log -1 --format=%ct)" >> "$GITHUB_ENV"
      - run: dotnet pack IocLink.sln -c Release -o .artifacts/release "-p:Version=${GITHUB_REF_NAME#v}" -p:ContinuousIntegrationBuild=true
      - run: dotnet nuget push ".artifacts/release/*.nupkg" --source nuget.org --api-key "$NUGET_API_KEY" --skip-duplicate
        env:
          NUGET_API_KEY: ${{ secrets.NUGET_API_KEY }}
      - run: gh release create "$GITHUB_REF_NAME" .artifacts/release/*.nupkg --generate-notes
        env:
          GH_TOKEN: ${{ github.token }}
