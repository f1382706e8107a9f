using IocLink.Linking.Declaring;

namespace IocLink.Tests.Libraries.Linking;

public class ProtectedInternalTests
{
    [Theory]
    [InlineData("protected internal virtual void M() { }", "protected          virtual void M() { }")]
    [InlineData("internal abstract protected int P { get; }", "         abstract protected int P { get; }")]
    [InlineData("public virtual int P { get; protected internal set; }", "public virtual int P { get; protected          set; }")]
    public void A_member_that_can_be_overridden_is_only_protected_in_the_skeleton(string member, string copy) =>
        Assert.Equal($"#line 1 \"a.abstract.cs\"\n{copy}", Rewrite(member)["a.abstract.cs"]);

    [Theory]
    [InlineData("protected internal void M() { }")]
    [InlineData("protected internal abstract class Nested { }")]
    [InlineData("protected internal override void OfAFriend() { }")]
    [InlineData("protected const string Text = \"protected internal virtual\"; // protected internal virtual void M")]
    public void Anything_else_needs_no_copy(string member) => Assert.Empty(Rewrite(member));

    private static Dictionary<string, string> Rewrite(string source) => ProtectedInternal.Rewrite(["a.abstract.cs"], [], [], _ => source);
}
