using System.Text;
using IocLink.Core.Caching;
using IocLink.Core.Diagnostics;
using IocLink.Core.Formats;

namespace IocLink.Linking.Compiling;

/// <summary>A project's <c>VirtualFake</c> items, which are among those that it implements.</summary>
public sealed class FakeItems(ProjectModules project)
{
    public const string Element = "VirtualFake";

    private readonly List<ProjectItem> _items =
    [
        .. project.Implements.Where(item => item.Element == Element).GroupBy(item => item.Module).Select(repeats => repeats.First()),
    ];

    public IEnumerable<Finding> Validate(string language)
    {
        foreach (var item in _items)
        {
            if (project.Implements.FirstOrDefault(other => other.Module == item.Module && other.Element != Element) is { } written)
            {
                yield return Rules.FakedAndImplemented.At(
                    written.Locate(),
                    $"{project.Name} has both a VirtualFake and a VirtualImplementation for {item.Module}. "
                        + "Remove the VirtualImplementation: a fake keeps the types that you write, and generates the others."
                );
            }

            if (language != "C#")
            {
                yield return Rules.FakeCannotCompile.At(
                    item.Locate(),
                    $"The fake of {item.Module} is C#, but {project.Name} is written in {language}. "
                        + "Move this line to a C# library, and reference that from the tests."
                );
            }
        }
    }

    /// <param name="path">Where the compiler will look for it.</param>
    /// <param name="contracts">All that the project is compiled against.</param>
    /// <param name="log">Hears why it is written or kept.</param>
    public void WriteRequest(string path, IEnumerable<StampedContract> contracts, CacheLog log)
    {
        var implemented = contracts.Where(contract => project.Implementing(contract.Module)).ToList();
        var fakes = _items.ConvertAll(item => new FakedModule(item.Module, item.Locate()));
        var key = new CacheKey()
            .Add("a VirtualFake", fakes.Select(fake => $"{fake.Module} {fake.Place}"))
            .Add("a contract", implemented.Select(contract => contract.Hash));
        new CachedFile("the request for fakes", path, log).Ensure(key, () => Format(fakes, implemented));
    }

    private static byte[] Format(List<FakedModule> fakes, List<StampedContract> implemented)
    {
        var packed = implemented.ConvertAll(contract => PackedContract.Pack(contract.Module, File.ReadAllBytes(contract.Path)));
        return Encoding.UTF8.GetBytes(new FakeRequest(fakes, packed).ToString());
    }
}
