using Otsenka.Wording;

namespace Otsenka.Tables.Reading;

/// <summary>
/// The distinct cells of a column, by code: as typed, how often each stands in an asset's row, and what was read in it.
/// </summary>
internal sealed class DistinctCells
{
    private const int LongestGap = 12;

    private static readonly HashSet<string> Gaps = new(
        (
            "-|--|---|–|—|−|?|…|...|н/д|н.д.|н.д|н\\д|нет данных|нет сведений|не указан|не указано|не указана|неизвестно|"
            + "няма даных|немає даних|na|n/a|n.a.|nan|null|<na>|#n/a|#н/д|unknown"
        ).Split('|'),
        StringComparer.OrdinalIgnoreCase
    );

    private NameGroups? groups;

    public DistinctCells(RawColumn column, Codes codes, int rows)
    {
        Texts = column.Texts;
        Stored = column.Stored;
        Counts = new int[column.Texts.Count];
        States = new CellState[column.Texts.Count];
        for (var row = 0; row < rows; row++)
            Counts[codes[row]]++;
        for (var code = 0; code < States.Length; code++)
        {
            if (Counts[code] == 0 || IsGap(Texts[code]))
            {
                States[code] = CellState.Missing;
                continue;
            }
            Filled += Counts[code];
            Variety++;
        }
    }

    public List<string> Texts { get; }

    public List<bool> Stored { get; }

    public int[] Counts { get; }

    public CellState[] States { get; }

    /// <summary>How many rows hold something, and how many different things.</summary>
    public int Filled { get; }

    public int Variety { get; }

    public CellKind Kind { get; set; }

    /// <summary>Null for a column of text.</summary>
    public double[]? Numbers { get; set; }

    /// <summary>The unit that the header states, or else most cells.</summary>
    public string? Measure { get; set; }

    /// <summary>What stands beside each number; null where no cell names a currency or speaks of VAT.</summary>
    public Units?[]? Beside { get; set; }

    /// <summary>Why the column has two readings.</summary>
    public Notice? Doubt { get; set; }

    public NameGroups Groups => groups ??= new(this);

    /// <summary>True for a cell that is empty, or says that nothing is known.</summary>
    public static bool IsGap(string text)
    {
        var trimmed = Footnotes.Without(Spelling.Trim(text));
        if (trimmed.IsEmpty)
            return true;
        return trimmed.Length <= LongestGap && !char.IsAsciiDigit(trimmed[0]) && Gaps.Contains(trimmed.ToString());
    }

    /// <summary>The codes of the cells that hold something.</summary>
    public IEnumerable<int> Present()
    {
        for (var code = 0; code < States.Length; code++)
        {
            if (States[code] != CellState.Missing)
                yield return code;
        }
    }

    /// <summary>The codes of about so many of those cells, chosen by their texts and not by their places.</summary>
    public IEnumerable<int> Sample(int count) =>
        Present().Where(code => Duplicates.IsSampled(Duplicates.Print(Texts[code]), 1 + Variety / count));

    /// <summary>
    /// Makes this a column of numbers or dates. Where <paramref name="read"/> gives null, the cell is unreadable.
    /// </summary>
    public void Fill(CellKind kind, Func<int, double?> read, Predicate<double> isPlaceholder)
    {
        Kind = kind;
        Numbers = new double[States.Length];
        for (var code = 0; code < States.Length; code++)
        {
            Numbers[code] = double.NaN;
            if (States[code] == CellState.Missing)
                continue;
            if (read(code) is not { } number)
            {
                States[code] = CellState.Unreadable;
            }
            else if (isPlaceholder(number))
            {
                States[code] = CellState.Placeholder;
            }
            else
            {
                States[code] = CellState.Read;
                Numbers[code] = number;
            }
        }
    }
}
