namespace IocLink.Scenarios.Clients;

/// <summary>The web sample is published once, and then deployed in four ways.</summary>
public class WebSampleTests(WebSampleTests.Steps steps) : IClassFixture<WebSampleTests.Steps>
{
    private const string Tools = "nginx caddy chromium envsubst";
    private const string Awkward = """a "b" 'c' `d` \n \ */ ${x} {{y}} </script><b>é €\""";

    [FactWithTools(Tools)]
    public void The_server_ships_only_its_own_plugin() =>
        Assert.Equal(["Packlist.FileStorage.dll"], steps.Storages.Result.Except(["@storage.dll"]));

    [FactWithTools(Tools)]
    public void The_client_holds_nothing_of_the_server_and_no_local_value() => Assert.Empty(steps.LeakingFiles.Result);

    [FactWithTools(Tools)]
    public void The_client_takes_its_values_from_envsubst_under_nginx() => AssertShows("nginx", "11 kg", steps.NginxPage.Result);

    [FactWithTools(Tools)]
    public void The_tool_writes_the_client_s_values() => steps.Apply.Result.Succeeds().Says("Wrote", "ioclink-env.js with PUBLIC_");

    [FactWithTools(Tools)]
    public void The_tool_refuses_values_that_are_not_valid() => steps.ApplyInvalid.Result.Fails("IOC4006", "IOC4007");

    [FactWithTools(Tools)]
    public void The_client_takes_the_last_valid_values_from_the_tool() => AssertShows("tool", "12 kg", steps.AppliedPage.Result);

    [FactWithTools(Tools)]
    public void The_client_takes_its_values_from_Caddy_and_defaults_for_empty_ones() =>
        AssertShows("caddy", "8 kg", steps.CaddyPage.Result);

    [FactWithTools(Tools)]
    public void The_client_takes_its_values_from_its_host() => AssertShows("host", "14 kg", steps.HostPage.Result);

    [FactWithTools(Tools)]
    public void A_route_with_a_parameter_shows_a_loader_s_data() => Assert.Contains("Head torch", steps.TripPage.Result);

    [FactWithTools(Tools)]
    public void A_Markdown_file_shows_as_HTML() => Assert.Contains("<strong>free</strong>", steps.TipsPage.Result);

    private static void AssertShows(string deployment, string limit, string page) =>
        Assert.Equal((deployment + Awkward, limit), (Browser.TextOf(page, "title"), Browser.TextOf(page, "limit")));

    public sealed class Steps
    {
        private static readonly string[] ServerTexts =
        [
            "SHARE_SECRET",
            "ShareSecret",
            "DataFolder",
            "Packlist.FileStorage",
            "Packlist (local)",
        ];

        public Steps()
        {
            if (FactWithToolsAttribute.Skips(Tools))
            {
                return;
            }

            using var web = FromSample("web");
            web.DotNet("publish", "Packlist.Server", "-o", "out", "-p:CompressionEnabled=false").Succeeds();
            Storages = Step.Run(() => web.FileNames("out", "*Storage.dll"));
            LeakingFiles = Step.Run(() => Bytes.FilesHolding(web["out/wwwroot"], ServerTexts));
            ServeWithNginx(web);
            ServeWithCaddy(web);
            ServeWithHost(web);
        }

        public Step<string[]> Storages { get; }
        public Step<string[]> LeakingFiles { get; }
        public Step<string> NginxPage { get; private set; }
        public Step<Command> Apply { get; private set; }
        public Step<Command> ApplyInvalid { get; private set; }
        public Step<string> AppliedPage { get; private set; }
        public Step<string> CaddyPage { get; private set; }
        public Step<string> HostPage { get; private set; }
        public Step<string> TripPage { get; private set; }
        public Step<string> TipsPage { get; private set; }

        private static void SetValues(Solution web, string deployment, string limit)
        {
            web.Environment["PUBLIC_TITLE"] = deployment + Awkward;
            web.Environment["PUBLIC_LIMIT_KG"] = limit;
        }

        private static string Configuration(Solution web, string file, int port) =>
            web.Read($"deploy/{file}")
                .Replace("/srv", web["out"])
                .Replace("listen 8080", $"listen 127.0.0.1:{port}")
                .Replace(":8080 {", $":{port} {{\n  bind 127.0.0.1");

        private static Running StartNginx(Solution web, int port)
        {
            var temporary = "client_body proxy fastcgi uwsgi scgi".Split(' ').Select(kind => $"{kind}_temp_path {web["temp"]}; ");
            web.Write(
                "nginx.conf",
                $$"""
                daemon off; master_process off; pid nginx.pid; events { }
                http { include /etc/nginx/mime.types; access_log off; {{string.Concat(temporary)}}
                {{Configuration(web, "nginx.conf", port)}} }
                """
            );
            return new Running(web.Describe(FactWithToolsAttribute.Find("nginx"), "-p", web.Root, "-e", "stderr", "-c", "nginx.conf"));
        }

        private void ServeWithNginx(Solution web)
        {
            var port = Browser.FreePort();
            SetValues(web, "nginx", "11");
            var substitute = Step.Run(() =>
                web.Execute("sh", "-c", "envsubst < out/wwwroot/ioclink-env.envsubst.js > out/wwwroot/ioclink-env.js").Succeeds()
            );
            using var nginx = StartNginx(web, port);
            NginxPage = substitute.Then(() => Browser.Read(web, nginx, port));

            SetValues(web, "tool", "12");
            Apply = Step.Run(() => web.IocLink("env", "apply", "out"));
            SetValues(web, "tool", "99");
            web.Environment["PUBLIC_SHARING"] = "perhaps";
            ApplyInvalid = Step.Run(() => web.IocLink("env", "apply", "out/wwwroot"));
            AppliedPage = Step.Run(() => Browser.Read(web, nginx, port));
        }

        private void ServeWithCaddy(Solution web)
        {
            var port = Browser.FreePort();
            SetValues(web, "caddy", "");
            web.Environment["PUBLIC_SHARING"] = "";
            web.Environment["XDG_DATA_HOME"] = web["temp"];
            web.Environment["XDG_CONFIG_HOME"] = web["temp"];
            web.Write("Caddyfile", "{\n  admin off\n}\n" + Configuration(web, "Caddyfile", port));
            using var caddy = new Running(web.Describe(FactWithToolsAttribute.Find("caddy"), "run", "--config", "Caddyfile"));
            CaddyPage = Step.Run(() => Browser.Read(web, caddy, port));
        }

        private void ServeWithHost(Solution web)
        {
            var port = Browser.FreePort();
            SetValues(web, "host", "14");
            web.Environment["SHARE_SECRET"] = "deployed-4Jx81-secret";
            using var host = new Running(
                web.Describe("dotnet", "out/Packlist.Server.dll", "--contentRoot", web["out"], "--urls", $"http://127.0.0.1:{port}")
            );
            HostPage = Step.Run(() => Browser.Read(web, host, port));
            TripPage = HostPage.Then(() => Browser.Read(web, host, port, "trips/hut"));
            TipsPage = HostPage.Then(() => Browser.Read(web, host, port, "tips"));
        }
    }
}
