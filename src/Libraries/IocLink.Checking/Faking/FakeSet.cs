using System.Text.RegularExpressions;
using IocLink.Checking.Symbols;
using IocLink.Checking.Writing;
using IocLink.Core.CodeWriting;
using IocLink.Core.Diagnostics;
using IocLink.Core.Formats;
using Microsoft.CodeAnalysis;

namespace IocLink.Checking.Faking;

/// <summary>The fakes that one project asks for. Loading them is the slow part, and does not depend on the project's sources.</summary>
public sealed class FakeSet
{
    private const string Suffix = "Fake";

    private readonly List<(FakedModule Fake, INamedTypeSymbol Type)> _declared = [];
    private readonly Compilation _contracts;

    public FakeSet(FakeRequest request, IReadOnlyList<MetadataReference> references)
    {
        // All at once and in place of their facades, since one contract may mention the types of another.
        var images = request.Contracts.ToDictionary(packed => packed.Module, packed => MetadataReference.CreateFromImage(packed.Unpack()));
        var project = new AssemblySet(references);
        var others = references.Where(reference => !images.ContainsKey(new ModuleName(project[reference]?.Name ?? "")));
        var loaded = new AssemblySet(others.Concat(images.Values));
        _contracts = loaded.Compilation;
        foreach (var fake in request.Fakes.Where(fake => images.ContainsKey(fake.Module)))
        {
            _declared.AddRange(Surface.PublicTypes(loaded[images[fake.Module]]!).Select(type => (fake, type)));
        }

        var types = images.Values.SelectMany(image => Surface.PublicTypes(loaded[image]!));
        Names = [.. types.Select(type => type.FullMetadataName()), .. _declared.Select(entry => HolderNameOf(entry.Type))];
    }

    /// <summary>The metadata names of the declared types and their holders. The project may have any of them already.</summary>
    public IReadOnlyList<string> Names { get; }

    public (string Source, IReadOnlyList<Finding> Findings) Write(ProjectSurvey project)
    {
        var taken = project.Taken();
        var aliases = project.Aliases();
        var allowsUnsafe = project.AllowsUnsafe;
        var code = new CodeWriter();
        foreach (var alias in aliases.Values.Distinct())
        {
            code.Line($"extern alias {alias};");
        }

        var findings = new List<Finding>();
        foreach (var (fake, type) in _declared.Where(entry => !taken.ContainsKey(entry.Type.FullMetadataName())))
        {
            var clash = FakeType.NeedsHolder(type) ? FindClash(fake, type, taken) : null;
            Finding?[] faults = [clash, allowsUnsafe ? null : FindPointer(fake, type)];
            findings.AddRange(faults.OfType<Finding>());

            // After a clash the type is still written, or each use of it would be a further error.
            var holderName = type.Name + Suffix + CSharpText.If(clash is not null, "_");
            Write(code, new FakeType(type, holderName, outer: null, _contracts));
        }

        UnsetError.WriteHelper(code);
        return (aliases.Aggregate(code.ToString(), (source, type) => WithAlias(source, type.Key, type.Value)), findings);
    }

    // A test that also references a real plugin shares that plugin's complete types.
    private static string WithAlias(string source, string metadataName, string alias)
    {
        var written = string.Join(@"\.", metadataName.Split('`')[0].Split('.').Select(part => "@?" + Regex.Escape(part)));
        var arguments = metadataName.Contains('`') ? "<" : "(?!<)";
        return Regex.Replace(source, $@"\bglobal(?=::{written}\b{arguments})", alias);
    }

    private static string HolderNameOf(INamedTypeSymbol type)
    {
        var name = type.FullMetadataName();
        return name.Insert(name.Length - (type.MetadataName.Length - type.Name.Length), Suffix);
    }

    private static void Write(CodeWriter code, FakeType fake)
    {
        code.Line();
        if (fake.Symbol.ContainingNamespace.IsGlobalNamespace)
        {
            WriteBoth();
            return;
        }

        code.Block($"namespace {fake.Symbol.ContainingNamespace.ToDisplayString()}", WriteBoth);

        void WriteBoth()
        {
            ImplementationWriter.Write(code, fake);
            HolderWriter.Write(code, fake);
        }
    }

    private static Finding? FindPointer(FakedModule fake, INamedTypeSymbol type)
    {
        var members = Surface.WithNested(type).SelectMany(inner => inner.GetMembers());
        if (members.FirstOrDefault(Modifiers.MentionsPointer) is not { } member)
        {
            return null;
        }

        return Rules.FakeCannotCompile.At(
            fake.Place,
            $"The fake of {fake.Module} has a pointer in {member.ToDisplayString()}. "
                + "Set <AllowUnsafeBlocks>true</AllowUnsafeBlocks> in this project."
        );
    }

    private Finding? FindClash(FakedModule fake, INamedTypeSymbol type, Dictionary<string, Place> taken)
    {
        var name = HolderNameOf(type);
        var need = $"The fake of {fake.Module} needs the name {type.Name}{Suffix} for the settings of {type.ToDisplayString()}";
        var ownType = $"write {type.Name} in this project yourself";
        if (taken.TryGetValue(name, out var place))
        {
            return Rules.FakeNameTaken.At(place, $"{need}, but this project has it already. Rename or move yours, or {ownType}.");
        }

        // Another plugin with a generated fake has both types, and the compiler prefers this project's for both.
        var owners = _contracts
            .GetTypesByMetadataName(name)
            .Where(other => other.Reach() == Reach.Everyone)
            .Select(other => other.ContainingAssembly);
        var rival = owners.FirstOrDefault(owner =>
            owner.Is(type.ContainingAssembly) || owner.GetTypeByMetadataName(type.FullMetadataName()) is null
        );
        return rival is null
            ? null
            : Rules.FakeNameTaken.At(fake.Place, $"{need}, but {rival.Name} has it. Rename that type, or {ownType}.");
    }
}
