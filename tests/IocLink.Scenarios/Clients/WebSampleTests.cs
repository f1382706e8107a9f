namespace IocLink.Scenarios.Clients;

public class WebSampleTests
{
    private const string Awkward = """a "b" 'c' `d` \n \ */ ${x} {{y}} </script><b>é €\""";

    [FactWithTools("nginx caddy chromium envsubst")]
    public void One_published_client_takes_its_values_from_nginx_Caddy_the_host_and_the_tool()
    {
        using var web = FromSample("web");
        web.DotNet("publish", "Packlist.Server", "-o", "out").Succeeds();
        Assert.Equal(
            ["Packlist.FileStorage.dll"],
            Directory.GetFiles(web["out"], "*Storage.dll").Select(Path.GetFileName).Where(name => name != "@storage.dll")
        );
        Assert.All(new[] { "SHARE_SECRET", "ShareSecret", "DataFolder", "Packlist.FileStorage", "Packlist (local)" }, text =>
            Assert.Empty(Bytes.FilesHolding(web["out/wwwroot"], text))
        );
        (string Title, string Limit) Page(Running server, int port) =>
            Browser.Read(web, server, port) is var page ? (Browser.TextOf(page, "title"), Browser.TextOf(page, "limit")) : default;
        void Deploy(string server, string limit) =>
            (web.Environment["PUBLIC_TITLE"], web.Environment["PUBLIC_LIMIT_KG"]) = (server + Awkward, limit);
        string Configuration(string file, int port) =>
            File.ReadAllText(web[$"deploy/{file}"])
                .Replace("/srv", web["out"])
                .Replace("listen 8080", $"listen 127.0.0.1:{port}")
                .Replace(":8080 {", $":{port} {{\n  bind 127.0.0.1");

        var port = Browser.FreePort();
        Deploy("nginx", "11");
        web.Execute("sh", "-c", "envsubst < out/wwwroot/ioclink-env.envsubst.js > out/wwwroot/ioclink-env.js").Succeeds();
        var temporary = string.Concat(
            "client_body proxy fastcgi uwsgi scgi".Split(' ').Select(kind => $"{kind}_temp_path {web["temp"]}; ")
        );
        web.Write(
            "nginx.conf",
            $"daemon off; master_process off; pid nginx.pid; events {{ }}\nhttp {{ include /etc/nginx/mime.types; access_log off; {temporary}\n{Configuration("nginx.conf", port)} }}"
        );
        using (
            var nginx = new Running(web.Describe(FactWithToolsAttribute.Find("nginx"), "-p", web.Root, "-e", "stderr", "-c", "nginx.conf"))
        )
        {
            Assert.Equal(("nginx" + Awkward, "11 kg"), Page(nginx, port));

            Deploy("tool", "12");
            web.IocLink("env", "apply", "out").Succeeds().Says("Wrote", "ioclink-env.js with PUBLIC_");
            Deploy("tool", "99");
            web.Environment["PUBLIC_SHARING"] = "perhaps";
            web.IocLink("env", "apply", "out/wwwroot").Fails("IOC4006", "IOC4007");
            Assert.Equal(("tool" + Awkward, "12 kg"), Page(nginx, port));
        }

        port = Browser.FreePort();
        Deploy("caddy", "");
        (web.Environment["PUBLIC_SHARING"], web.Environment["XDG_DATA_HOME"], web.Environment["XDG_CONFIG_HOME"]) = (
            "",
            web["temp"],
            web["temp"]
        );
        web.Write("Caddyfile", "{\n  admin off\n}\n" + Configuration("Caddyfile", port));
        using (var caddy = new Running(web.Describe(FactWithToolsAttribute.Find("caddy"), "run", "--config", "Caddyfile")))
        {
            Assert.Equal(("caddy" + Awkward, "8 kg"), Page(caddy, port));
        }

        port = Browser.FreePort();
        Deploy("host", "14");
        web.Environment["SHARE_SECRET"] = "deployed-4Jx81-secret";
        using var host = new Running(
            web.Describe("dotnet", "out/Packlist.Server.dll", "--contentRoot", web["out"], "--urls", $"http://127.0.0.1:{port}")
        );
        Assert.Equal(("host" + Awkward, "14 kg"), Page(host, port));
        Assert.Contains("Head torch", Browser.Read(web, host, port, "trips/hut"));
        Assert.Contains("<strong>free</strong>", Browser.Read(web, host, port, "tips"));
    }

    [FactWithTools("chromium")]
    public void A_stock_Blazor_app_gets_local_values_raises_no_false_alarm_and_cannot_leak()
    {
        using var solution = new Solution();
        solution.DotNet("new", "blazorwasm", "-o", "Client", "--pwa", "--no-restore").Succeeds();
        solution
            .Edit(
                "Client/Client.csproj",
                "</Project>",
                $"""<Sdk Name="IocLink.Sdk" /><ItemGroup>{Uses("@env/client")}</ItemGroup></Project>"""
            )
            .Write("Client/Pages/Home.razor", "@page \"/\"\n<h1 id=\"title\">@Env.Client.PublicTitle</h1>")
            .Write(
                "Client/env.schema.cs",
                "[IocLink.ClientSchema] public class Client { [IocLink.Runtime] public required string PublicTitle { get; init; } }"
            )
            .Write(
                "Client/.env",
                "PUBLIC_TITLE=Local-title-17\nA=true\nB=5432\nC=localhost\nD=production\nE=Europe/London\nF=application/json\nG=http://localhost:5000\nAPI_TOKEN=tok_4f9ZxQ27pL\n"
            );
        solution.Build("Client").Succeeds();

        var port = Browser.FreePort();
        using (
            var server = new Running(
                solution.Describe(
                    "dotnet",
                    "run",
                    "--project",
                    "Client",
                    "--no-build",
                    "--no-launch-profile",
                    "--urls",
                    $"http://127.0.0.1:{port}"
                )
            )
        )
        {
            Assert.Equal("Local-title-17", Browser.TextOf(Browser.Read(solution, server, port), "title"));
        }

        Assert.DoesNotContain("Searching", solution.Build("Client", "-v:n").Succeeds().Output);
        solution.DotNet("publish", "Client", "-o", "out").Succeeds();
        Assert.Equal(
            ["index.html"],
            Bytes.FilesHolding(solution["out/wwwroot"], "ioclink-env.js").Where(file => !file.EndsWith(".wasm", StringComparison.Ordinal))
        );
        Assert.DoesNotContain("#[.{fingerprint}]", File.ReadAllText(solution["out/wwwroot/index.html"]));
        Assert.Empty(Bytes.FilesHolding(solution["out"], "Local-title-17"));

        solution
            .Write("Client/wwwroot/settings.json", """{ "token": "tok_4f9ZxQ27pL" }""")
            .Write("Client/Key.cs", """public static class Key { public const string Value = "Bearer tok_4f9ZxQ27pL"; }""");
        var leaky = solution
            .Build("Client")
            .Says("IOC5003", "settings.json holds the value of the secret API_TOKEN")
            .Says("IOC5003", ".wasm holds", "UTF-16");
        Assert.DoesNotContain("4f9ZxQ27pL", leaky.Output);
        Assert.NotEqual(0, solution.Build("Client").ExitCode);
    }
}
