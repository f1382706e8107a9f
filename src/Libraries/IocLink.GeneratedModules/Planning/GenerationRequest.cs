using System.Globalization;
using IocLink.Core.CodeWriting;
using IocLink.Core.Diagnostics;
using IocLink.Core.Formats;

namespace IocLink.GeneratedModules.Planning;

/// <summary>Everything that one generated module is made from, except the contents of files. It also names the working files.</summary>
/// <param name="Module">The module's name.</param>
/// <param name="Place">The <c>VirtualModule</c> element.</param>
/// <param name="Directory">The module's own working folder.</param>
public sealed record GenerationRequest(ModuleName Module, Place Place, string Directory)
{
    public const string FileName = "module.ioclink";

    public required GenerationHost Host { get; init; }

    /// <summary>One of <see cref="BuiltInKinds"/>, or empty if a loader makes the module.</summary>
    public string Kind { get; init; } = "";

    /// <summary>The loader's source, or empty if it comes compiled in a package.</summary>
    public string LoaderSource { get; init; } = "";

    public string LoaderAssembly { get; init; } = "";

    public string QueryText { get; init; } = "";

    public IReadOnlyList<string> Files { get; init; } = [];

    /// <summary>The folder whose layout the built-in kinds mirror.</summary>
    public string Root { get; init; } = "";

    public bool IsPublic { get; init; }

    public bool IsWatch { get; init; }

    public TimeSpan TimeLimit { get; init; }

    /// <summary>The assemblies that a loader may need.</summary>
    public IReadOnlyList<string> References { get; init; } = [];

    public bool HasLoader => Kind.Length == 0;

    /// <summary>The loader, if the project compiles it.</summary>
    public UserCode? OwnLoader =>
        LoaderSource.Length == 0
            ? null
            : new UserCode(System.IO.Path.GetDirectoryName(LoaderAssembly)!, System.IO.Path.GetFileNameWithoutExtension(LoaderAssembly));

    public string ClassName => ClassNameOf(Module);

    public string ClassHeader => $"{(IsPublic ? "public" : "internal")} static partial class {ClassName}";

    public IReadOnlyDictionary<string, string> Query => QueryString.Parse(QueryText);

    public string Path => System.IO.Path.Combine(Directory, FileName);

    public string SourcePath => System.IO.Path.Combine(Directory, $"{ClassName}.g.cs");

    /// <summary>Says which line of the loader is at work, for when its process never answers.</summary>
    public string RunningPath => System.IO.Path.Combine(Directory, "running.ioclink");

    public static string ClassNameOf(ModuleName module) => CSharpName.Pascal(module.Text);

    public static GenerationRequest Parse(string text)
    {
        var records = Records.Parse(text);
        return new GenerationRequest(
            new ModuleName(records.Value("module")),
            Records.PlaceAt(records["place"].First(), 0),
            records.Value("directory")
        )
        {
            Host = GenerationHost.From(records),
            Kind = records.Value("kind"),
            LoaderSource = records.Value("loader-source"),
            LoaderAssembly = records.Value("loader-assembly"),
            QueryText = records.Value("query"),
            Files = [.. records.Values("file")],
            Root = records.Value("root"),
            IsPublic = records.Has("public"),
            IsWatch = records.Has("watch"),
            TimeLimit = TimeSpan.Parse(records.Value("time-limit"), CultureInfo.InvariantCulture),
            References = [.. records.Values("reference")],
        };
    }

    /// <summary>The folders from <see cref="Root"/> to a file, and then its name.</summary>
    public string[] SegmentsOf(string file) => file.Substring(Root.Length).Split(System.IO.Path.DirectorySeparatorChar);

    /// <summary>The text without the parts whose change need not run a loader again.</summary>
    public string CacheKeyText() => (this with { Place = new Place(""), References = [], IsWatch = false, TimeLimit = default }).ToString();

    public override string ToString() =>
        Host.AddTo(new Records())
            .Add("module", Module.Text)
            .Add("place", Records.Fields(Place))
            .Add("directory", Directory)
            .Add("kind", Kind)
            .Add("loader-source", LoaderSource)
            .Add("loader-assembly", LoaderAssembly)
            .Add("query", QueryText)
            .AddEach("file", Files)
            .Add("root", Root)
            .AddFlag("public", IsPublic)
            .AddFlag("watch", IsWatch)
            .Add("time-limit", TimeLimit.ToString())
            .AddEach("reference", References)
            .ToString();
}
