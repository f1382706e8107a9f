using System.Text.RegularExpressions;

namespace IocLink.Examples;

/// <summary>Makes a whole MSBuild file of a block that shows only its properties and items.</summary>
internal static class ProjectText
{
    public const string MapFile = "Directory.Build.props";

    private const string CommonProperties =
        "<TargetFramework>net10.0</TargetFramework><Nullable>enable</Nullable><ImplicitUsings>enable</ImplicitUsings>";

    public static string Complete(string file, string text)
    {
        if (file == MapFile)
        {
            return Wrap("<Project>", CommonProperties + "\n" + text);
        }

        if (file.EndsWith(".csproj", StringComparison.Ordinal) && !text.StartsWith("<Project ", StringComparison.Ordinal))
        {
            return Wrap("<Project Sdk=\"Microsoft.NET.Sdk\">\n<Sdk Name=\"IocLink.Sdk\" />", text);
        }

        return text;
    }

    private static string Wrap(string start, string text)
    {
        var isProperty = text.Split('\n').ToLookup(line => Regex.IsMatch(line, @"^<\w+>"));
        return $"""
            {start}
            <PropertyGroup>
            {string.Join('\n', isProperty[true])}
            </PropertyGroup>
            <ItemGroup>
            {string.Join('\n', isProperty[false])}
            </ItemGroup>
            </Project>
            """;
    }
}
