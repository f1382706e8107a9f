using IocLink.Generated;

namespace IocLink.Tests.UserFacing.EnvRuntime;

/// <summary>The values are made up.</summary>
public class SuspicionTests
{
    public static TheoryData<string> SecretNames =>
        [
            .. "STRIPE_KEY APP_KEY SENTRY_DSN SLACK_WEBHOOK_URL DISCORD_WEBHOOK SECRET_KEY_BASE APP_KEYS SendGridKey Jwt__Key".Split(' '),
            .. "API_KEY_PROD OPENAI_API_KEY DB_PASSWORD DOTENV_PRIVATE_KEY_PRODUCTION GITHUB_TOKEN HASH_PEPPER SIGNING_KEY_BASE64".Split(
                ' '
            ),
        ];

    public static TheoryData<string> PlainNames =>
        [
            .. "SORT_KEY TOKEN_LIFETIME CACHE_KEY PARTITION_KEY IDEMPOTENCY_KEY KEY_PREFIX KEY_VAULT_URL STRIPE_PUBLISHABLE_KEY".Split(' '),
            .. "RECAPTCHA_SITE_KEY JWT_PUBLIC_KEY PASSWORD_MIN_LENGTH TOKEN_URL WEBHOOK_TIMEOUT API_URL SECRET_NAME KEY MONKEY".Split(' '),
        ];

    [Theory]
    [MemberData(nameof(SecretNames))]
    public void A_name_is_suspected(string name) => Assert.True(SecretPolicy.NameMayBeSecret(name));

    [Theory]
    [MemberData(nameof(PlainNames))]
    public void A_name_is_left_alone(string name) => Assert.False(SecretPolicy.NameMayBeSecret(name));

    [Theory]
    [InlineData("sk_" + "test_xxxxxxxxxxxxxxxxxxxxxxxx")]
    [InlineData("xoxb" + "-0000000000-xxxxxxxxxxxx")]
    [InlineData("AKIA" + "XXXXXXXXXXXXXXXX")]
    [InlineData("base64:AAAAAAAAAAAAAAAAAAAAAAAA")]
    [InlineData("https://hooks.slack.com" + "/services/T0/B0/xxxx")]
    [InlineData("https://0123456789abcdef0123456789abcdef@errors.test/1")]
    [InlineData("Host=db;Password=fern")]
    [InlineData("Bearer abc")]
    [InlineData("app:fern@tcp(db:3306)/shop")]
    [InlineData("amqp://app:fern@queue.test")]
    [InlineData("-----BEGIN EC PRIVATE KEY-----\nAA")]
    [InlineData("Zx81kQ0pLm3Nv7Rt5Yw2Hs9D")]
    [InlineData("9f86d081884c7d659a2feaa0c55ad015")]
    public void A_value_is_suspected(string value) => Assert.True(SecretPolicy.ValueMayBeSecret("SETTING", value));

    [Theory]
    [InlineData("SETTING", "https://api.example/v1/orders")]
    [InlineData("SETTING", "MyCompanyOrderProcessingService2")]
    [InlineData("SETTING", "shop-production-eu-west-1-uploads")]
    [InlineData("SETTING", "/var/lib/shop/data/2024/Reports")]
    [InlineData("SETTING", "3f2504e0-4f89-11d3-9a0c-0305e82c3301")]
    [InlineData("SETTING", "sk-SK")]
    [InlineData("SETTING", "Basic plan")]
    [InlineData("GIT_SHA", "9f86d081884c7d659a2feaa0c55ad015a3bf4f1b")]
    [InlineData("RECAPTCHA_SITE_KEY", "Zx81kQ0pLm3Nv7Rt5Yw2Hs9D")]
    public void A_value_is_left_alone(string name, string value) => Assert.False(SecretPolicy.ValueMayBeSecret(name, value));
}
