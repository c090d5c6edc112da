using System.Collections.Concurrent;
using Otsenka.Wording;

namespace Otsenka.Methods;

/// <summary>
/// A published table, from a <c>.preset</c> resource: a <c>source:</c> line with the key of a text, a <c>date:</c>
/// line, then a header and rows whose cells are parted by bars.
/// </summary>
internal sealed record Preset(string SourceKey, DateOnly Date, IReadOnlyList<IReadOnlyDictionary<string, string>> Rows)
{
    private static readonly ConcurrentDictionary<string, Preset> Loaded = new();

    public IEnumerable<string> Names => Rows.Select(row => row["name"]).Distinct();

    public static Preset Named(string name) => Loaded.GetOrAdd(name, Load);

    private static Preset Load(string name)
    {
        var lines = Resource.Lines(Resource.Read(typeof(Preset).Assembly, name + ".preset"));
        var cells = lines[2..].Select(line => line.Split('|', StringSplitOptions.TrimEntries)).ToArray();
        return new(
            lines[0]["source: ".Length..],
            Typed.Date(lines[1]["date: ".Length..]) ?? throw new FormatException($"The preset {name} has no date."),
            [.. cells.Skip(1).Select(row => cells[0].Zip(row).ToDictionary())]
        );
    }
}
