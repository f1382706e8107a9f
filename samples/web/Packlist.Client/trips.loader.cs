using IocLink;

namespace Packlist.Client;

/// <summary>Each file is a trip: its title, and then one "item: grams" a line.</summary>
internal sealed class TripLoader : IModuleLoader
{
    public async ValueTask<ModuleSource> LoadAsync(LoaderContext context)
    {
        var trips = new List<Trip>();
        foreach (var file in context.Files)
        {
            var lines = await File.ReadAllLinesAsync(file);
            var items = new List<Item>();
            foreach (var (index, line) in lines.Index().Skip(1))
            {
                if (line.Split(':') is [var name, var weight] && int.TryParse(weight, out var grams))
                {
                    items.Add(new Item(name, grams));
                }
                else if (line.Length > 0)
                {
                    context.ReportError(file, index + 1, "Write an item and its grams, as in 'Boots: 1300'.");
                }
            }

            trips.Add(new Trip(Path.GetFileNameWithoutExtension(file), lines[0], items));
        }

        return ModuleSource.Data(trips);
    }

    private sealed record Item(string Name, int Grams);

    private sealed record Trip(string Id, string Title, List<Item> Items);
}
