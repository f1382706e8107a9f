using System.Text;

namespace IocLink.Benchmarks;

/// <summary>The results, as the Markdown tables of docs/performance.md.</summary>
internal sealed class Report
{
    private readonly List<(string Header, string Row)> _rows = [];

    /// <summary>A row with the first contender's time, and its ratio to each of the others.</summary>
    public void Add(string table, string row, string unit, IReadOnlyList<Times> times)
    {
        var ratios = times.Skip(1).Select(peer => (peer.Name, times[0].RatioTo(peer)));
        Add([(table, row), (times[0].Name, $"{times[0].Median:#,0.#} {unit}"), .. ratios]);
    }

    public void Add(IReadOnlyList<(string Column, string Text)> cells)
    {
        var header = Line(cells.Select(cell => cell.Column)) + "\n" + Line(cells.Select(_ => "---"));
        var row = Line(cells.Select(cell => cell.Text));
        _rows.Add((header, row));
        Progress.Say(row);
    }

    public override string ToString()
    {
        var text = new StringBuilder();
        foreach (var table in _rows.GroupBy(row => row.Header, row => row.Row))
        {
            text.AppendLine().AppendLine(table.Key).AppendJoin('\n', table).AppendLine();
        }

        return text.ToString();
    }

    private static string Line(IEnumerable<string> cells) => $"|{string.Join('|', cells)}|";
}
