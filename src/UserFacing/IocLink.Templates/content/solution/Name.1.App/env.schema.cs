using IocLink;

namespace Name._1.App;

// Read when the app starts: from the process, a .env file or appsettings.json.
[ServerSchema, Runtime]
public class Settings
{
    /// <summary>Who is greeted.</summary>
    public string Guest { get; init; } = "World";
}
