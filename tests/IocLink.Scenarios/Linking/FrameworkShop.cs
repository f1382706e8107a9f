namespace IocLink.Scenarios.Linking;

/// <summary>A web app that meets its plugins through Mediator, Scrutor, Razor and two OpenAPI libraries, and prints what it finds.</summary>
internal static class FrameworkShop
{
    private const string Docs = "<GenerateDocumentationFile>true</GenerateDocumentationFile><NoWarn>CS1591</NoWarn>";

    public static Solution Create()
    {
        var shop = new Solution().Map(
            Link("@pay", "Stripe") + Link("@ui", "Theme"),
            "<SatelliteResourceLanguages>en</SatelliteResourceLanguages>"
        );
        AddBoard(shop);
        AddPlugins(shop);
        AddApp(shop);
        return shop;
    }

    private static string Package(string id, string version, string more = "") =>
        $"""<PackageReference Include="{id}" Version="{version}" {more}/>""";

    private static void AddBoard(Solution shop) =>
        shop.Project(
                "Board",
                """<FrameworkReference Include="Microsoft.AspNetCore.App" />""" + Package("Mediator.Abstractions", "3.0.2"),
                Docs + "<AddRazorSupportForMvc>true</AddRazorSupportForMvc>",
                "Microsoft.NET.Sdk.Razor"
            )
            .Write(
                "Board/pay.abstract.cs",
                """
                namespace Shop;
                public static class Pay { public static extern Receipt Charge(); }
                /// <summary>Declared receipt.</summary>
                public class Receipt
                {
                    /// <summary>Declared total.</summary>
                    public int Total { get; set; }
                }
                """
            )
            .Write(
                "Board/ui.abstract.cs",
                """
                using Microsoft.AspNetCore.Mvc;
                using Microsoft.AspNetCore.Razor.TagHelpers;
                namespace Shop;
                /// <summary>Declared skin.</summary>
                public record Skin(string Name) : Mediator.INotification;
                public class BadgeTagHelper : TagHelper { public string? Text { get; set; } }
                public class MiniCartViewComponent : ViewComponent { public extern string Invoke(int count); }
                """
            )
            .Write(
                "Board/Flow.cs",
                """
                namespace Shop;
                public interface IJob;
                public record Paid : Mediator.INotification;
                public static class Flow { public static Skin Look() => new("dark"); }
                """
            )
            .Write(
                "Board/Order.cs",
                """
                namespace Shop; public class Order { public int Id { get; set; } public Receipt? Receipt { get; set; } }
                """
            )
            .Write(
                "Board/Pages/Own.cshtml",
                """
                @page
                @addTagHelper *, Board
                <badge text="own"></badge>
                """
            )
            .Write(
                "Board/Areas/A/Pages/_ViewImports.cshtml",
                """
                @using Shop
                @addTagHelper *, Board
                """
            )
            .Write(
                "Board/Areas/A/Pages/Imported.cshtml",
                """
                @page
                <badge text="@nameof(Flow)"></badge><vc:mini-cart count="2" />
                """
            );

