using Otsenka.Tables;
using Otsenka.Tables.Reading;
using Otsenka.Wording;

namespace Otsenka.Methods.Comparison;

/// <summary>An appraiser's own grid: which of its lines and positions are what.</summary>
internal sealed class GridSheet
{
    private static readonly WordPatterns Remarks = new(
        "обосновани* пояснени* примечани* комментари* источник* reason* justification comment* note* source"
    );
    private readonly RawSheet file;
    private readonly SheetLines found;
    private readonly TableOptions options;
    private readonly HashSet<GridSheetCell> read = [];

    private GridSheet(RawSheet file, SheetLines found, TableOptions options)
    {
        this.file = file;
        this.found = found;
        this.options = options;
        Lines = found.Lines.FindAll(line => !options.Ignore.Any(name => IsNamed(line, name)));
        Mark = options.DecimalMark ?? MarkOf(file, Lines);
        Price = FindPrice();
        int[] positions = [.. Enumerable.Range(0, found.Positions.Length)];
        Subject = positions.Cast<int?>().FirstOrDefault(at => IsSubject(at!.Value));
        Comparables = Array.FindAll(positions, at => at != Subject && IsComparable(at));
        Lines.ForEach(SpreadMerged);
    }

    public List<SheetLine> Lines { get; }

    public SheetLine Price { get; }

    public DecimalMark? Mark { get; }

    /// <summary>True where each comparable takes a column.</summary>
    public bool IsTurned => found.IsTurned;

    /// <summary>The position of the subject, where the sheet has it.</summary>
    public int? Subject { get; }

    /// <summary>The positions of the comparables.</summary>
    public int[] Comparables { get; }

    public List<Notice> Warnings { get; } = [];

    /// <summary>Null for a plain table of offers, which has no adjustments and no weights.</summary>
    public static GridSheet? Of(Table table) => table.Cells is { } cells ? Of(cells, table.Options) : null;

    public static GridSheet? Of(RawSheet cells, TableOptions options)
    {
        if (SheetLines.Find(cells) is not { } lines)
            return null;
        var sheet = new GridSheet(cells, lines, options);
        sheet.SettleKinds();
        return sheet;
    }

    /// <summary>The position that a row of <see cref="Attributes"/> came from.</summary>
    public int PositionOf(Table attributes, int row) => Array.IndexOf(found.Positions, attributes.Line(row));

    /// <summary>What heads a comparable's column.</summary>
    public string? NameAt(int position) =>
        found.IsTurned && HasOwnCaption(position) && found.Captions[position][^1].Any(char.IsLetter)
            ? found.Captions[position][^1]
            : null;

    /// <summary>The number in a cell, which then counts as read.</summary>
    public double? Number(SheetLine line, int position)
    {
        read.Add(line.Cells[position]);
        return line.Cells[position].Number(Mark);
    }

    /// <summary>What a column of remarks, or the subject's cell, says beside a line.</summary>
    public IEnumerable<string> RemarksBeside(SheetLine line) =>
        from at in Enumerable.Range(0, line.Cells.Length)
        where IsOfRemarks(at) && !line.Cells[at].SaysNothing
        select line.Cells[at].Text;

    /// <summary>The price and the properties of the comparables and the subject, read as any table is.</summary>
    public Table Attributes()
    {
        var lines = Lines.FindAll(line =>
            line == Price
            || (line.Kind == LineKind.Attribute && line.Label != "" && Comparables.Any(at => line.Cells[at].Text != ""))
        );
        var sheet = new RawSheet(file.Name, file.Origin with { IsTransposed = found.IsTurned });
        sheet.Problems.AddRange(file.Problems);
        sheet.Columns.AddRange(lines.Select(_ => new RawColumn()));
        foreach (var at in Subject is { } subject ? [.. Comparables, subject] : Comparables)
        {
            foreach (var (index, line) in lines.Index().Where(line => at != Subject || line.Item != Price))
            {
                sheet.Add(found.Positions[at], index, line.Cells[at].Text, line.Cells[at].IsStored);
                read.Add(line.Cells[at]);
            }
            sheet.EndRow(found.Positions[at], keepEmpty: true);
        }
        var layout = new Layout(sheet, lines.ConvertAll(HeaderOf), [.. Enumerable.Range(0, sheet.Count)])
        {
            HeaderLines = [1],
            ColumnLines = found.IsTurned ? lines.ConvertAll(line => line.Position) : null,
        };
        var chosen = options
            .Columns.Where(choice => (Header.Read(choice.Key).Key ?? choice.Key) != "price")
            .ToDictionary();
        return TableBuilder.From(layout, options with { Ignore = [], Columns = chosen, DecimalMark = Mark });
    }

