namespace Otsenka.Tables.Reading;

/// <summary>A column of a sheet that may be summed, in the file's own units, before its role is known.</summary>
internal sealed class AmountColumn
{
    private static readonly HashSet<string> MoneyWords =
    [
        .. Spelling.Words("стоимость сумма дебет кредит сальдо кошт вартість сума cost value amount debit credit"),
    ];

    private readonly RawColumn raw;
    private readonly DecimalMark? mark;

    // The last place that the cells are rounded to.
    private readonly double step;

    // By the cell's code; 0 until it is read.
    private double[]? read;

    public AmountColumn(RawColumn raw, Header header, List<Numeral> sample)
    {
        this.raw = raw;
        Header = header;
        mark = sample.Select(number => number.Shows).FirstOrDefault(shown => shown is not null);
        var amounts = sample.ConvertAll(Value);
        step =
            amounts.TrueForAll(double.IsInteger) ? 1
            : amounts.TrueForAll(amount => amount == Math.Round(amount, 1)) ? 0.1
            : 0.01;
        HasNegatives = amounts.Exists(amount => amount < 0);
        IsMoney = NamesMoney(header);
    }

    public Header Header { get; }

    public bool IsMoney { get; }

    public bool HasNegatives { get; }

    /// <summary>The amount in a row of the sheet, or null where the cell holds none.</summary>
    public double? this[int row]
    {
        get
        {
            var code = raw.Codes[row];
            read ??= new double[raw.Texts.Count];
            if (read[code] == 0)
                read[code] = Numeral.Read(raw.Texts[code], raw.Stored[code]) is { } number ? Value(number) : double.NaN;
            return double.IsNaN(read[code]) ? null : read[code];
        }
    }

    public static bool NamesMoney(Header header) =>
        Vocabulary.IsMoney(header.Key ?? header.Hint)
        || header.Units.Currency is not null
        || Spelling.Words(header.Text).Exists(MoneyWords.Contains);

    /// <summary>
    /// How far a stated sum may be from that of so many rounded cells. Errors of rounding grow as the root of their
    /// number, and explain no sizeable share of a sum: a count of 3 is not 4.
    /// </summary>
    public double Rounding(double stated, int cells)
    {
        const double LargestShare = 0.02;
        var ofCells = cells < 2 ? 0 : step / 2 * Math.Min(cells, 3 * Math.Sqrt(cells));
        var ofSum = double.IsInteger(stated) ? 0.5 : step / 2;
        var size = Math.Abs(stated);
        return Math.Min(ofCells + ofSum, LargestShare * size) + 1e-9 + 1e-12 * size;
    }

    // Accounts have two decimals, so 1,234 is a thousand unless other cells show the mark.
    private double Value(Numeral number) =>
        number.Units.Scale
        * mark switch
        {
            DecimalMark.Point => number.WithPoint,
            DecimalMark.Comma => number.WithComma,
            _ => Math.MaxMagnitude(number.WithPoint, number.WithComma),
        };
}
