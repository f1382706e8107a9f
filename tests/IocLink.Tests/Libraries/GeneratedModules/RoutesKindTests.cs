using System.Text.RegularExpressions;
using IocLink.Tests.Support;

namespace IocLink.Tests.Libraries.GeneratedModules;

public class RoutesKindTests
{
    private const string Components = """
        namespace My.App.@in { partial class Index : Microsoft.AspNetCore.Components.ComponentBase; }
        namespace Site.Users { partial class _id_ : Microsoft.AspNetCore.Components.ComponentBase; }
        namespace Site.Users._name_ { partial class Posts : Microsoft.AspNetCore.Components.ComponentBase; }
        namespace Own { partial class ____path_ : Microsoft.AspNetCore.Components.ComponentBase; }
        """;

    [Fact]
    public void Paths_become_templates_and_typed_links()
    {
        using var project = new GeneratingProject("routes")
            .With("Index.razor", "@namespace My.App.@in\n")
            .With("Users/_Imports.razor", "@namespace Site.Users")
            .With(
                "Users/[id].razor",
                "<p>me@code.example</p>\n@code {\n string _s = \"}\"; // public string Id\n [Parameter] public System.Int32? Id { get; set; } }\n<p>{</p>"
            )
            .With("Users/[name]/Posts.razor", "")
            .With("Users/[name]/Posts.razor.cs", "partial class Posts { [Parameter] public string Name { get; set; } }")
            .With("My docs/[...path].razor", "@namespace Own\n@inherits Base");
        project.Adjust = request => request with { Host = request.Host with { BaseUrl = "/app" } };

        Assert.Equal(
            "/ /my docs/{*path} /users/{id:int} /users/{name}/posts",
            project.Evaluate(
                """string.Join(" ", Things.All.Select(route => ((Microsoft.AspNetCore.Components.RouteAttribute)route.Type.GetCustomAttributes(false).Single(a => a is Microsoft.AspNetCore.Components.RouteAttribute)).Template))""",
                Components
            )
        );
        Assert.Equal(
            "(/app/, /app/users/-7, /app/users/a%2Fb%3F/posts, /app/my%20docs/a%20b/c)",
            project.Evaluate(
                """(Things.Index(), Things.UsersById(-7), Things.UsersByNamePosts("a/b?"), Things.MyDocsByPath("//a b/c"))""",
                Components
            )
        );
        Assert.Throws<ArgumentException>(() => project.Evaluate("""Things.UsersByNamePosts("..")""", Components));
    }

    [Fact]
    public void Handlers_are_found_by_syntax_and_not_in_comments_or_dead_code()
    {
        using var project = new GeneratingProject("routes")
            .With("_Helper.cs", "class Helper;")
            .With(
                "orders/[id].cs",
                """
                namespace Shop.Api;
                static class Order
                {
                    public static string Get(Guid id) => "public static void Put()";
                    internal static Task DeleteAsync(Guid id) => null;
                    // public static void Post() { }
                #if NEVER
                    public static void Patch() { }
                #endif
                }
                """
            );
        project.Adjust = request => request with { Host = request.Host with { HasEndpoints = true } };

        Assert.Empty(project.Findings());
        Assert.Equal(
            [
                """MapGet("/orders/{id:guid}", global::Shop.Api.Order.Get)""",
                """MapDelete("/orders/{id:guid}", global::Shop.Api.Order.DeleteAsync)""",
            ],
            Regex.Matches(File.ReadAllText(project.Request.SourcePath), @"(?<=group\.).*(?=;)").Select(call => call.Value)
        );
    }

    [Theory]
    [InlineData("string path", "string @path")]
    [InlineData("string? path", "string @path = \"\"")]
    [InlineData("string path = \"home\"", "string @path = \"\"")]
    public void A_link_may_leave_out_a_catch_all_only_if_its_handler_can_do_without(string parameter, string expected)
    {
        using var project = new GeneratingProject("routes").With(
            "docs/[...path].cs",
            $"class Docs {{ public static void Get({parameter}) {{ }} }}"
        );
        project.Adjust = request => request with { Host = request.Host with { HasEndpoints = true } };

        Assert.Empty(project.Findings());
        Assert.Contains($"DocsByPath({expected})", File.ReadAllText(project.Request.SourcePath));
    }

    [Fact]
    public Task Conflicts_and_mistakes_come_at_once()
    {
        const string Any = "@inherits Base";
        using var project = new GeneratingProject("routes")
            .With("About.razor", "")
            .With("about/Index.razor", "")
            .With("a/[id].razor", Any)
            .With("a/[slug].razor", Any)
            .With("A-b.razor", "")
            .With("a/B.razor", "")
            .With("[...rest]/More.razor", Any)
            .With("[x]/[x].razor", Any)
            .With("[[x]].razor", "")
            .With("Paged.razor", "@page \"/p\"")
            .With("b/[id].razor", "")
            .With("c/[id].razor", "@code { [Parameter] public Color Id { get; set; } }")
            .With("empty.cs", "class Empty;")
            .With("twice.cs", "class Twice { public static void Get() { }\n public static void GetAsync() { } }");
        project.Adjust = request => request with { Host = request.Host with { HasEndpoints = true } };

        return Verify(string.Join("\n", project.Findings()));
    }
}
