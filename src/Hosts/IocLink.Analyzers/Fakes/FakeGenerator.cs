using IocLink.Checking.Faking;
using IocLink.Core.Diagnostics;
using IocLink.Core.Formats;
using Microsoft.CodeAnalysis;

namespace IocLink.Analyzers.Fakes;

/// <summary>Implements each module that the project has a <c>VirtualFake</c> for.</summary>
[Generator(LanguageNames.CSharp)]
public sealed class FakeGenerator : IIncrementalGenerator
{
    public void Initialize(IncrementalGeneratorInitializationContext context)
    {
        var work = context
            .AdditionalTextsProvider.Where(file => file.IsNamed(FakeRequest.FileName))
            .Select((file, cancellation) => file.GetText(cancellation)?.ToString() ?? "")
            .Combine(context.MetadataReferencesProvider.Collect())
            .Select((input, _) => new Lazy<FakeSet>(() => new FakeSet(FakeRequest.Parse(input.Left), input.Right)))
            .Combine(context.CompilationProvider)
            .Select((input, _) => Survey(input.Left, input.Right));
        context.RegisterSourceOutput(work, Generate);
    }

    private static Work Survey(Lazy<FakeSet> fakes, Compilation project)
    {
        try
        {
            return new Work(fakes.Value, ProjectSurvey.Of(project, fakes.Value.Names), Failure: null);
        }
        catch (Exception exception) when (exception is not OperationCanceledException)
        {
            return new Work(null, null, Explain(exception));
        }
    }

    private static void Generate(SourceProductionContext output, Work work)
    {
        foreach (var finding in work is { Fakes: { } fakes, Survey: { } survey } ? AddSource(output, fakes, survey) : [work.Failure!])
        {
            output.ReportDiagnostic(finding.ToDiagnostic());
        }
    }

    private static IReadOnlyList<Finding> AddSource(SourceProductionContext output, FakeSet fakes, ProjectSurvey survey)
    {
        try
        {
            var (source, findings) = fakes.Write(survey);
            output.AddSource("Fakes.g.cs", source);
            return findings;
        }
        catch (Exception exception) when (exception is not OperationCanceledException)
        {
            return [Explain(exception)];
        }
    }

    // Roslyn would turn an exception into a warning, and leave the user with an error for each missing type.
    private static Finding Explain(Exception exception) => FindingException.Explain(exception, new Place(""));

    private sealed record Work(FakeSet? Fakes, ProjectSurvey? Survey, Finding? Failure);
}
