using System.Runtime.Versioning;
using IocLink.Linking.Apps;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace IocLink.Cli.Extracting;

/// <summary>A project's compile for one target framework.</summary>
internal sealed class Build(Framework framework, Func<CSharpCompilation> compile)
{
    public Framework Framework => framework;

    /// <summary>With the output of its generators. Only a C# project has one.</summary>
    public CSharpCompilation Compilation => field ??= compile();

    public CSharpParseOptions Syntax =>
        (CSharpParseOptions?)Compilation.SyntaxTrees.FirstOrDefault()?.Options ?? CSharpParseOptions.Default;

    /// <summary>What brings each referenced assembly, by its name.</summary>
    public IReadOnlyDictionary<string, Supplier> Suppliers { get; init; } = new Dictionary<string, Supplier>();

    public DependencyGraph Packages { get; init; } = new([], []);

    public Supplier? SupplierOf(ISymbol symbol) => Suppliers.GetValueOrDefault(symbol.ContainingAssembly?.Name ?? "");
}

/// <summary>Named as the items that ask for them are, less "Reference".</summary>
internal enum SupplierKind
{
    Project,
    Package,
    Framework,
}

/// <param name="Kind">What it is.</param>
/// <param name="Name">A project's path, or else an id.</param>
/// <param name="Version">A package's.</param>
internal sealed record Supplier(SupplierKind Kind, string Name, string Version = "")
{
    public override string ToString() =>
        Kind switch
        {
            SupplierKind.Project => $"the project {Path.GetFileNameWithoutExtension(Name)}",
            SupplierKind.Package => $"the package {Name}",
            _ => $"the framework {Name}",
        };
}

/// <param name="Alias">Such as <c>net10.0-windows</c>.</param>
/// <param name="Name">Its family and version.</param>
/// <param name="Platform">Such as <c>Windows</c>, or empty.</param>
internal sealed record Framework(string Alias, FrameworkName Name, string Platform = "")
{
    public bool IsStandard => Name.Identifier == ".NETStandard";

    /// <summary>Whether a project of this framework can reference one of the other.</summary>
    public bool CanUse(Framework other)
    {
        if (Name.Identifier == other.Name.Identifier)
        {
            var needsPlatform = other.Alias.Contains('-') && other.Platform.Length > 0;
            return Name.Version >= other.Name.Version
                && (!needsPlatform || Platform.Equals(other.Platform, StringComparison.OrdinalIgnoreCase));
        }

        var isLeftBehind = Name.Identifier == ".NETFramework" && other.Name.Version > new Version(2, 0);
        return other.IsStandard && !isLeftBehind;
    }
}
