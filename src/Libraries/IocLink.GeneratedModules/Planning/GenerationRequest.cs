using System.Globalization;
using IocLink.Core.Caching;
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
    public UserCode? OwnLoader
    {
        get
        {
            if (LoaderSource.Length == 0)
            {
                return null;
            }

            var directory = System.IO.Path.GetDirectoryName(LoaderAssembly)!;
            return new UserCode(directory, System.IO.Path.GetFileNameWithoutExtension(LoaderAssembly));
        }
    }

    public string ClassName => ClassNameOf(Module);

    public string ClassHeader => $"{Accessibility} static partial class {ClassName}";

    public IReadOnlyDictionary<string, string> Query => QueryString.Parse(QueryText);

    public string Path => System.IO.Path.Combine(Directory, FileName);

    public string SourcePath => System.IO.Path.Combine(Directory, $"{ClassName}.g.cs");

    internal string LastResponsePath => System.IO.Path.Combine(Directory, "result.ioclink");

    private string Accessibility => IsPublic ? "public" : "internal";

    public static string ClassNameOf(ModuleName module) => CSharpName.Pascal(module.Text);

    public static GenerationRequest Read(string path) => Parse(File.ReadAllText(path));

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

    /// <summary>The path from <see cref="Root"/> to a file, as messages show it.</summary>
    public string DisplayPathOf(string file) => string.Join("/", SegmentsOf(file));

    /// <summary>Whether a loader wrote the source since the project last compiled.</summary>
    public bool HasUntriedCode(string compiledAssembly) =>
        HasLoader && File.GetLastWriteTimeUtc(SourcePath) >= File.GetLastWriteTimeUtc(compiledAssembly);

    /// <summary>
    /// What the source is known to depend on before it is made. A change of <see cref="Place"/>, <see cref="References"/>,
    /// <see cref="IsWatch"/> or <see cref="TimeLimit"/> alone need not run a loader again.
    /// </summary>
    public CacheKey CreateCacheKey()
    {
        var key = new CacheKey();
        key.Add("the mode", Host.Mode);
        key.Add("a setting of the project", Host.AddTo(new Records()).ToString());
        key.Add("the module's name", Module.Text);
        key.Add("the module's working folder", Directory);
        key.Add("the module's Kind or Loader", [Kind, LoaderSource, LoaderAssembly]);
        key.Add("the module's Query", QueryText);
        key.Add("the module's Public", Accessibility);
        key.Add("the root folder of the module's Files", Root);
        if (HasLoader)
        {
            // By content, since a compile may well give the same assembly again.
            key.Add("the compiled loader", ContentHash.Of(File.ReadAllBytes(LoaderAssembly)));
        }

        return key.AddFiles(Files);
    }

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
