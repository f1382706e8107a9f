using IocLink.Core.Caching;
using IocLink.Linking.Metadata;

namespace IocLink.Linking.Splitting;

/// <summary>A motherboard as a plugin's editor sees it: compiled, and without its contracts.</summary>
public static class EditorView
{
    /// <returns>The path of the view, which has its docs beside it.</returns>
    public static string Ensure(string skeletonPath, IEnumerable<string> references, CacheLog log)
    {
        var path = Path.Combine(Path.GetDirectoryName(skeletonPath)!, "motherboard", Path.GetFileName(skeletonPath));
        var view = new CachedFile("the editor's view of the motherboard", path, log);
        var key = new CacheKey().AddFile(skeletonPath);
        if (view.IsCurrent(key))
        {
            return path;
        }

        GeneratedFile.Write(Path.ChangeExtension(path, ".xml"), File.ReadAllBytes(Path.ChangeExtension(skeletonPath, ".xml")));
        using var skeleton = new Skeleton(skeletonPath, references);
        using var motherboard = skeleton.CutMotherboard();
        view.Store(key, AssemblyImage.ToBytes(motherboard));
        return path;
    }
}
