using System.Globalization;
using Otsenka.Figures;
using Otsenka.Methods;
using Otsenka.Methods.Comparison;
using Otsenka.Tables;
using Otsenka.Tables.Reading;
using Otsenka.Wording;

namespace Otsenka.Cases.Binding;

// An appraiser's own grid in a file, bound as if its rows and adjustments had been written in the case.
internal sealed partial class Binder
{
    private GridRows BindGridFile(Table file, Shape grid, Setting setting, Place place)
    {
        var shape = FieldOf(grid, "comparables").Shape;
        if (GridSheet.Of(file) is not { } sheet)
        {
            var plain = RowsOf(file, shape, place);
            var offers = (Rows<GridComparable>)BindRows(plain, shape, setting, fromFile: true);
            return new(offers, file.Count) { File = new() { Headings = Headings(file, plain.Items) } };
        }

        var table = sheet.Attributes();
        var nodes = RowsOf(table, shape, place).Items;
        var rows = nodes.Select((node, row) => (Keys: (Mapping)node, At: sheet.PositionOf(table, row))).ToList();
        var subject = MergeSubject(rows.Find(row => row.At == sheet.Subject).Keys, shape.Item!, sheet);
        rows.RemoveAll(row => row.At == sheet.Subject);
        if (rows.Count == 0)
            throw Scope.Refuse("empty-input", place, setting.Label.Name);

        var walk = SheetGuesses.InferAdjustments(
            sheet,
            [.. rows.Where(row => !Row.Excludes(TextIn(row.Keys["exclude"]))).Select(row => row.At)]
        );
        var totals = new SheetTotals(sheet, walk);
        totals.Check();
        Mapping[] adjustments =
        [
            .. walk.Adjustments.Select(each => AsWritten(each, sheet, [.. rows.Select(row => row.At)])),
        ];
        sheet.WarnOfUnusedLines();
        Givens.Warnings.AddRange(sheet.Warnings);

        setting = setting with { AdjustsVat = setting.AdjustsVat || adjustments.Any(IsForVat) };
        var first = Givens.Numbers.Count;
        var written = new Sequence([.. rows.Select(row => Completed(row.Keys, row.At, sheet, totals))], place);
        var bound = new GridRows(
            WithSubject(subject, () => (Rows<GridComparable>)BindRows(written, shape, setting, fromFile: true)),
            rows.Count
        )
        {
            File = new()
            {
                Subject = subject,
                Headings = Headings(table, nodes),
                WeightsRounding = totals.WeightsRounding,
            },
        };
        MarkDescriptions(bound, walk, Givens.Numbers.Skip(first));
        return bound with { Adjustments = BindAdjustments(adjustments, grid, bound, setting) };
    }

    // A physical quantity, another form of the price, or what an adjustment is named for, is there to be shown.
    private static void MarkDescriptions(GridRows grid, SheetWalk walk, IEnumerable<GivenNumber> numbers)
    {
        var topics = walk.Adjustments.SelectMany(each => SheetLabel.Topic(each.Name)).ToList();
        var described = (
            from item in grid.Rows.SelectMany(row => row.Properties)
            let heading = grid.File.Headings.GetValueOrDefault(item.Key) ?? item.Key
            where
                item.Measure is not null
                || Header.Read(heading).Key == "price"
                || SheetLabel.Overlap(SheetLabel.Topic(heading), topics)
                || SheetLabel.NoAdjustments.AreIn(Spelling.Words(heading))
            select item.Number
        ).ToHashSet();
        foreach (var given in numbers.Where(given => described.Contains(given.Bound)))
            given.MayGoUnused = true;
    }

    // Numbers are in whole units by now, so a heading keeps its unit only where that has no multiplier.
    private static Dictionary<string, string> Headings(Table table, IReadOnlyList<Node> rows)
    {
        Dictionary<string, string> headings = [];
        foreach (var (key, cell) in (rows.Count == 0 ? null : rows[0] as Mapping)?.Entries ?? [])
        {
            if (
                Properties.MeasureOf(key) is null
                && table.Columns.FirstOrDefault(column => table.PlaceOf(0, column) == cell.Place) is { } column
            )
                headings[key] = column.Heading.Units.Scale == 1 ? column.Title : column.Heading.Name;
        }
        return headings;
    }

