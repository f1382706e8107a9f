using System.Globalization;
using IocLink.Core.Diagnostics;
using IocLink.Linking.Apps;
using Microsoft.Build.Framework;

namespace IocLink.Sdk.Tasks;

public sealed class CheckLineBudget : IocLinkTask
{
    [Required]
    public string Budget { get; set; } = "";

    public ITaskItem[] Sources { get; set; } = [];

    public ITaskItem[] GeneratedDirectories { get; set; } = [];

    protected override void Run()
    {
        if (!int.TryParse(Budget.Trim(), NumberStyles.None, CultureInfo.InvariantCulture, out var budget))
        {
            Report([
                Rules.InvalidSetting.At(
                    ProjectPlace,
                    $"IocLinkMaxAppLines is '{Budget}'. Set it to a whole number, or leave it empty for no limit."
                ),
            ]);
            return;
        }

        var own = Sources
            .Select(Items.FullPath)
            .Where(path => !GeneratedDirectories.Any(directory => path.StartsWith(directory.FullPath(), StringComparison.Ordinal)));
        if (LineBudget.Check(Path.GetFileNameWithoutExtension(Project), own, budget) is { } finding)
        {
            Report([finding]);
        }
    }
}
