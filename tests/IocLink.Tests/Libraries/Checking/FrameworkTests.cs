using System.Reflection;
using System.Runtime.CompilerServices;
using IocLink.Checking;
using IocLink.Checking.Symbols;
using IocLink.Core.Diagnostics;
using IocLink.Tests.Support;
using Microsoft.CodeAnalysis;

namespace IocLink.Tests.Libraries.Checking;

/// <summary>
/// Real input: .NET's reference assemblies against the runtime that implements them. They do differ, so each error is
/// confirmed by reflection on the running runtime, which shares no code with the checker.
/// </summary>
public class FrameworkTests
{
    private const BindingFlags Everything = BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.Instance | BindingFlags.Static;

    [Fact]
    public void Each_error_between_the_reference_pack_and_the_runtime_is_true()
    {
        static Dictionary<string, MetadataReference> Load(string folder) =>
            Directory
                .GetFiles(folder, "*.dll")
                .Where(path => !path.Contains(".Native."))
                .ToDictionary(Path.GetFileName, MetadataReference (path) => MetadataReference.CreateFromFile(path));
        var (contracts, plugins) = (Load(Frameworks.ReferencePack), Load(Frameworks.Runtime));
        var (pack, runtime) = (new AssemblySet(contracts.Values), new AssemblySet(plugins.Values));

        var errors = contracts
            .SelectMany(file => ContractChecker.Check(pack[file.Value], runtime[plugins[file.Key]], runtime.Compilation))
            .Where(mismatch => mismatch.Rule.Severity == Severity.Error)
            .ToList();

        Assert.All(errors, error => Assert.True(IsConfirmed(error), error.Describe("The pack", "the runtime")));
        var run = CliRun.Of("compare", Frameworks.ReferencePack, Frameworks.Runtime);
        Assert.Contains($"\n{errors.Count} error(s)", "\n" + run.Output);
    }

    [Fact]
    public void AspNetCore_differs_from_its_reference_pack_in_nullability_at_most()
    {
        var run = CliRun.Of("compare", Frameworks.AspNetCorePack, Frameworks.AspNetCoreRuntime);

        Assert.Contains("\n0 error(s)", "\n" + run.Output);
        Assert.DoesNotMatch($@"warning (?!{Rules.DifferentNullability.Id})IOC", run.Output);
    }

    private static bool IsConfirmed(Mismatch error)
    {
        var type = Assembly.Load(error.Owner.ContainingAssembly.Name).GetType(error.Owner.FullMetadataName(), throwOnError: true);
        var name = ((error.Declared as IPropertySymbol)?.GetMethod ?? error.Declared).Name;
        var methods = type.GetMethods(Everything).Where(method => method.Name == name);
        bool Says(string phrase) => error.Advice.Contains(phrase);
        return (Says("rely on its body") && !error.Declared.IsAbstract && methods.Any(method => method.IsAbstract))
            || (Says("readonly member") && methods.Any(method => !method.IsDefined(typeof(IsReadOnlyAttribute))))
            || (Says("readonly struct") && !type.IsDefined(typeof(IsReadOnlyAttribute)))
            || (
                Says("unmanaged memory")
                && !((ITypeSymbol)error.Declared)
                    .GetMembers()
                    .OfType<IFieldSymbol>()
                    .Any(field => !field.IsStatic && field.Type.IsReferenceType)
                && HoldsReferences(type)
            );
    }

    private static bool HoldsReferences(Type type) =>
        !type.IsPrimitive
        && !type.IsPointer
        && (
            !type.IsValueType
            || type.IsGenericParameter
            || type.GetFields(Everything & ~BindingFlags.Static).Any(field => HoldsReferences(field.FieldType))
        );
}
