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
    }

    /// <summary>The metadata names of the types that would be generated. The project may have any of them already.</summary>
    public IEnumerable<string> Names => _declared.SelectMany(entry => new[] { entry.Type.FullMetadataName(), HolderNameOf(entry.Type) });

    /// <param name="taken">Those of <see cref="Names"/> that the project has, each with its place if it is in source.</param>
    /// <param name="allowsUnsafe">Whether the project may have pointers.</param>
    public (string Source, IReadOnlyList<Finding> Findings) Write(IReadOnlyDictionary<string, Place> taken, bool allowsUnsafe)
    {
        var code = new CodeWriter();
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
        return (code.ToString(), findings);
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

    private Finding? FindClash(FakedModule fake, INamedTypeSymbol type, IReadOnlyDictionary<string, Place> taken)
    {
        var name = HolderNameOf(type);
        var need = $"The fake of {fake.Module} needs the name {type.Name}{Suffix} for the settings of {type.ToDisplayString()}";
        var ownType = $"write {type.Name} in this project yourself";
        if (_declared.Exists(entry => entry.Type.Name == type.Name + Suffix && entry.Type.FullMetadataName() == name))
        {
            return Rules.FakeNameTaken.At(fake.Place, $"{need}, but a contract declares it. Rename that type, or {ownType}.");
        }

        return taken.TryGetValue(name, out var place)
            ? Rules.FakeNameTaken.At(place, $"{need}, but this project has it already. Rename or move your type, or {ownType}.")
            : null;
    }
}
