using System.Text.RegularExpressions;
using IocLink.Core.Diagnostics;

namespace IocLink.Linking.Frameworks;

/// <summary>An <c>@addTagHelper</c> or <c>@removeTagHelper</c> line.</summary>
/// <param name="IsAdd">Which of the two it is.</param>
/// <param name="Types">The name or pattern of the types.</param>
/// <param name="Assembly">The assembly that it names.</param>
/// <param name="Place">Where it is written.</param>
internal sealed record TagDirective(bool IsAdd, string Types, string Assembly, Place Place)
{
    public string For(string assembly) => $"@{(IsAdd ? "add" : "remove")}TagHelper {Types}, {assembly}";
}

/// <summary>A <c>.cshtml</c> file.</summary>
/// <param name="Path">The file.</param>
/// <param name="TargetPath">Its place in the project, which decides its route and its imports.</param>
public sealed record RazorView(string Path, string TargetPath)
{
    internal const string ImportsName = "_ViewImports.cshtml";

    private static readonly Regex Comment = new(@"@\*.*?\*@", RegexOptions.Singleline);
    private static readonly Regex Directive = new("""^\s*@(add|remove)TagHelper\s+"?([^,"]+),\s*([^"\s]+)""");

    /// <summary>Its folder in the project, ending in a slash unless it is the root.</summary>
    internal string Folder => TargetPath.Replace('\\', '/').Substring(0, TargetPath.LastIndexOfAny(['/', '\\']) + 1);

    internal bool IsImports => TargetPath.Substring(Folder.Length).Equals(ImportsName, StringComparison.OrdinalIgnoreCase);

    internal string Text => field ??= File.Exists(Path) ? File.ReadAllText(Path) : "";

    internal IReadOnlyList<TagDirective> Directives => field ??= [.. Code.Split('\n').Select(Parse).OfType<TagDirective>()];

    private string Code => field ??= Comment.Replace(Text, comment => new string('\n', comment.Value.Count(c => c == '\n')));

    internal bool IsUnder(string folder) => Folder.StartsWith(folder, StringComparison.OrdinalIgnoreCase);

    internal bool HasAny(IEnumerable<Regex> tags) => !IsImports && tags.Any(tag => tag.IsMatch(Code));

    private TagDirective? Parse(string line, int index)
    {
        if (Directive.Match(line) is not { Success: true, Groups: { } groups })
        {
            return null;
        }

        return new TagDirective(groups[1].Value == "add", groups[2].Value.Trim(), groups[3].Value, new Place(Path, index + 1, 1));
    }
}
