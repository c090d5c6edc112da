namespace Otsenka.Tables.Reading;

/// <summary>What the cells of a column show of how its numbers are written. Counts are of rows.</summary>
internal sealed class NumberSurvey
{
    private readonly Dictionary<string, int> measures = [];
    private readonly int filled;
    private readonly int numbers;
    private readonly int identifiers;

    public NumberSurvey(DistinctCells cells)
    {
        filled = cells.Filled;
        foreach (var code in cells.Present())
        {
            if (Numeral.Read(cells.Texts[code], cells.Stored[code]) is not { } numeral)
                continue;
            var count = cells.Counts[code];
            numbers += count;
            identifiers += IsIdentifier(cells.Texts[code]) ? count : 0;
            StatesVat |= numeral.Units.WithVat is not null;
            if (numeral.HasFootnote)
                Footnoted.Add(code);
            Points += numeral.Shows == DecimalMark.Point ? count : 0;
            Commas += numeral.Shows == DecimalMark.Comma ? count : 0;
            Currency ??= numeral.Units.Currency;
            if (numeral.Units.Measure is { } measure)
                measures[measure] = measures.GetValueOrDefault(measure) + count;
            if (!numeral.IsTwoWay)
                continue;
            TwoWay += count;
            Example ??= code;
            Grouping = TwoWay == count || Grouping == numeral.Grouping ? numeral.Grouping : null;
            HasWholeUnits |=
                numeral.Units
                    is { Scale: 1 }
                        and ({ Currency: not null } or { Measure: Units.Kilometres or Units.Miles or Units.Hours });
        }
    }

    /// <summary>True where two cells in three are numbers, and none is an identifier.</summary>
    public bool IsNumeric => numbers > 0 && numbers * 3L >= filled * 2L && identifiers == 0;

    public bool HasNoNumbers => numbers == 0;

    /// <summary>The cells that prove a decimal point, and a decimal comma.</summary>
    public int Points { get; }

    public int Commas { get; }

    /// <summary>The cells such as <c>1,234</c>.</summary>
    public int TwoWay { get; }

    /// <summary>The code of the first of them.</summary>
    public int? Example { get; }

    /// <summary>The decimal mark under which all of them are thousands.</summary>
    public DecimalMark? Grouping { get; }

    /// <summary>True where one of them is like <c>£8,000</c>: in a unit that nobody writes to three decimals.</summary>
    public bool HasWholeUnits { get; }

    /// <summary>The first currency that a cell names.</summary>
    public string? Currency { get; }

    /// <summary>True where a cell says whether it includes VAT.</summary>
    public bool StatesVat { get; }

    /// <summary>The codes of the numbers that carry a footnote mark.</summary>
    public List<int> Footnoted { get; } = [];

    /// <summary>The unit that most cells name.</summary>
    public string? Measure =>
        measures.Count == 0 ? null : measures.Keys.Order(StringComparer.Ordinal).MaxBy(measure => measures[measure]);

    /// <summary>The mark that the cells prove, a rare slip aside.</summary>
    public DecimalMark? Mark =>
        Points > 20L * Commas ? DecimalMark.Point
        : Commas > 20L * Points ? DecimalMark.Comma
        : null;

    /// <summary>True for digits with leading zeros, or more of them than the 15 that a spreadsheet keeps.</summary>
    public static bool IsIdentifier(string text)
    {
        var digits = Spelling.Trim(text);
        var hasLeadingZero = digits is ['0', >= '0' and <= '9', _, ..];
        return hasLeadingZero || (digits.Length > 15 && !digits.ContainsAnyExceptInRange('0', '9'));
    }
}