    /// <summary>Warns of the numbers that nothing has read.</summary>
    public void WarnOfUnusedLines()
    {
        var left = (
            from line in Lines
            where line.Kind != LineKind.Reason
            from at in Enumerable.Range(0, line.Cells.Length)
            let cell = line.Cells[at]
            where cell.Numeral is not null && !read.Contains(cell) && !IsNeutral(line, at)
            select cell
        ).ToList();
        if (left.Count > 0)
            Warn("sheet-not-read", left[0].Place, Audit.Few(left.Select(cell => $"{cell.Text} ({cell.Place.Key})")));
    }

    public void Warn(string code, Place place, params object?[] arguments)
    {
        // A merged cell is met once for each comparable.
        if (!Warnings.Exists(known => known.Code == code && known.Place == place))
            Warnings.Add(new(code, TextBook.Common[code, arguments], place));
    }

    // A merged cell applies to every asset that it spans, and makes no asset of a spare column.
    private void SpreadMerged(SheetLine line)
    {
        var assets = Subject is { } subject ? [.. Comparables, subject] : Comparables;
        foreach (var at in assets.OrderDescending())
        {
            if (line.MergedOver(at) is { } cell && (line != Price || HasOwnCaption(at)))
                line.Cells[at] = cell;
        }
    }

    // A column with no caption of its own under a merged price is the second half of one comparable.
    private bool HasOwnCaption(int at) =>
        found.Captions[at] is [.., var last] && found.Captions.Count(other => other.Contains(last)) == 1;

    private static bool IsNamed(SheetLine line, string name)
    {
        var folded = Spelling.Fold(name);
        return Spelling.Fold(line.Label) == folded || Spelling.Fold(line.Header.Name) == folded;
    }

    private static DecimalMark? MarkOf(RawSheet file, List<SheetLine> lines) =>
        lines
            .SelectMany(line => line.Cells)
            .Select(cell => cell.Numeral?.Shows)
            .OfType<DecimalMark>()
            .Distinct()
            .ToList() switch
        {
            [var only] => only,
            [] when file.Origin.Delimiter == ';' => DecimalMark.Comma,
            _ => null,
        };

    // One line is the price. Others that speak of a price or a weight are mere properties.
    private Header HeaderOf(SheetLine line) =>
        line == Price ? line.Header with { Key = "price", Hint = null }
        : line.Header.Key == "price" || line.Header.Hint == "price"
            ? line.Header with
            {
                Name = line.Title,
                Key = null,
                Hint = null,
            }
        : Spelling.Fold(line.Header.Name) == "weight"
            ? Header.Read(line.Label.Replace("weight", "Mass", StringComparison.OrdinalIgnoreCase))
        : line.Header;

    // The adjustments start from the last plain price above them, as from «Цена без НДС» under «Цена с НДС».
    private SheetLine FindPrice()
    {
        var chosen = options
            .Columns.FirstOrDefault(choice => (Header.Read(choice.Key).Key ?? choice.Key) == "price")
            .Value;
        var numeric = Lines.FindAll(line => line.Cells.Any(cell => cell.Numeral is not null));
        var above = numeric.TakeWhile(line => line.Kind != LineKind.Adjustment).ToList();
        var price = chosen is not null
            ? Lines.Find(line => IsNamed(line, chosen))
            : above.FindLast(line => line.Kind == LineKind.Price)
                ?? numeric.Find(line => line.Kind == LineKind.Price)
                ?? (above.FindAll(line => line.Header.Hint == "price") is [var only] ? only : null);
        return price ?? throw new RefusalException(TextBook.Common, "sheet-without-price", new(file.Name));
    }

    private bool IsSubject(int at) =>
        found
            .Captions[at]
            .Any(cell =>
                (Transposition.IsSubject(cell) && (found.IsTurned || !IsValueLabel(cell)))
                || Spelling.Fold(cell) == Spelling.Fold("объект")
            );

