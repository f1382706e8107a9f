using System.Reflection.Metadata;
using System.Reflection.PortableExecutable;
using System.Text;

namespace IocLink.Scenarios.Building;

/// <summary>A weaver, the XAML compiler, and the compilers of F# and Visual Basic, in one solution that is built once.</summary>
public class OtherToolsTests(OtherToolsTests.Steps steps) : IClassFixture<OtherToolsTests.Steps>
{
    [Fact]
    public void Only_the_projects_with_mistakes_are_reported() => Assert.Equal(["IOC1007", "IOC9001"], steps.Build.Result.DiagnosticIds);

    [Fact]
    public void A_weaver_finds_a_module_s_base_class_in_a_motherboard_a_plugin_and_an_app() =>
        Assert.Equal("InBoard, InPlugin InBoard, InApp", steps.Woven.Result);

    [Fact]
    public void A_weaver_does_not_bind_the_app_to_its_plugin() => Assert.Equal(["@ui", "Board"], steps.AppReferences.Result);

    [Fact]
    public void No_contract_reaches_a_library_s_output_or_its_dependency_file() => Assert.Empty(steps.Leaks.Result);

    [Fact]
    public void XAML_can_name_a_class_that_derives_from_a_module_s() => Assert.True(steps.HasCompiledXaml.Result);

    [Fact]
    public void An_F_sharp_app_links_and_uses_a_module() => Assert.Equal("InPlugin InBoard 3", steps.FSharp.Result);

    [Fact]
    public void A_Visual_Basic_app_links_and_uses_a_module() => Assert.Equal("InPlugin InBoard", steps.VisualBasic.Result);

    [Fact]
    public void Both_languages_compile_a_stamp_in() => Assert.All(steps.Stamps.Result, text => Assert.Contains("uses\t@ui\n", text));

    [Fact]
    public void A_module_that_is_named_but_not_linked_is_an_error() =>
        steps.Build.Result.Says("Unreferenced uses Spare, which belongs to @spare");

    [Fact]
    public void A_plugin_must_be_written_in_C_sharp() =>
        steps.Build.Result.Says("Foreign.vbproj(5,5): error IOC9001: Only a C# project can implement @spare");

    public sealed class Steps
    {
        private const string Fody = """
            <PackageReference Include="Fody" Version="6.9.3" PrivateAssets="all" />
            <PackageReference Include="PropertyChanged.Fody" Version="4.1.0" PrivateAssets="all" />
            """;

        private const string Weaves = """
            <WeaverConfiguration><Weavers><PropertyChanged /></Weavers></WeaverConfiguration>
            <PreserveCompilationContext>true</PreserveCompilationContext>
            """;

        private const string Wpf =
            "<TargetFramework>net10.0-windows</TargetFramework><UseWPF>true</UseWPF><EnableWindowsTargeting>true</EnableWindowsTargeting>";

        public Steps()
        {
            using var all = AddOtherLanguages(AddXaml(CreateWoven()));
            var projects = all.FilesUnder("").Where(file => file.EndsWith("proj", StringComparison.Ordinal));
            all.Write("All.slnx", $"<Solution>{string.Concat(projects.Select(path => $"<Project Path=\"{path}\" />"))}</Solution>");

