name: CI

on:
  push:
    branches: [main]
  pull_request:
  workflow_call:

permissions:
  contents: read

jobs:
  test:
    runs-on: ubuntu-latest
    # Debian has Chromium as an ordinary package.
    container: debian:13
    timeout-minutes: 30
    steps:
      - run: apt-get update -qq && apt-get install -y -qq ca-certificates curl git libicu-dev
      - uses: actions/checkout@v7
      - run: .ci/run

  windows:
    runs-on: windows-latest
    timeout-minutes: 30
    defaults:
      run:
        shell: bash
        working-directory: my projëct
    steps:
      - uses: actions/checkout@v7
        with:
          path: my projëct
      - uses: actions/setup-dotnet@v6
        with:
          dotnet-version: 10.0.x
      - run: dotnet test tests/IocLink.Tests
      - run: dotnet run samples/run.cs
      - run: dotnet publish samples/web/Packlist.Server
      - run: dotnet test samples/api/Orders.slnx
