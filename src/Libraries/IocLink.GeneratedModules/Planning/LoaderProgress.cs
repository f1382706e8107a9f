using IocLink.Core.Caching;
using IocLink.Core.Diagnostics;
using IocLink.Core.Formats;

namespace IocLink.GeneratedModules.Planning;

/// <summary>Says which line of a loader is at work, for when its process never responds.</summary>
public static class LoaderProgress
{
    public static void Clear(GenerationRequest request) => File.Delete(PathOf(request));

    public static void Write(GenerationRequest request, Place place) =>
        GeneratedFile.Write(PathOf(request), new Records().Add("place", Records.Fields(place)).ToString());

    /// <param name="request">What the process was asked for.</param>
    /// <param name="cause">A phrase such as "did not finish in 60 seconds".</param>
    public static Finding ExplainSilence(GenerationRequest request, string cause)
    {
        const string Remedy = "Look for a loop, a wait, an exit or endless recursion in it, or raise the module's Timeout.";
        return Rules.LoaderFailed.At(LastPlace(request), $"The loader of {request.Module} {cause}. {Remedy}");
    }

    private static Place LastPlace(GenerationRequest request)
    {
        if (!File.Exists(PathOf(request)))
        {
            return request.Place;
        }

        var records = Records.Parse(File.ReadAllText(PathOf(request)));
        return Records.PlaceAt(records["place"].First(), 0);
    }

    private static string PathOf(GenerationRequest request) => Path.Combine(request.Directory, "running.ioclink");
}
