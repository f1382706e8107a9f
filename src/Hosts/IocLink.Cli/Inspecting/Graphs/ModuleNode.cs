namespace IocLink.Cli.Inspecting.Graphs;

public enum ModuleKind
{
    Contract,
    Generated,
    Environment,
}

public sealed record AppLink(string App, string Plugin);

/// <summary>A module, and the assemblies around it by name. <c>Links</c> and <c>Unused</c> are null if the build failed.</summary>
public sealed record ModuleNode(
    string Name,
    ModuleKind Kind,
    IReadOnlyList<string> DeclaredBy,
    IReadOnlyList<string> UsedBy,
    IReadOnlyList<string> ImplementedBy,
    IReadOnlyList<AppLink>? Links,
    IReadOnlyList<UnusedMember>? Unused
);
