namespace IocLink.Benchmarks.Measures;

internal static class ProcessStart
{
    public static void Measure(Dictionary<Way, Subject> programs, Shape shape, int rounds, Report report)
    {
        var peers = programs.Values.Skip(1).Select(program => Publish(program, "published")).ToList();
        foreach (var (title, skipsFacades) in new[] { ("Start", false), ("Start without facades", true) })
        {
            var linked = Publish(programs[Way.IocLink], $"published-{skipsFacades}", $"-p:IocLinkSkipFacades={skipsFacades}");
            var row = $"{title}, {shape}";
            report.Add("Run", row, "ms", Race.Run(row, rounds, [linked, .. peers]));
        }
    }

    private static (string, Action) Publish(Subject program, string folder, params string[] arguments)
    {
        program.Files.DotNet(["publish", "App", "--no-build", "-o", folder, .. arguments]).Succeeds();
        Assert.Equal(program.Start(), program.Start(folder));
        return (program.Name, () => program.Start(folder));
    }
}