    private static bool IsValueLabel(string cell) =>
        SheetLabel.KindOf(cell) is LineKind.Value or LineKind.WeightedPrice or LineKind.Variation;

    /// <summary>What a position that is no asset says that it holds, such as the value under the last row.</summary>
    public LineKind KindAt(int at) =>
        found
            .Captions[at]
            .Select(SheetLabel.KindOf)
            .FirstOrDefault(kind => kind is LineKind.Value or LineKind.WeightedPrice or LineKind.Variation);

    private bool IsOfRemarks(int at) =>
        Price.Cells[at].Numeral is null
        && found.Captions[at].Any(cell => Spelling.Words(cell) is [var first, ..] && Remarks.Has(first));

    // One with adjustments and no price is a comparable too, and is refused for want of it.
    private bool IsComparable(int at) =>
        KindAt(at) == LineKind.Attribute
        && !IsOfRemarks(at)
        && (
            Price.Cells[at].Numeral is not null
            || Lines.Exists(line => line.Kind == LineKind.Adjustment && line.Cells[at].Numeral is not null)
            || (Price.MergedOver(at)?.Numeral is not null && HasOwnCaption(at))
            || Price.Cells[at].Text.Any(char.IsAsciiDigit)
            || (found.Captions[at].Any(IsOfComparable) && Lines.Count(line => line.Cells[at].Text != "") > 1)
        );

    private static bool IsOfComparable(string caption) =>
        Spelling.Words(caption) is { Count: < 4 } words && new WordPatterns("аналог comparable").AreIn(words);

    // The subject needs no adjusting, and a sheet may say so.
    private bool IsNeutral(SheetLine line, int at) =>
        at == Subject && line.Kind == LineKind.Adjustment && line.Cells[at].Number(Mark) is 0 or 1;

    // What a heading leaves open, the line's place and its cells settle.
    private void SettleKinds()
    {
        var isAdjusted = false;
        var isUnderHeading = false;
        foreach (var line in Lines)
        {
            var numbers = Comparables.Select(at => line.Cells[at].Numeral).OfType<Numeral>().ToList();
            var isForEach =
                numbers.Count == Comparables.Length && (numbers.Count > 1 || line.Kind == LineKind.AdjustedPrice);
            var isOneForAll = numbers.Count > 1 && Comparables.All(at => line.Cells[at] == line.Cells[Comparables[0]]);
            isUnderHeading |= line.Kind == LineKind.Adjustment && numbers.Count == 0;
            line.Kind = line.Kind switch
            {
                _ when line == Price => LineKind.Price,
                LineKind.Price or LineKind.AdjustedPrice when isOneForAll && isAdjusted => LineKind.Value,
                LineKind.WeightedPrice when isOneForAll => LineKind.Value,
                LineKind.Price => !isAdjusted ? LineKind.Attribute
                : numbers.Count > 1 || isForEach || Comparables.Length == 1 ? LineKind.AdjustedPrice
                : LineKind.Value,
                LineKind.Value when isForEach && numbers.Distinct().Count() > 1 => isAdjusted
                    ? LineKind.AdjustedPrice
                    : LineKind.Attribute,
                LineKind.WeightedPrice when !isForEach => LineKind.Value,
                LineKind.Weight when IsMass(line, numbers) => LineKind.Attribute,
                LineKind.Attribute
                    when isUnderHeading
                        && numbers.Count > 0
                        && HeaderUnits.OpensWithPreposition(SheetLabel.Unnumbered(line.Label)) => LineKind.Adjustment,
                LineKind.Attribute
                    when isAdjusted
                        && isForEach
                        && !isOneForAll
                        && line.Header is { Hint: "price" }
                        && HeaderUnits.OpensWithPreposition(string.Join(' ', line.Title.Split(' ').Skip(1))) =>
                    LineKind.AdjustedPrice,
                var kind => kind,
            };
            isAdjusted |= line.Kind == LineKind.Adjustment && numbers.Count > 0;
        }
    }

    private bool IsMass(SheetLine line, List<Numeral> numbers) =>
        numbers.Exists(number =>
            number.Units.Measure is not (null or Units.Percent) || Math.Min(number.WithPoint, number.WithComma) > 100
        ) || (Subject is { } at && line.Cells[at].Number(Mark) is > 1 and not 100);
}
