using IocLink.Core.Diagnostics;
using IocLink.Env.Schemas;
using IocLink.Generated;

namespace IocLink.Tests.UserFacing.EnvRuntime;

public class SecretPolicyTests
{
    private const string WithPassword = "postgres://app:p4ss-Wq81@db.test/shop";

    private static readonly Variable Plain = new("NAME", "Name", new Place(""));
    private static readonly Variable Marked = Plain with { IsSecret = true, IsMasked = true };
    private static readonly Variable Guessed = Plain with { IsMasked = true };
    private static readonly Variable Harmless = Plain with { IsHarmless = true };

    [Theory]
    [InlineData("DB_PASSWORD_2", true)]
    [InlineData("PGPASSWORD", true)]
    [InlineData("Stripe:ApiKey", true)]
    [InlineData("KEY", false)]
    [InlineData("PASSWORD_MIN_LENGTH", false)]
    [InlineData("", false)]
    public void A_name_is_judged_by_its_last_words(string name, bool expected) =>
        Assert.Equal(expected, SecretPolicy.NameLooksSecret(name));

    [Theory]
    [InlineData("sk9-x71", "")]
    [InlineData("abababababababab", "")]
    [InlineData("Postgres", "")]
    [InlineData("PRODUCTION", "")]
    [InlineData("10.20.30.40", "")]
    [InlineData("http://localhost:5000/", "")]
    [InlineData("application/json", "")]
    [InlineData("1password", "1password")]
    [InlineData("correcthorsebattery", "correcthorsebattery")]
    [InlineData(WithPassword, WithPassword + "|p4ss-Wq81")]
    public void Only_distinctive_texts_are_searched_for(string value, string expected) =>
        Assert.Equal(expected, string.Join('|', SecretPolicy.SearchablePartsOf(value)));

    [Theory]
    [InlineData("Not HUNTER2, nor hunter2.", "hunter2", "Not ***, nor ***.")]
    [InlineData("It is at that place.", "at", "It is *** that place.")]
    [InlineData("Wrong password p4ss-Wq81.", WithPassword, "Wrong password ***.")]
    [InlineData("A blank masks nothing.", " ", "A blank masks nothing.")]
    public void Scrubbing_ignores_case_and_spares_words(string message, string secret, string expected) =>
        Assert.Equal(expected, SecretPolicy.Scrub(message, SecretPolicy.TextsToScrub(secret)));

    [Fact]
    public void A_loader_s_message_is_scrubbed_by_exact_spellings_of_longer_values() =>
        Assert.Equal(
            "*** *** A B/C on",
            SecretPolicy.ScrubLoaderMessage("a b/c a%20b%2Fc A B/C on", ["a b/c", "on"], text => [text, Uri.EscapeDataString(text)])
        );

    [Fact]
    public void A_failure_is_scrubbed_of_a_secret_that_was_put_on_one_line() =>
        Assert.Equal("Bad ***.", SecretPolicy.ScrubFailure("Bad one two.", ["one\r\ntwo"]));

    [Fact]
    public void A_schema_guesses_from_name_and_type_and_masks_only_the_server_s_guesses()
    {
        Assert.True(SecretPolicy.LooksSecretInSchema("API_TOKEN", isHarmless: false, canHoldCredential: true));
        Assert.False(SecretPolicy.LooksSecretInSchema("API_TOKEN", isHarmless: true, canHoldCredential: true));
        Assert.False(SecretPolicy.LooksSecretInSchema("MAX_TOKEN", isHarmless: false, canHoldCredential: false));
        Assert.True(SecretPolicy.IsMaskedBySchema(isSecret: false, isClient: false, looksSecret: true));
        Assert.False(SecretPolicy.IsMaskedBySchema(isSecret: false, isClient: true, looksSecret: true));
    }

    [Fact]
    public void Print_hides_more_than_a_draft_marks()
    {
        Assert.True(SecretPolicy.IsHiddenInPrint("PORT", "PUBLIC_"));
        Assert.True(SecretPolicy.IsHiddenInPrint("PUBLIC_TOKEN", "PUBLIC_"));
        Assert.False(SecretPolicy.IsHiddenInPrint("PUBLIC_URL", "PUBLIC_"));
        Assert.False(SecretPolicy.IsSecretInDraft("PORT", isClient: false, ["80"]));
        Assert.False(SecretPolicy.IsSecretInDraft("PUBLIC_TOKEN", isClient: true, []));
        Assert.True(SecretPolicy.IsSecretInDraft("DB", isClient: false, [WithPassword]));
    }

    [Fact]
    public void Only_a_mark_can_fail_a_build()
    {
        Assert.True(SecretPolicy.IsTracedInBuild(Marked));
        Assert.False(SecretPolicy.IsTracedInBuild(Guessed));
        Assert.True(SecretPolicy.IsDeclaredSecret(Marked, isInferred: false));
        Assert.False(SecretPolicy.IsDeclaredSecret(Marked, isInferred: true));
    }

    [Fact]
    public void NotSecret_silences_the_warning_and_the_scan_but_puts_no_password_in_a_log()
    {
        Assert.True(SecretPolicy.HoldsUnmarkedSecret(Plain, "DB", WithPassword));
        Assert.False(SecretPolicy.HoldsUnmarkedSecret(Harmless, "DB", WithPassword));
        Assert.True(SecretPolicy.IsSecretInScan("DB", WithPassword, Plain, isInferred: false));
        Assert.False(SecretPolicy.IsSecretInScan("DB", WithPassword, Harmless, isInferred: false));
        Assert.True(SecretPolicy.IsHiddenInListing(Harmless, new DotenvValue(WithPassword, origin: null), holdsSecret: false));
        Assert.True(SecretPolicy.IsMaskedInFailure("DB", WithPassword, Harmless));
    }

    [Fact]
    public void The_scan_passes_over_other_tools_and_platforms_variables()
    {
        Assert.True(SecretPolicy.IsSoughtThoughNoSecret("HOST", "db-1.test", Plain, hasServerSchema: true));
        Assert.True(SecretPolicy.IsSoughtThoughNoSecret("HOST", "db-1.test", null, hasServerSchema: false));
        Assert.False(SecretPolicy.IsSoughtThoughNoSecret("HOST", "db-1.test", null, hasServerSchema: true));
        Assert.False(SecretPolicy.IsSoughtThoughNoSecret("HOST", "db-1.test", Plain with { IsPreset = true }, hasServerSchema: true));
    }

    [Fact]
    public void For_a_loader_the_schema_beats_the_name()
    {
        Assert.True(SecretPolicy.IsSecretForLoader("NAME", Guessed));
        Assert.False(SecretPolicy.IsSecretForLoader("API_TOKEN", Harmless));
        Assert.True(SecretPolicy.IsSecretForLoader("API_TOKEN", null));
        Assert.False(SecretPolicy.IsSecretForLoader("PWD", null));
    }
}