    private static void AddPlugins(Solution shop) =>
        shop.Project(
                "Stripe",
                Reference("Board")
                    + Implements("@pay")
                    + Uses("@ui")
                    + Package("Microsoft.EntityFrameworkCore.Sqlite", "10.0.10")
                    + Package("Microsoft.EntityFrameworkCore.Design", "10.0.10", "PrivateAssets=\"all\""),
                Docs
            )
            .Write(
                "Stripe/Pay.cs",
                """
                using Microsoft.AspNetCore.Mvc;
                using Microsoft.EntityFrameworkCore;
                namespace Shop;
                public static class Pay { public static Receipt Charge() => new(); }
                /// <summary>Stripe's receipt.</summary>
                public class Receipt { public int Total { get; set; } }
                public class Payout : IJob;
                public class Mailer : Mediator.INotificationHandler<Paid>
                {
                    public ValueTask Handle(Paid paid, CancellationToken token)
                        { Console.WriteLine("Stripe mails"); return default; }
                }
                /// <summary>Stripe's refund.</summary>
                public record Refund(int Amount);
                [ApiController]
                public class RefundController : ControllerBase { [HttpGet("/refund")] public Refund Get() => new(1); }
                public class Sale { public int Id { get; set; } }
                public class Ledger : DbContext
                {
                    public DbSet<Sale> Sales => Set<Sale>();
                    protected override void OnConfiguring(DbContextOptionsBuilder options)
                        => options.UseSqlite("Data Source=:memory:");
                    protected override void OnModelCreating(ModelBuilder model)
                        => model.Entity<Order>().OwnsOne(order => order.Receipt);
                }
                public class Skinned : DbContext
                {
                    protected override void OnConfiguring(DbContextOptionsBuilder options)
                        => options.UseSqlite(Flow.Look().Name);
                }
                """
            )
            .Project("Theme", Reference("Board") + Implements("@ui"))
            .Write(
                "Theme/Ui.cs",
                """
                using Microsoft.AspNetCore.Mvc;
                using Microsoft.AspNetCore.Razor.TagHelpers;
                namespace Shop;
                public class BadgeTagHelper : TagHelper
                {
                    public string? Text { get; set; }
                    public override void Process(TagHelperContext context, TagHelperOutput output)
                        { output.TagName = "b"; output.Content.SetContent(Text); }
                }
                public class MiniCartViewComponent : ViewComponent { public string Invoke(int count) => $"{count} items"; }
                public class Painter : Mediator.INotificationHandler<Skin>
                {
                    public ValueTask Handle(Skin skin, CancellationToken token)
                        { Console.WriteLine("Theme paints " + skin.Name); return default; }
                }
                """
            );

    // Without a PDB, the compiler lists no reference that it does not need.
    private static void AddApp(Solution shop) =>
        shop.Project(
                "App",
                Reference("Board")
                    + Uses("@pay")
                    + Package("Mediator.SourceGenerator", "3.0.2")
                    + Package("Scrutor", "7.0.0")
                    + Package("Microsoft.AspNetCore.OpenApi", "10.0.15")
                    + Package("Swashbuckle.AspNetCore.SwaggerGen", "10.3.1"),
                "<DebugType>none</DebugType>",
                "Microsoft.NET.Sdk.Web"
            )
            .Write(
                "App/Program.cs",
                """
                using System.Text.RegularExpressions;
                using Shop;
                var builder = WebApplication.CreateBuilder();
                builder.Logging.ClearProviders();
                builder.Services.AddMediator();
                builder.Services.AddOpenApi().AddEndpointsApiExplorer().AddRazorPages();
                builder.Services.AddControllers();
                var xml = Directory.GetFiles(AppContext.BaseDirectory, "*.xml").ToList();
                builder.Services.AddSwaggerGen(options => xml.ForEach(file => options.IncludeXmlComments(file)));
                builder.Services.Scan(scan => scan.FromAssemblyDependencies(typeof(Program).Assembly)
                    .AddClasses(types => types.AssignableTo<IJob>()).As<IJob>());
                var app = builder.Build();
                app.MapRazorPages();
                app.MapControllers();
                app.MapOpenApi();
                app.MapSwagger();
                app.MapGet("/pay", Pay.Charge);
                app.MapGet("/look", Flow.Look);
                app.Urls.Add("http://127.0.0.1:0");
                await app.StartAsync();
                var mediator = app.Services.GetRequiredService<Mediator.IMediator>();
                await mediator.Publish(new Paid());
                await mediator.Publish(Flow.Look());
                Console.WriteLine("jobs: " + string.Join(" ", app.Services.GetServices<IJob>()));
                using var client = new HttpClient(new HttpClientHandler { UseProxy = false });
                client.BaseAddress = new(app.Urls.First());
                foreach (var page in new[] { "/Own", "/A/Imported" })
                    Console.WriteLine($"{page}: {await client.GetStringAsync(page)}");
                foreach (var page in new[] { "/openapi/v1.json", "/swagger/v1/swagger.json" })
                {
                    var docs = Regex.Matches(await client.GetStringAsync(page), @"(Declared|Stripe's) \w+");
                    Console.WriteLine($"{page}: {string.Join(", ", docs.Select(match => match.Value).Distinct().Order())}");
                }
                await app.StopAsync();
                """
            );
}
