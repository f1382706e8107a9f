using System.Net;
using System.Net.Sockets;
using System.Text.RegularExpressions;

namespace IocLink.Scenarios.Support;

/// <summary>Reads pages from servers on loopback with headless Chromium.</summary>
internal static class Browser
{
    public static int FreePort()
    {
        using var listener = new TcpListener(IPAddress.Loopback, 0);
        listener.Start();
        return ((IPEndPoint)listener.LocalEndpoint).Port;
    }

    /// <summary>The page after its scripts have run, followed by its console.</summary>
    public static string Read(Solution solution, Running server, int port, string path = "")
    {
        server.WaitUntil(() => Listens(port));
        string[] arguments = [.. Options(solution), "--virtual-time-budget=60000", "--dump-dom", $"http://127.0.0.1:{port}/{path}"];
        return solution.Execute(FactWithToolsAttribute.Find("chromium"), arguments).Output;
    }

    /// <summary>Keeps a page open. The process prints its console.</summary>
    public static Running Open(Solution solution, Running server, int port)
    {
        server.WaitUntil(() => Listens(port));
        string[] arguments = [.. Options(solution), "--remote-debugging-port=0", $"http://127.0.0.1:{port}/"];
        return new Running(solution.Describe(FactWithToolsAttribute.Find("chromium"), arguments));
    }

    private static string[] Options(Solution solution) =>
        [
            "--headless",
            "--disable-gpu",
            "--disable-quic",
            "--no-first-run",
            "--disable-background-networking",
            "--disable-component-update",
            "--disable-sync",
            "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
            "--enable-logging=stderr",
            $"--user-data-dir={solution[$"chromium-{Guid.NewGuid():N}"]}",
            .. System.Environment.IsPrivilegedProcess ? ["--no-sandbox"] : Array.Empty<string>(),
        ];

    public static string TextOf(string page, string id) =>
        Regex.Match(page.Replace("<!--!-->", ""), $"""id="{id}"[^>]*>([^<]*)<""") is { Success: true } element
            ? WebUtility.HtmlDecode(element.Groups[1].Value)
            : $"No #{id} in:\n{page}";

    private static bool Listens(int port)
    {
        try
        {
            using var client = new TcpClient("127.0.0.1", port);
            return true;
        }
        catch (SocketException)
        {
            // A pause between tries leaves the cores to the server.
            Thread.Sleep(100);
            return false;
        }
    }
}
