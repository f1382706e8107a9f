using IocLink.Cli.ToolSteps;
using IocLink.Tests.Support;

namespace IocLink.Tests.Hosts.Cli;

public class SharedFrameworkTests
{
    [Theory]
    [InlineData("10.0.3", "9.0.9 10.0.2 10.0.11 11.0.0", "10.0.11")]
    [InlineData("11.0.0", "10.0.9", "10.0.9")]
    [InlineData("11.0.0", "11.0.0-rc.2 11.0.0", "11.0.0")]
    public void ASP_NET_Core_need_not_have_the_runtime_s_version(string runtime, string installed, string expected)
    {
        using var shared = new TempFolder();
        foreach (var version in installed.Split(' '))
        {
            shared.Write($"Microsoft.AspNetCore.App/{version}/A.dll", "");
        }

        Assert.Equal([expected], SharedFrameworks.Beside(shared[$"Microsoft.NETCore.App/{runtime}"]).Select(Path.GetFileName));
    }
}
