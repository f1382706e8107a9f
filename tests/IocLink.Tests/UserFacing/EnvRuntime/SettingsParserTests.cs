using IocLink.Generated;
using IocLink.Tests.Support;
using Microsoft.Extensions.Configuration;

namespace IocLink.Tests.UserFacing.EnvRuntime;

/// <summary>.NET's own JSON configuration is the oracle.</summary>
public sealed class SettingsParserTests : IDisposable
{
    private readonly TempFolder _folder = new();

    [Theory]
    [InlineData("""{ "A": { "B": [1, -2.5e3, { "C": "x" }, ["y"]], "D:E": "" }, "F": {} }""")]
    [InlineData("\uFEFF// first\r\n{ /* a * / b */ \"A\": \"http://x\", // c\r\n \"B\": [ \"1\", ], }\r\n// last")]
    [InlineData("""{ "A\u00e9": "\"\\\/\b\f\n\r\t\ud83d\ude00 é" }""")]
    public void The_keys_and_values_are_those_of_the_configuration(string json)
    {
        var path = _folder.Write("appsettings.json", json);
        var expected = new ConfigurationBuilder().AddJsonFile(path).Build().AsEnumerable().Where(pair => pair.Value is not null);

        var settings = SettingsParser.Parse(path, fault => Assert.Fail(fault.Message));

        Assert.Equal(expected.ToDictionary(), settings.ToDictionary(setting => setting.Name, setting => setting.Text));
    }

    [Theory]
    [InlineData("[]")]
    [InlineData("{ \"A\": 1 \"B\": 2 }")]
    [InlineData("{ \"A\": \"open }")]
    [InlineData("{ \"A\": \"\\u12\" }")]
    [InlineData("{ \"A\": yes }")]
    [InlineData("{ /* open")]
    [InlineData("{ \"A\": [")]
    public void Anything_else_is_one_fault(string json) => AssertRefused(json);

    [Fact]
    public void So_is_deep_nesting() => AssertRefused("{ \"A\": " + new string('[', 100_000));

    public void Dispose() => _folder.Dispose();

    private void AssertRefused(string json)
    {
        var faults = new List<DotenvFault>();

        Assert.Empty(SettingsParser.Parse(_folder.Write("appsettings.json", json), faults.Add));
        Assert.Single(faults);
    }
}
