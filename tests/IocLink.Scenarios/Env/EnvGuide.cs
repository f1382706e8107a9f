namespace IocLink.Scenarios.Env;

/// <summary>The projects of docs/environment.md, with warnings as errors.</summary>
internal static class EnvGuide
{
    public static Solution Create() =>
        new DocPage("docs/environment.md").WriteTo(new Solution()).Map("", "<TreatWarningsAsErrors>true</TreatWarningsAsErrors>");
}
