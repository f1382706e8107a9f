using System.Xml.Linq;

namespace IocLink.Tests.Support;

/// <summary>MSBuild files as XML: IocLink's own, and those of the .NET SDK that builds these tests.</summary>
internal static class Targets
{
    public static string InstalledSdk { get; } = Repository.Metadata("DotNetSdkDirectory");

    public static string[] OwnFiles { get; } = Directory.GetFiles(Repository.PathOf("src/Hosts/IocLink.Sdk/Targets"));

    public static XElement Named(string target, IEnumerable<string> files) =>
        files.SelectMany(file => XDocument.Load(file).All("Target")).Single(element => (string)element.Attribute("Name") == target);

    /// <summary>The descendants of one name, with or without MSBuild's namespace.</summary>
    public static IEnumerable<XElement> All(this XContainer parent, string name) =>
        parent.Descendants().Where(element => element.Name.LocalName == name);
}
