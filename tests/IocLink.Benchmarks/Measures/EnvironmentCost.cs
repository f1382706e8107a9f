namespace IocLink.Benchmarks.Measures;

/// <summary>An app with 50 validated variables, against one that has them as constants in its source.</summary>
internal static class EnvironmentCost
{
    private static readonly int[] Variables = [.. Enumerable.Range(0, 50)];

    public static void Measure(int rounds, Report report)
    {
        using var env = App(hasSdk: true, Uses("@env/server"))
            .Write(
                "App/env.schema.cs",
                $$"""
                using System.ComponentModel.DataAnnotations;
                [IocLink.ServerSchema] public class Server { {{Each(i =>
                    $"[Range(0, 9999)] public required int Value{i} {{ get; init; }}"
                )}} }
                """
            )
            .Write("App/.env", Each(i => $"VALUE{i}={i}"));
        using var withoutEnv = WithConstants(App(hasSdk: true, ""));
        using var withoutSdk = WithConstants(App(hasSdk: false, ""));
        (string Name, Solution Files, string Values)[] apps =
        [
            ("IocLink", env, "App/.env"),
            ("Constants", withoutEnv, "App/Env.cs"),
            ("Constants, without the SDK", withoutSdk, "App/Env.cs"),
        ];
        Assert.Single(apps.Select(app => app.Files.BuildAndRun()).Distinct());

        var unchanged = Race.Run("A schema, no change", rounds, [.. apps.Select(app => (app.Name, (Action)(() => Build(app.Files))))]);
        report.Add("50 variables", "No change", "ms", unchanged);
        var edited = Race.Run("A schema, one value changed", rounds, [.. apps.Select(app => (app.Name, Editing(app.Files, app.Values)))]);
        report.Add("50 variables", "One value changed", "ms", edited);
        Assert.Single(apps.Select(app => app.Files.Run()).Distinct());
    }

    private static string Each(Func<int, string> line) => string.Join('\n', Variables.Select(line));

    private static Solution App(bool hasSdk, string items) =>
        Builds
            .Project(Builds.NewSolution("env"), "App", hasSdk, items, Exe)
            .Write("App/Program.cs", $"Console.WriteLine(0 {Each(i => $"+ Env.Server.Value{i}")});");

    private static Solution WithConstants(Solution app) =>
        app.Write("App/Env.cs", $"static class Env {{ public static class Server {{ {Each(i => $"public const int Value{i}={i};")} }} }}");

    private static void Build(Solution app) => app.DotNet("build", "App").Succeeds();

    private static Action Editing(Solution app, string file)
    {
        var value = 49;
        return () =>
        {
            value++;
            Build(app.Edit(file, $"49={value - 1}", $"49={value}"));
        };
    }
}
