namespace Packlist.Client;

internal sealed record Item(string Name, int Grams);

internal sealed record Trip(string Id, string Title, IReadOnlyList<Item> Items);

internal static class Trips
{
    public static IReadOnlyList<Trip> Value { get; } =
    [
        new("city", "City weekend", [new("Passport", 40), new("Charger", 120), new("Walking shoes", 700), new("Two changes of clothes", 1400)]),
        new("hut", "Hut-to-hut hike", [new("Boots", 1300), new("Rain jacket", 380), new("Head torch", 90), new("Water, two litres", 2100)]),
    ];
}
