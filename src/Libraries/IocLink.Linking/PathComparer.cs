using System.Runtime.InteropServices;

namespace IocLink.Linking;

public static class PathComparer
{
    /// <summary>Compares full paths as this platform's usual file system does.</summary>
    public static StringComparer Instance { get; } =
        RuntimeInformation.IsOSPlatform(OSPlatform.Linux) ? StringComparer.Ordinal : StringComparer.OrdinalIgnoreCase;
}
