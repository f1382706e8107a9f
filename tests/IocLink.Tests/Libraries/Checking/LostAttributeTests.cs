using IocLink.Tests.Support;

namespace IocLink.Tests.Libraries.Checking;

/// <summary>Each case is checked as source and as metadata.</summary>
public class LostAttributeTests
{
    private const string Prelude = """
        using System; using System.ComponentModel; using System.ComponentModel.DataAnnotations; using System.Diagnostics;
        using System.Diagnostics.CodeAnalysis; using System.Text.Json.Serialization;
        namespace Plug;

        """;

    // Stand-ins with the names and shapes of ASP.NET Core's, which the in-process motherboard does not reference.
    private const string Shared = """
        using System;
        namespace Plug;
        public interface IAuthorizeData; public interface IAuthorizationRequirementData; public interface IAsyncAuthorizationFilter;
        public interface IFilterFactory; public interface IAllowAnonymous; public class ControllerBase;
        [AttributeUsage(AttributeTargets.All, AllowMultiple = true)]
        public class AuthorizeAttribute : Attribute, IAuthorizeData
        {
            public AuthorizeAttribute() { }
            public AuthorizeAttribute(string policy) { }
            public string? Policy { get; set; }
            public string? Roles { get; set; }
        }
        public class AllowAnonymousAttribute : Attribute, IAllowAnonymous;
        public class StaffAttribute : AuthorizeAttribute;
        public class AdultAttribute : Attribute, IAuthorizationRequirementData;
        public class KeyFilter : IAsyncAuthorizationFilter;
        public class ServiceFilterAttribute(Type filter) : Attribute, IFilterFactory;
        public class TagAttribute<T> : Attribute;
        [AttributeUsage(AttributeTargets.All, Inherited = false)] public class LocalAttribute : Attribute;
        [Authorize] public class Guarded;
        [AllowAnonymous] public class Open;
        """;

    [Theory]
    [InlineData(
        "public class C { [JsonIgnore] public int P { get; set; } }",
        "public class C { public int P { get; set; } }",
        "lacks [JsonIgnore]."
    )]
    [InlineData("[Flags] public enum E { A }", "public enum E { A }", "lacks [Flags].")]
    [InlineData(
        "public class C { [System.Runtime.CompilerServices.MethodImpl(System.Runtime.CompilerServices.MethodImplOptions.Synchronized)] public void M() { } }",
        "public class C { public void M() { } }",
        "lacks [MethodImpl(MethodImplOptions.Synchronized)]."
    )]
    [InlineData("[Serializable] public class C;", "public class C;", "lacks [Serializable].")]
    [InlineData("public record R([Required] string S);", "public record R(string S);", "[Required] on the parameter 'S'")]
    [InlineData("public record R([property: Required] string S);", "public record R([Required] string S);", "lacks [Required].")]
    [InlineData(
        "[Description(\"a\")] public class C;",
        "[Description(\"b\")] public class C;",
        "where the declaration has [Description(\"a\")]"
    )]
    [InlineData("[Tag<int>] public class C;", "[Tag<long>] public class C;", "lacks [Tag<int>]")]
    [InlineData("[Local] public class C;", "[Local] public class B; public class C : B;", "lacks [Local]")]
    [InlineData("[AllowAnonymous] public class C;", "public class C;", "lacks [AllowAnonymous]")]
    [InlineData("[ServiceFilter(typeof(string))] public class C;", "public class C;", "lacks [ServiceFilter")]
    [InlineData("internal class OwnAttribute : Attribute; [Own] public class C;", "public class C;", "Make OwnAttribute public")]
    [InlineData(
        "public class C { [JsonIgnore] public virtual int P { get; set; } }",
        "public class B { [JsonIgnore] public virtual int P { get; set; } } public class C : B { public override int P { get; set; } }",
        "lacks [JsonIgnore]"
    )]
    public Task A_lost_attribute_is_a_warning(string contract, string plugin, string mention) =>
        AssertAsync(contract, plugin, "warning", mention);

    [Theory]
    [InlineData(
        "public class C { [Authorize] public static extern void M(); }",
        "[Authorize] public class C { public static void M() { } }"
    )]
    [InlineData("[Authorize(Roles = \"admin\")] public class C;", "[Authorize] public class C;")]
    [InlineData("[Authorize(\"a\"), Authorize(\"b\")] public class C;", "[Authorize(\"a\")] public class C;")]
    [InlineData("[Staff] public class C;", "public class C;")]
    [InlineData("[Adult] public class C;", "public class C;")]
    [InlineData("[ServiceFilter(typeof(KeyFilter))] public class C;", "public class C;")]
    [InlineData("[Authorize] public class C;", "[Authorize] public class C : Open;")]
    [InlineData(
        "public class C : Guarded { public extern void M(); }",
        "public class C : Guarded { [AllowAnonymous] public void M() { } }"
    )]
    [InlineData("public class C { [Staff] public extern void M(); }", "[AllowAnonymous] public class C { [Staff] public void M() { } }")]
    public Task Lost_authorization_is_an_error(string contract, string plugin) => AssertAsync(contract, plugin, "error", "IOC3009");

    [Theory]
    [InlineData("[Authorize] public class C;", "public class C : Guarded;")]
    [InlineData(
        "[Authorize(\"a\", Roles = \"x,y\")] public class C;",
        "[Authorize(Roles = \"y, x\", Policy = \"a\"), Staff] public class C;"
    )]
    [InlineData(
        "public class C : ControllerBase { [Staff] public extern void M(); }",
        "[Staff] public class C : ControllerBase { public void M() { } }"
    )]
    [InlineData("public class C { public extern void M(); }", "public class C { [AllowAnonymous] public void M() { } }")]
    [InlineData(
        "public class C { public int P { get; set; } }",
        "[Description(\"a\")] public class C { [JsonIgnore] public int P { get; set; } }"
    )]
    [InlineData(
        "[Obsolete, DebuggerDisplay(\"x\"), ExcludeFromCodeCoverage, EditorBrowsable(EditorBrowsableState.Never)] public class C;",
        "public class C;"
    )]
    [InlineData(
        "public enum E { A = 1 } [DefaultValue(E.A), TypeConverter(typeof(C[])), Tag<E>] public class C;",
        "public enum E { Same = 1, A = 1 } [Tag<E>, TypeConverter(typeof(C[])), DefaultValue(E.A)] public class C;"
    )]
    [InlineData(
        "public class OwnAttribute : Attribute; [Own] public class C;",
        "public class OwnAttribute : Attribute; [Own] public class C;"
    )]
    public Task A_harmless_difference_is_silent(string contract, string plugin) => AssertAsync(contract, plugin, "ok", "");

    private static Task AssertAsync(string contract, string plugin, string verdict, string mention) =>
        ContractCaseTests.AssertVerdictAsync(new Motherboard(Prelude + contract, Shared), Prelude + plugin, verdict, mention);
}
