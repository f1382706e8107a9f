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
            var message = $"IocLinkMaxAppLines is '{Budget}'. Set it to a whole number, or leave it empty for no limit.";
            Report([Rules.InvalidSetting.At(ProjectPlace, message)]);
            return;
        }

        var own = Sources.Select(Items.FullPath).Where(path => !IsGenerated(path));
        if (LineBudget.Check(Path.GetFileNameWithoutExtension(Project), own, budget) is { } finding)
        {
            Report([finding]);
        }
    }

    private bool IsGenerated(string path) =>
        GeneratedDirectories.Any(directory => path.StartsWith(directory.FullPath(), StringComparison.Ordinal));
}