            Build = Step.Run(() => all.Build("All.slnx"));
            Woven = Build.Then(() => all.Run());
            AppReferences = Build.Then(() => OwnReferencesOf(all.Output("App", "App.dll")));
            Leaks = Build.Then(() => LeaksOf(all, "Board").Concat(LeaksOf(all, "Plugin")).ToArray());
            HasCompiledXaml = Build.Then(() => File.Exists(all["Views/obj/Debug/net10.0-windows/View.baml"]));
            FSharp = Build.Then(() => all.Run("FSharpApp"));
            VisualBasic = Build.Then(() => all.Run("BasicApp"));
            Stamps = Build.Then(() => new[] { StringsOf(all, "FSharpApp"), StringsOf(all, "BasicApp") });
        }

        public Step<Command> Build { get; }
        public Step<string> Woven { get; }
        public Step<string[]> AppReferences { get; }
        public Step<string[]> Leaks { get; }
        public Step<bool> HasCompiledXaml { get; }
        public Step<string> FSharp { get; }
        public Step<string> VisualBasic { get; }
        public Step<string[]> Stamps { get; }

        private static Solution CreateWoven() =>
            new Solution()
                .Map(Link("@ui", "Plugin"))
                .Project("Board", Fody, Weaves)
                .Write("Board/ui.abstract.cs", Screen(notify: "throw null!", open: "throw null!"))
                .Write("Board/spare.abstract.cs", "public static class Spare { public static extern void Call(); }")
                .Write(
                    "Board/Home.cs",
                    """
                    public class Home : Screen { public string? InBoard { get; set; } }
                    public static class Changes
                    {
                        public static string Of(Screen screen)
                        {
                            var names = new List<string?>();
                            screen.PropertyChanged += (_, change) => names.Add(change.PropertyName);
                            Array.ForEach(screen.GetType().GetProperties(), property => property.SetValue(screen, "new"));
                            return string.Join(" ", names);
                        }
                    }
                    """
                )
                .Project("Plugin", Fody + Reference("Board") + Implements("@ui"), Weaves)
                .Write("Plugin/Screen.cs", Screen(notify: "PropertyChanged?.Invoke(this, new(name))", open: "new Own()"))
                .Write("Plugin/Own.cs", "public class Own : Home { public string? InPlugin { get; set; } }")
                .Project("App", Fody + Reference("Board") + Uses("@ui"), Weaves + Exe)
                .Write(
                    "App/Program.cs",
                    """
                    Console.WriteLine($"{Changes.Of(new Home())}, {Changes.Of(Screen.Open())}, {Changes.Of(new Last())}");
                    class Last : Screen { public string? InApp { get; set; } }
                    """
                );

        private static string Screen(string notify, string open) =>
            $$"""
                using System.ComponentModel;
                public class Screen : INotifyPropertyChanged
                {
                    public const int Limit = 3;
                    public event PropertyChangedEventHandler? PropertyChanged;
                    public static Screen Open() => {{open}};
                    protected void OnPropertyChanged(string name) => {{notify}};
                }
                """;

        // The first pass over the XAML needs the referenced contract, and the second needs the project's own.
        private static Solution AddXaml(Solution all) =>
            all.Project("Views", Reference("Board"), Wpf)
                .Write("Board/Model.cs", "namespace Models; public class Model : Screen { }")
                .Write("Views/gauge.abstract.cs", "public class Gauge : System.Windows.Controls.Control { }")
                .Write("Views/Dial.cs", "namespace Views; public class Dial : Gauge { }")
                .Write(
                    "Views/View.xaml",
                    """
                    <UserControl xmlns="http://schemas.microsoft.com/winfx/2006/xaml/presentation"
                                 xmlns:board="clr-namespace:Models;assembly=Board" xmlns:own="clr-namespace:Views">
                      <UserControl.DataContext><board:Model /></UserControl.DataContext>
                      <own:Dial Width="10" />
                    </UserControl>
                    """
                );

        private static Solution AddOtherLanguages(Solution all)
        {
            static string Basic(string statement) => $"Module Program\nSub Main()\n{statement}\nEnd Sub\nEnd Module\n";

            AddProject(all, "FSharpApp", "fsproj", Reference("Board") + Uses("@ui") + """<Compile Include="Program.fs" />""", Exe);
            AddProject(all, "BasicApp", "vbproj", Reference("Board") + Uses("@ui"), Exe);
            AddProject(all, "Unreferenced", "vbproj", Reference("Board"), Exe);
            AddProject(all, "Foreign", "vbproj", Implements("@spare"), "");
            return all.Write("FSharpApp/Program.fs", """printfn "%s %d" (Changes.Of(Screen.Open())) Screen.Limit""")
                .Write("BasicApp/Program.vb", Basic("Console.WriteLine(Changes.Of(Screen.Open()))"))
                .Write("Unreferenced/Program.vb", Basic("Spare.Call()"));
        }

        private static void AddProject(Solution all, string name, string extension, string items, string properties)
        {
            all.Project(name, items, properties);
            File.Move(all[$"{name}/{name}.csproj"], all[$"{name}/{name}.{extension}"]);
        }

        private static IEnumerable<string> LeaksOf(Solution all, string library)
        {
            var dependencies = File.ReadLines(all.Output(library, $"{library}.deps.json"));
            return all.FilesUnder($"{library}/bin").Concat(dependencies).Where(text => text.Contains('@'));
        }

        private static string[] OwnReferencesOf(string assembly)
        {
            using var image = new PEReader(File.OpenRead(assembly));
            var reader = image.GetMetadataReader();
            var names = reader.AssemblyReferences.Select(handle => reader.GetString(reader.GetAssemblyReference(handle).Name));
            return [.. names.Intersect(["@ui", "Board", "Plugin"]).Order(StringComparer.Ordinal)];
        }

        // A literal is stored as UTF-16, at an odd or an even offset.
        private static string StringsOf(Solution all, string app)
        {
            var bytes = File.ReadAllBytes(all.Output(app, $"{app}.dll"));
            return Encoding.Unicode.GetString(bytes) + Encoding.Unicode.GetString(bytes.AsSpan(1));
        }
    }
}
