using IocLink.Checking.Faking;
using IocLink.Core.Diagnostics;
using IocLink.Core.Formats;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace IocLink.Analyzers.Fakes;

/// <summary>Implements each module that the project has a <c>VirtualFake</c> for.</summary>
[Generator(LanguageNames.CSharp)]
public sealed class FakeGenerator : IIncrementalGenerator
{
    private const string TakenKind = "taken";
    private const string UnsafeFlag = "unsafe";

    public void Initialize(IncrementalGeneratorInitializationContext context)
    {
        var fakes = context
            .AdditionalTextsProvider.Where(file => file.IsNamed(FakeRequest.FileName))
            .Select((file, cancellation) => file.GetText(cancellation)?.ToString() ?? "")
            .Combine(context.MetadataReferencesProvider.Collect())
            .Select((input, _) => new Lazy<FakeSet>(() => new FakeSet(FakeRequest.Parse(input.Left), input.Right)));

        // As one string, the survey compares by value, so that typing in a test regenerates nothing.
        var surveyed = fakes
            .Combine(context.CompilationProvider)
            .Select((input, _) => (Fakes: input.Left, Survey: Survey(input.Left, input.Right)));
        context.RegisterSourceOutput(surveyed, (output, input) => Generate(output, input.Fakes, Records.Parse(input.Survey)));
    }

    private static string Survey(Lazy<FakeSet> fakes, Compilation compilation)
    {
        var records = new Records().AddFlag(UnsafeFlag, compilation.Options is CSharpCompilationOptions { AllowUnsafe: true });
        try
        {
            foreach (var name in fakes.Value.Names)
            {
                if ((compilation.Assembly.GetTypeByMetadataName(name) ?? compilation.Assembly.ResolveForwardedType(name)) is { } type)
                {
                    var place = type.Locations.FirstOrDefault(location => location.IsInSource)?.ToPlace() ?? new Place("");
                    records.Add(TakenKind, [name, .. Records.Fields(place)]);
                }
            }
        }
        catch (Exception exception) when (exception is not OperationCanceledException)
        {
            records.Add([FindingException.Explain(exception, new Place(""))]);
        }

        return records.ToString();
    }

    private static void Generate(SourceProductionContext output, Lazy<FakeSet> fakes, Records survey)
    {
        var failures = survey.Findings().ToList();
        foreach (var finding in failures.Count > 0 ? failures : AddSource(output, fakes.Value, survey))
        {
            output.ReportDiagnostic(finding.ToDiagnostic());
        }
    }

    // Roslyn would turn an exception into a warning, and leave the user with an error for each missing type.
    private static IReadOnlyList<Finding> AddSource(SourceProductionContext output, FakeSet fakes, Records survey)
    {
        try
        {
            var taken = survey[TakenKind]
                .GroupBy(fields => fields[0])
                .ToDictionary(same => same.Key, same => Records.PlaceAt(same.First(), 1));
            var (source, findings) = fakes.Write(taken, survey.Has(UnsafeFlag));
            output.AddSource("Fakes.g.cs", source);
            return findings;
        }
        catch (Exception exception) when (exception is not OperationCanceledException)
        {
            return [FindingException.Explain(exception, new Place(""))];
        }
    }
}
