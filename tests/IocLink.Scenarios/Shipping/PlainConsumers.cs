namespace IocLink.Scenarios.Shipping;

/// <summary>Projects without the SDK, which use the packages of <see cref="PackageTests"/>. They are built together.</summary>
public sealed class PlainConsumers
{
    private const string Greeting = """greeter.Greeter.Greet("Bo") + " " + Welcome.Page()""";

    // The part of a version 1 package that matters without the SDK, as it was released.
    private const string FirstVersion = """
        <ItemGroup><IocLinkPackage Include="Acme.Old" Role="declares %40old" Format="1" /></ItemGroup>
        <Target Name="_IocLinkRequireSdk" BeforeTargets="CoreCompile" Condition="'$(UsingIocLinkSdk)' != 'true' and '@(IocLinkPackage)' != ''">
          <Error Code="IOC2012" File="$(MSBuildProjectFullPath)" Text="$(MSBuildProjectName) uses @(IocLinkPackage->'%(Identity), which %(Role)', '; and ')" />
        </Target>
        """;

    private readonly Solution _all;
    private readonly List<string> _projects = [];

    internal PlainConsumers(Solution all)
    {
        _all = all;
        PackMore();
        AddLibrary("FrenchLibrary", "Acme.French");
        AddLibrary("DefaultLibrary", "Acme.Shop");
        AddApp("ThroughPlugin", Reference("FrenchLibrary"), $"Library.Text() + \" \" + {Greeting}");
        AddApp("ThroughDefault", Reference("DefaultLibrary"), "Library.Text()");
        AddApp("Unlinked", Package("Acme.Bare"));
        AddApp("Rivals", Package("Acme.French") + Package("Acme.German"));
        AddApp("Replaced", Reference("DefaultLibrary") + Package("Acme.French"));
        AddApp("Mixed", Package("Acme.French"));
        all.Edit("plain/Mixed/Mixed.csproj", "</Project>", FirstVersion + "</Project>");
        AddApp("Linked", Reference("DefaultLibrary") + """<VirtualLink Include="@greeter" Package="Acme.French" Version="1.0.0" />""");
        all.Edit("plain/Linked/Linked.csproj", "<PropertyGroup>", """<Sdk Name="IocLink.Sdk" /><PropertyGroup>""");

        WriteSolution("plain", _projects);
        Build = all.Build("plain");
        ThroughPlugin = Step.Run(() => all.Run("plain/ThroughPlugin"));
        ThroughDefault = Step.Run(() => all.Run("plain/ThroughDefault"));
        ShippedWithPlugin = Step.Run(() => all.FileNames(all.Output("plain/ThroughPlugin"), "Acme.*.dll"));
    }

    public Command Build { get; }
    public Step<string> ThroughPlugin { get; }
    public Step<string> ThroughDefault { get; }
    public Step<string[]> ShippedWithPlugin { get; }

    /// <summary>The only diagnostic of a project.</summary>
    public string ProblemOf(string project) => Assert.Single(Build.Diagnostics, line => line.Contains($"{project}.csproj"));

    private static string Package(string id) => $"""<PackageReference Include="{id}" Version="1.0.0" />""";

    /// <summary>A second plugin, and a motherboard without a default.</summary>
    private void PackMore()
    {
        _all.Project("more/Acme.German", Package("Acme.Shop") + Implements("@greeter"))
            .Copy("partner/Acme.French/Greeter.cs", "more/Acme.German/Greeter.cs")
            .Project("more/Acme.Bare")
            .Write("more/Acme.Bare/bare.abstract.cs", "public class Bare { }")
            .Write("more/Acme.Bare/Derived.cs", "public class Derived : Bare { }");
        WriteSolution("more", ["Acme.German", "Acme.Bare"]);
        _all.DotNet("pack", "more", "-o", "feed", "-m:1").Succeeds();
    }

    private void AddLibrary(string name, string package) =>
        Add(name, Package(package), "", $"public static class Library {{ public static string Text() => {Greeting}; }}");

    private void AddApp(string name, string items, string text = "0") => Add(name, items, Exe, $"Console.WriteLine({text});");

    private void Add(string name, string items, string properties, string code)
    {
        _projects.Add(name);
        _all.Project($"plain/{name}", items, properties)
            .Edit($"plain/{name}/{name}.csproj", """<Sdk Name="IocLink.Sdk" />""", "")
            .Write($"plain/{name}/Code.cs", code);
    }

    private void WriteSolution(string folder, IEnumerable<string> projects)
    {
        var lines = projects.Select(name => $"<Project Path=\"{name}/{name}.csproj\" />");
        _all.Write($"{folder}/All.slnx", $"<Solution>{string.Concat(lines)}</Solution>");
    }
}
