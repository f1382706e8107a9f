using System.Security.Cryptography;
using System.Text;
using Packlist;

var builder = WebApplication.CreateBuilder(args);
builder.WebHost.UseStaticWebAssets().ConfigureKestrel(server => server.Limits.MaxRequestBodySize = 16 * 1024);

var app = builder.Build();
app.UseClientEnv();
app.MapStaticAssets();
app.MapGet("/api/bags/{code:length(16)}", (string code) => new Bag(code).ToString());
app.MapPost("/api/bags", async (HttpRequest request) =>
{
    var items = await new StreamReader(request.Body).ReadToEndAsync();
    var code = Convert.ToHexStringLower(HMACSHA256.HashData(Encoding.UTF8.GetBytes(Env.Server.ShareSecret), Encoding.UTF8.GetBytes(items)))[
        ..16
    ];
    new Bag(code).Replace(items.Split('\n'));
    return code;
});
app.MapFallbackToFile("index.html");
app.Run();
