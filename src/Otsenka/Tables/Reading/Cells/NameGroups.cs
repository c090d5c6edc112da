using System.Globalization;

namespace Otsenka.Tables.Reading;

/// <summary>
/// The distinct cells of a column, gathered by what they mean: spellings of one name, or forms of one number.
/// </summary>
internal sealed class NameGroups
{
    public NameGroups(DistinctCells cells)
    {
        // A register may have a million different names, so their folded forms are not kept.
        Dictionary<string, int> known = new(cells.Variety, cells.Numbers is null ? new AsFolded() : null);
        Of = new int[cells.States.Length];
        for (var code = 0; code < Of.Length; code++)
        {
            Of[code] = -1;
            if (cells.States[code] is CellState.Missing or CellState.Placeholder)
                continue;
            var trimmed = Spelling.Trim(cells.Texts[code]);
            var text = trimmed.Length == cells.Texts[code].Length ? cells.Texts[code] : trimmed.ToString();
            var isName = cells.Numbers is null || cells.States[code] == CellState.Unreadable;
            var key =
                cells.Numbers is null ? text
                : isName ? Spelling.Fold(text)
                : cells.Numbers[code].ToString(CultureInfo.InvariantCulture);
            if (known.TryAdd(key, Names.Count))
            {
                Of[code] = Names.Count;
                Names.Add(text);
                continue;
            }
            Of[code] = known[key];
            if (isName && Names[Of[code]] != text)
                Merged.Add(code);
        }
        Commonest = Merged.Count == 0 ? Names : CommonestOf(cells);
    }

    /// <summary>The group of each distinct cell, or −1.</summary>
    public int[] Of { get; }

    /// <summary>The first spelling of each group.</summary>
    public List<string> Names { get; } = [];

    /// <summary>The distinct cells that are spelt otherwise than their group.</summary>
    public List<int> Merged { get; } = [];

    /// <summary>The commonest spelling of each group, which does not depend on the order of the rows.</summary>
    public List<string> Commonest { get; }

    private List<string> CommonestOf(DistinctCells cells)
    {
        List<string> names = [.. Names];
        var counts = new int[names.Count];
        for (var code = 0; code < Of.Length; code++)
        {
            var group = Of[code];
            if (group < 0 || cells.Counts[code] < counts[group])
                continue;
            var text = Spelling.Trim(cells.Texts[code]);
            var order = text.SequenceCompareTo(names[group]);
            if (order < 0 || (order > 0 && cells.Counts[code] > counts[group]))
                names[group] = text.ToString();
            counts[group] = cells.Counts[code];
        }
        return names;
    }

    private sealed class AsFolded : IEqualityComparer<string>
    {
        public bool Equals(string? x, string? y) => Spelling.Fold(x!) == Spelling.Fold(y!);

        public int GetHashCode(string obj) => Spelling.Fold(obj).GetHashCode(StringComparison.Ordinal);
    }
}
