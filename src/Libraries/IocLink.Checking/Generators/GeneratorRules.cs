using IocLink.Checking.Attributes;
using IocLink.Checking.MemberRules;
using IocLink.Checking.Symbols;
using IocLink.Core.Diagnostics;
using Microsoft.CodeAnalysis;

namespace IocLink.Checking.Generators;

/// <summary>A source generator in the motherboard sees only the contract, so what the plugin adds is missing from its code.</summary>
internal sealed class GeneratorRules(TypePair pair, GeneratorUse use)
{
    private GeneratorView View => use.View;

    public static void Check(TypePair pair, GeneratorUses uses)
    {
        if (pair.Declared.TypeKind != pair.Found.TypeKind)
        {
            return;
        }

        foreach (var use in uses.Of(pair.Declared))
        {
            new GeneratorRules(pair, use).Check();
        }
    }

    private void Check()
    {
        CheckAttributes(pair.Declared, pair.Found);

        // The names of an enum's members are looked up when the program runs.
        if (pair.Declared.TypeKind == TypeKind.Enum || View.SkipsMembersOf(pair.Declared))
        {
            return;
        }

        CheckInterfaces();
        foreach (var declared in MemberMatcher.MembersToBind(pair).Where(member => !member.IsStatic || View.ReadsStaticMembers))
        {
            if (MemberMatcher.Find(pair, declared) is { } found)
            {
                CheckAttributes(declared, found);
                CheckAccessors(declared, found);
            }
        }

        foreach (var added in AddedMembers().Where(member => View.Reads(member, use.Output)))
        {
            var what = added is IMethodSymbol ? "a constructor to deserialize with" : $"'{added.Name}'";
            Report(pair.Declared, added, $"Only the plugin has {what}", "Declare it too, or make it internal.");
        }

        CheckAddedOverrides();
    }

    private void CheckAttributes(ISymbol declared, ISymbol found)
    {
        foreach (var (declaredSite, foundSite) in AttributeSite.Pairs(declared, found))
        {
            var read = foundSite.Own.Where(attribute => View.Reads(foundSite.Symbol, attribute));
            foreach (var attribute in read.Where(attribute => !IsDeclared(attribute, declaredSite)))
            {
                var fault = $"Only the plugin has {AttributeText.Show(attribute)}{foundSite.Describe()}";
                Report(declared, found, fault, "Add the attribute to the declaration too.");
            }
        }
    }

    // An attribute that only has other arguments is reported as a lost one.
    private bool IsDeclared(AttributeData attribute, AttributeSite declared)
    {
        if (View.LooksUpAtRunTime(declared.Symbol))
        {
            return true;
        }

        var canRepeat = AttributeKinds.AllowsMultiple(attribute);
        return declared.Effective().Exists(own => canRepeat ? AttributeText.Same(own, attribute) : AttributeText.SameClass(own, attribute));
    }

    private void CheckInterfaces()
    {
        foreach (var added in pair.Found.AllInterfaces.Where(View.ReadsInterface))
        {
            if (!pair.Declared.AllInterfaces.Any(declared => declared.MetadataName == added.MetadataName))
            {
                Report(pair.Declared, pair.Found, $"Only the plugin implements {added.Name}", "Declare the interface too.");
            }
        }
    }

    private void CheckAccessors(ISymbol declared, ISymbol found)
    {
        if (declared is IPropertySymbol left && found is IPropertySymbol right && View.Reads(found, use.Output))
        {
            CheckAccessor(left, left.GetMethod, right.GetMethod);
            CheckAccessor(left, left.SetMethod, right.SetMethod);
        }
    }

    private void CheckAccessor(IPropertySymbol property, IMethodSymbol? declared, IMethodSymbol? found)
    {
        if (found is null || !View.ReadsAccessor(found) || (declared is not null && View.ReadsAccessor(declared)))
        {
            return;
        }

        var fault = $"Only the plugin has a public '{CSharpText.AccessorKeyword(found)}'";
        Report(property, found, fault, "Declare the accessor too, or make it internal.");
    }

    // An override that the contract leaves out can still bring attributes, such as [JsonIgnore].
    private void CheckAddedOverrides()
    {
        var overrides = pair.Found.GetMembers().OfType<IPropertySymbol>().Where(property => property.IsOverride);
        foreach (var added in overrides.Where(property => pair.Declared.GetMembers(property.Name).IsEmpty))
        {
            foreach (var attribute in added.GetAttributes().Where(attribute => View.Reads(added, attribute)))
            {
                var fault = $"Only the plugin has {AttributeText.Show(attribute)}";
                Report(pair.Declared, added, fault, "Declare the override too, with the attribute.");
            }
        }
    }

    /// <summary>Those of the plugin's type and of base classes that only it has. A declared base class has its own check.</summary>
    private IEnumerable<ISymbol> AddedMembers()
    {
        var declaredBases = pair.Declared.SelfAndBases().Skip(1).Select(type => type.FullMetadataName()).ToList();
        var owners = pair.Found.SelfAndBases().TakeWhile(type => !declaredBases.Contains(type.FullMetadataName()));
        return owners.SelectMany(owner => owner.GetMembers()).Where(member => !member.IsStatic && !IsDeclared(member));
    }

    private bool IsDeclared(ISymbol found)
    {
        if (found is IMethodSymbol { MethodKind: MethodKind.Constructor })
        {
            return pair.Declared.InstanceConstructors.Any(declared => MemberMatcher.Binds(pair.Map, declared, found));
        }

        return pair.Declared.SelfAndBases().Any(type => !type.GetMembers(found.Name).IsEmpty);
    }

    private void Report(ISymbol declared, ISymbol found, string fault, string remedy)
    {
        var cause = $"{View.Name} in {use.Output.ContainingAssembly.Name} saw just the declaration, so its code ignores that";
        pair.Report(Rules.HiddenFromGenerator, declared, found, $"{fault}, and {cause}. {remedy}");
    }
}
