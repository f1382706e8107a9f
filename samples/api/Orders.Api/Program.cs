using Microsoft.Extensions.Options;
using Orders.Api;

var builder = WebApplication.CreateBuilder(args);
builder.AddIocLinkEnv();

var app = builder.Build();
app.MapGet("/orders", (IOptions<Settings> settings) => Enumerable.Range(1, settings.Value.PageSize));
app.MapGet("/about", (IOptions<Settings> settings) => new About(Env.Mode, Env.IsDev, settings.Value.Mail.Host, settings.Value.Origins));
app.Run();

internal sealed record About(string Mode, bool IsDev, string MailHost, Uri[] Origins);
