using IocLink.Core.Diagnostics;
using IocLink.Core.Formats;

namespace IocLink.GeneratedModules.Planning;

/// <summary>
/// What a compiled loader says of itself, in an assembly attribute. Packages carry compiled loaders, so this is a stored
/// format: see docs/formats.md before changing it.
/// </summary>
/// <param name="TypeNames">The classes in its file that implement <c>IModuleLoader</c>. There should be one.</param>
/// <param name="Place">The <c>LoadAsync</c> of the last of them.</param>
public sealed record LoaderReport(IReadOnlyList<string> TypeNames, Place Place)
{
    public const int Version = 1;
    public const string AttributeKey = "IocLink.Loader";

    /// <summary>The preprocessor symbol that marks a loader's compile.</summary>
    public const string CompileSymbol = "IOCLINK_LOADER";

    /// <exception cref="InvalidDataException">The text is damaged, or has a later version.</exception>
    public static LoaderReport Parse(string text)
    {
        var records = Records.Parse(text);
        records.RequireVersion("loader", Version);
        return new LoaderReport([.. records.Values("type")], Records.PlaceAt(records["place"].First(), 0));
    }

    public override string ToString() =>
        new Records().Add("loader", $"{Version}").AddEach("type", TypeNames).Add("place", Records.Fields(Place)).ToString();
}
