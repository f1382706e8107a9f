using IocLink.Core.Formats;

namespace IocLink.Linking.Mapping;

/// <summary>Explains a link that is written in a <c>Directory.Build.props</c> above an app, but is not among the app's items.</summary>
internal static class UnseenLinks
{
    private const string FileName = "Directory.Build.props";

    /// <summary>The cause and the remedy, or null if there is no such link.</summary>
    public static string? Explain(string app, ModuleName module, IReadOnlyList<Link> map)
    {
        var files = FilesAbove(Path.GetDirectoryName(app)).ToList();
        foreach (var file in files)
        {
            var links = ProjectItem.Elements(file, "VirtualLink");
            if (links.FirstOrDefault(link => new ModuleName((string?)link.Attribute("Include") ?? "") == module) is not { } written)
            {
                continue;
            }

            var place = ProjectItem.PlaceOf(file, written);
            var isImported = map.Any(link => PathComparer.Instance.Equals(link.Item.File, file));
            if (!isImported && files.TakeWhile(nearer => nearer != file).FirstOrDefault(ImportsNoParent) is { } hiding)
            {
                var hasSdk = ProjectItem.Elements(file, "Sdk").Any(sdk => (string?)sdk.Attribute("Name") == "IocLink.Sdk");
                var step = hasSdk ? "That file has the SDK too, so remove the SDK's line here, and add" : "Add";
                return $"Its link is at {place}, but MSBuild reads only the nearest {FileName}. {step} this line to {hiding}: "
                    + $"<Import Project=\"$([MSBuild]::GetPathOfFileAbove({FileName}, $(MSBuildThisFileDirectory)..))\" />";
            }

            return $"The link at {place} does not apply to this build. Correct its Condition, or add a link for this case.";
        }

        return null;
    }

    private static bool ImportsNoParent(string file) =>
        !ProjectItem.Elements(file, "Import").Any(import => ((string?)import.Attribute("Project") ?? "").Contains(FileName));

    private static IEnumerable<string> FilesAbove(string? start)
    {
        for (var folder = start; !string.IsNullOrEmpty(folder); folder = Path.GetDirectoryName(folder))
        {
            var file = Path.Combine(folder, FileName);
            if (File.Exists(file))
            {
                yield return file;
            }
        }
    }
}