    // The case's own subject stands. The sheet adds what the case does not say.
    private Characteristics MergeSubject(Mapping? column, Shape row, GridSheet sheet)
    {
        var own = scope.Circumstances!.Subject;
        if (column is null)
            return own;
        var first = Givens.Numbers.Count;
        var untaken = Givens.Untaken.Count;
        var cells = column with { Entries = [.. column.Entries.Where(entry => !row.Keys.Contains(entry.Key))] };
        var stated = BindCharacteristics(cells, Setting.Top);
        Givens.Untaken.RemoveRange(untaken, Givens.Untaken.Count - untaken);
        foreach (var given in Givens.Numbers.Skip(first))
            given.MayGoUnused = true;
        foreach (var item in stated)
        {
            if (own[item.Key] is { } known && !Agree(known, item))
                sheet.Warn(
                    "subject-contradicted",
                    item.Place!,
                    Characteristics.LabelOf(item.Key).Name,
                    item.Text,
                    known.Text
                );
        }
        return new([.. own, .. stated.Where(item => own[item.Key] is null)]);
    }

    private static bool Agree(Characteristic ofCase, Characteristic ofSheet)
    {
        const double Tolerance = 1e-9;
        if (
            (ofCase.Number ?? ofCase.Quantity) is not { } ours
            || (ofSheet.Number ?? ofSheet.Quantity) is not { } theirs
        )
            return Differences.IsSameName(Spelling.Fold(ofCase.Text), Spelling.Fold(ofSheet.Text));
        var isSame = Math.Abs(ours.Peek - theirs.Peek) <= Tolerance * Math.Abs(ours.Peek);
        var isSameInPercent = ours.Unit == Unit.Share && Math.Abs(100 * ours.Peek - theirs.Peek) < Tolerance;
        return isSame || isSameInPercent;
    }

    /// <summary>A comparable with the name and the weight that the sheet gives it.</summary>
    private static Mapping Completed(Mapping row, int at, GridSheet sheet, SheetTotals totals)
    {
        if (sheet.NameAt(at) is { } name)
        {
            // The head of the column names the comparable, and a line of names describes it.
            if (row["name"] is { } described)
                row = row with { Entries = [new(described.Place.Key!.Split(", ", 2)[^1], described), .. row.Entries] };
            row = With(row, "name", new Scalar(name, row.Place) { IsCell = true });
        }
        if (totals.Weights?.Cells[at] is not { SaysNothing: false } cell)
            return row;
        return With(
            row,
            "weight",
            totals.WeightAt(at) is { } weight
                ? Percentage(weight, cell.Place)
                : new Scalar(cell.Text, cell.Place) { IsCell = true }
        );
    }

    /// <summary>A line of adjustments as a case would state it for the comparables at these positions.</summary>
    public static Mapping AsWritten(SheetAdjustment adjustment, GridSheet sheet, int[] positions)
    {
        var line = adjustment.Line;
        var place = line.Cells[positions[0]].Place;
        var kind = adjustment.Reading.Kind;
        return new(
            [
                new("name", new Scalar(adjustment.Name, place) { IsCell = true }),
                new("reason", new Scalar(string.Join("\n", adjustment.Reasons), place) { IsCell = true }),
                new(Names.Kebab($"{kind}"), new Sequence([.. positions.Select(CellAt)], place)),
            ],
            place
        );

        // An amount that says no more is on the terms of the price that it is added to.
        Scalar CellAt(int at)
        {
            var value = adjustment.ValueAt(at);
            var cell = line.Cells[at];
            if (kind == StageKind.Percent)
                return Percentage(value, cell.Place);
            var number = new Scalar(value.ToString("G15", CultureInfo.InvariantCulture), cell.Place)
            {
                IsCell = true,
                Number = value,
                Heading = line.Title,
            };
            return kind == StageKind.Factor
                ? number
                : number with
                {
                    Unit = line.UnitsAt(at).Currency ?? sheet.Price.UnitsAt(at).Currency,
                    WithVat = cell.Numeral?.Units.WithVat
                        ?? line.Header.Units.WithVat
                        ?? sheet.Price.Header.Units.WithVat,
                };
        }
    }

    private static Scalar Percentage(double share, Place place) =>
        new((share * 100).ToString("G15", CultureInfo.InvariantCulture) + "%", place)
        {
            IsCell = true,
            Number = Math.Round(share, 14),
        };
}
