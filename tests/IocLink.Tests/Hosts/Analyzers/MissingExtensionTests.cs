using IocLink.Analyzers.Users;
using IocLink.Core.Formats;
using IocLink.Tests.Support;
using Microsoft.CodeAnalysis;

namespace IocLink.Tests.Hosts.Analyzers;

public class MissingExtensionTests
{
    private const string Contract = """
        public static class Text
        {
            public static extern string Shout(this string text);
            extension(string text) { public bool IsLoud => throw null!; }
        }
        """;

    private static readonly Motherboard Board = new(Contract);

    [Theory]
    [InlineData("text.Shout()", "Shout")]
    [InlineData("text?.Shout()", "Shout")]
    [InlineData("text.IsLoud", "IsLoud")]
    public async Task An_extension_of_an_unreferenced_module_gets_the_line_to_add(string use, string name) =>
        Assert.Equal(
            $"'{name}' belongs to @plug, which User does not reference. Add this line to its project file: <VirtualReference Include=\"@plug\" />",
            Assert.Single(await AnalyzeAsync(Compiler.Create("User", Code(use)))).Text()
        );

    [Theory]
    [InlineData("text.Whisper()")]
    [InlineData("unknown.Shout()")]
    [InlineData("((dynamic)text).Shout()")]
    [InlineData("new Use().Shout()")]
    public async Task Other_code_gets_none(string use) => Assert.Empty(await AnalyzeAsync(Compiler.Create("User", Code(use))));

    [Fact]
    public async Task An_editor_that_sees_the_abstract_file_says_so_too()
    {
        var live = Compiler.Create("Board", Contract).ToMetadataReference();

        Assert.Single(await AnalyzeAsync(Compiler.Create("User", Code("text.Shout()")).AddReferences(live)));
    }

    [Fact]
    public async Task A_file_based_app_is_given_a_directive()
    {
        var syntax = Compiler.Syntax.WithFeatures([new("FileBasedProgram", "true")]);

        var found = await AnalyzeAsync(Compiler.Create("User", [("app.cs", Code("text.Shout()"))], syntax));

        Assert.EndsWith("#:property IocLinkReferences=@plug", Assert.Single(found).Text());
    }

    private static string Code(string use) => $"class Use {{ public int Shout() => 1; object Run(string text) => {use}; }}";

    private static Task<IReadOnlyList<Diagnostic>> AnalyzeAsync(Compilation user) =>
        user.AnalyzeAsync(new MissingExtensionAnalyzer(), Board.TextFile(ContractIndex.FileName));
}
