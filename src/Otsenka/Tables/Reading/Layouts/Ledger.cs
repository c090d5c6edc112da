namespace Otsenka.Tables.Reading;

/// <summary>How fully a row describes something, apart from its amounts.</summary>
internal enum RowDetail : byte
{
    Nameless,
    Name,
    TwoCells,

    /// <summary>It has an inventory number, a date or three descriptive cells, as no subtotal has.</summary>
    Asset,
}

/// <summary>
/// Parts a sheet's columns into those that describe a row and those that add up, so that subtotals and group headings
/// can be told from assets.
/// </summary>
internal sealed class Ledger
{
    private const int Sample = 200;

    private static readonly HashSet<string> GroupWords =
    [
        .. Spelling.Words(
            "цех участок отдел склад филиал подразделение группа счет служба гараж администрация здания сооружения "
                + "машины транспортные прочие department workshop group account division"
        ),
    ];

    private readonly List<(RawColumn Cells, DescriptionKind DescriptionKind)> descriptions = [];

    /// <summary>Sorts the columns by their headers and by the cells in <paramref name="rows"/>.</summary>
    /// <param name="sheet">The sheet.</param>
    /// <param name="headers">One for each column.</param>
    /// <param name="rows">The rows that are assets or groups.</param>
    /// <param name="measures">The column that tells sums from quantities, which describes nothing.</param>
    public Ledger(RawSheet sheet, List<Header> headers, int[] rows, RawColumn? measures)
    {
        Sheet = sheet;
        foreach (var (column, header) in sheet.Columns.Zip(headers))
        {
            if (column != measures)
                Classify(
                    column,
                    header,
                    [.. rows.Select(row => column.Codes[row]).Where(code => code != 0).Take(Sample)]
                );
        }
        Sums = Amounts.Exists(column => column.IsMoney) ? Amounts.FindAll(column => column.IsMoney) : Amounts;
    }

    private enum DescriptionKind
    {
        Words,
        Identifier,
        Time,
    }

    public RawSheet Sheet { get; }

    public List<AmountColumn> Amounts { get; } = [];

    /// <summary>The columns in which a subtotal must add up: those of money, where the headers tell them.</summary>
    public List<AmountColumn> Sums { get; }

    public int Level(int row) => Sheet.Outline.GetValueOrDefault(Sheet.Lines[row]);

    public RowDetail DetailOf(int row)
    {
        var filled = 0;
        var isIdentified = false;
        for (var index = 0; index < descriptions.Count; index++)
        {
            var (cells, sign) = descriptions[index];
            if (IsBlank(cells[row]))
                continue;
            filled++;
            isIdentified |= sign != DescriptionKind.Words;

            // A group's name stands in the first column, whatever that column holds for assets.
            var mayBeName = index == 0 && (sign != DescriptionKind.Time || !RowSketch.IsValue(cells[row]));
            if (filled > 2 || (isIdentified && !mayBeName))
                return RowDetail.Asset;
        }
        return (RowDetail)filled;
    }

    public string NameOf(int row) =>
        string.Join(' ', descriptions.Select(each => each.Cells[row].Trim()).Where(cell => !IsBlank(cell)));

    /// <summary>True for no name, an account's number, or a usual name of a division or a group of assets.</summary>
    public bool IsNamedAsGroup(int row)
    {
        var name = NameOf(row);
        return name == ""
            || (name.Contains('.') && name.All(letter => char.IsAsciiDigit(letter) || letter == '.'))
            || Spelling.Words(name).Take(2).Any(GroupWords.Contains);
    }

    /// <summary>The one of <see cref="Sums"/> in which the row's amount is largest; −1 where all are nil.</summary>
    public int Largest(int row)
    {
        var largest = -1;
        var size = 0.0;
        for (var column = 0; column < Sums.Count; column++)
        {
            if (Sums[column][row] is { } amount && Math.Abs(amount) > size)
            {
                largest = column;
                size = Math.Abs(amount);
            }
        }
        return largest;
    }

    /// <summary>True where each amount that the row states is the sum of so many assets.</summary>
    public bool States(int row, double[] sums, int assets) =>
        Sums.Index()
            .All(column =>
                column.Item[row] is not { } stated
                || Math.Abs(stated - sums[column.Index]) <= column.Item.Rounding(stated, assets)
            );

    public double[] SumOf(IEnumerable<int> rows)
    {
        var sums = new double[Sums.Count];
        foreach (var row in rows)
        {
            for (var column = 0; column < sums.Length; column++)
                sums[column] += Sums[column][row] ?? 0;
        }
        return sums;
    }

    // Forms put a cross where a cell does not apply.
    private static bool IsBlank(string cell) => cell is "" or "x" or "X" or "х" or "Х" || DistinctCells.IsGap(cell);

    private void Classify(RawColumn column, Header header, List<int> codes)
    {
        codes.RemoveAll(code => IsBlank(column.Texts[code]));
        if (codes.Count == 0 || header.Key is "description" or "exclude")
            return;
        List<Numeral> numbers =
        [
            .. codes.Select(code => Numeral.Read(column.Texts[code], column.Stored[code])).OfType<Numeral>(),
        ];
        var amounts = new AmountColumn(column, header, numbers);
        var isFirst = descriptions.Count + Amounts.Count == 0;
        var isNumeric = numbers.Count * 2 > codes.Count && !Vocabulary.IsLabel(header.Key);
        if (header.Key is "inventory-number" or "vin" or "serial-number" or "registration")
            descriptions.Add((column, DescriptionKind.Identifier));
        else if (header.Key is "year" or "made" or "in-service" or "date" or "age" or "mileage" or "hours")
            descriptions.Add((column, DescriptionKind.Time));
        else if (!isNumeric || (isFirst && !amounts.IsMoney))
            descriptions.Add(
                (column, !isFirst && codes.TrueForAll(IsDate) ? DescriptionKind.Time : DescriptionKind.Words)
            );
        else if (header.Units.Measure is not (Units.Percent or Units.Years or Units.Months))
            Amounts.Add(amounts);

        bool IsDate(int code) => DateCell.Read(column.Texts[code], isExpected: false) is not null;
    }
}
