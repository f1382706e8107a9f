using IocLink.Core.CodeWriting;
using IocLink.Core.Diagnostics;

namespace IocLink.GeneratedModules.Loading.Routes;

/// <summary>One file of a <c>routes</c> module.</summary>
internal sealed record Route(string File, IReadOnlyList<Segment> Segments)
{
    /// <summary>The namespace of the component or of the handlers' class; empty for the global one.</summary>
    public string Namespace { get; init; } = "";

    public string ClassName { get; init; } = "";

    /// <summary>The HTTP verbs and the methods that handle them. A component has none.</summary>
    public IReadOnlyList<(string Verb, string Method)> Handlers { get; init; } = [];

    public Place Place => new(File, 1, 1);

    public string FullName => Namespace.Length == 0 ? $"global::{ClassName}" : $"global::{Namespace}.{ClassName}";

    public string Template => "/" + string.Join('/', Segments.Select(segment => segment.Template));

    /// <summary>The same for two routes that differ only in their parameters' names and types.</summary>
    public string Pattern => string.Join('/', Segments.Select(segment => segment.Pattern));

    /// <summary><c>Trips/[id]</c> gives <c>TripsById</c>.</summary>
    public string LinkName
    {
        get
        {
            if (Segments.Count == 0)
            {
                return "Index";
            }

            var words = Segments.Select(segment => segment.IsParameter ? $" By {segment.Text}" : $" {segment.Text}");
            return CSharpName.Pascal(string.Concat(words));
        }
    }

    public FindingException Refuse(string cause) =>
        new(Rules.UnusableEntry.At(Place, $"{Path.GetFileName(File)} cannot be a route: {cause}"));
}
