using Otsenka.Figures;
using Otsenka.Tables.Reading;
using Otsenka.Wording;

namespace Otsenka.Methods.Comparison;

/// <summary>A column of the grid of comparables, with its cell in the subject's row.</summary>
internal sealed record ResultColumn(Text Heading, Func<Offer, object?> Cell, object? Subject = null);

/// <summary>The comparables of one step. A method drops those it must, then shows the grid.</summary>
internal sealed class Offers(Worksheet sheet, Allowance allows, IEnumerable<Offer> offers)
{
    private const int FreshMonths = 6;

    // What bears on any price, and so is shown even where the subject does not state it.
    private static readonly string[] Measured = ["year", "age", "mileage", "hours", "wear"];

    public IReadOnlyList<Offer> All { get; } = [.. offers];

    public Offer[] Used => [.. All.Where(offer => offer.IsUsed)];

    /// <summary>What a result from these prices allows for.</summary>
    public Allowance Allows => Used.Aggregate(allows, (all, offer) => all | offer.Price.Allows) & ~Allowance.VatRemoved;

    /// <summary>What a margin is multiplied by, where the adjustments were fitted to these very prices.</summary>
    public Figure? Widening { get; init; }

    /// <summary>The comparables that a user listed, with warnings where their dates do not fit.</summary>
    public static Offers Checked(Worksheet sheet, Allowance allows, IEnumerable<Offer> offers)
    {
        var listed = new Offers(sheet, allows, offers);
        listed.CheckDates();
        return listed;
    }

    /// <param name="isIndexed">Whether a comparable's price has been brought to the date of valuation.</param>
    public void CheckDates(Func<Comparable, bool>? isIndexed = null)
    {
        var day = sheet.Case.Date;
        var used = Used;
        Text[] stale =
        [
            .. used.Where(offer => offer.Row.Date?.AddMonths(FreshMonths) < day && isIndexed?.Invoke(offer.Row) != true)
                .Select(offer => offer.Row.Title),
        ];
        Text[] later = [.. used.Where(offer => offer.Row.Date > day).Select(offer => offer.Row.Title)];
        sheet.WarnIf(stale.Length > 0, "stale-comparables", stale, FreshMonths);
        sheet.WarnIf(later.Length > 0, "comparables-after-date", later, day);
        CheckWithdrawn(used);
    }

    /// <summary>
    /// Shows every comparable under the subject. With no <paramref name="elements"/>, it shows the properties that both
    /// have.
    /// </summary>
    public void Show(IReadOnlyList<string>? elements = null, params ResultColumn[] findings)
    {
        var subject = sheet.Case.Subject;
        elements ??=
        [
            .. subject
                .Select(item => item.Key)
                .Union(Measured, StringComparer.OrdinalIgnoreCase)
                .Where(key => All.Any(offer => offer.Row.Properties[key] is not null)),
        ];
        ResultColumn[] adjustments =
        [
            .. Terms(offer => offer.Before),
            .. Terms(offer => offer.Factors),
            .. Terms(offer => offer.After),
        ];
        ResultColumn[] columns =
        [
            new(sheet.Texts["offer.number"], offer => offer.Row.Title, sheet.Texts["subject"]),
            .. elements.Select(key => new ResultColumn(
                Characteristics.LabelOf(key).Name,
                offer => CellOf(offer.Row.Properties[key]),
                CellOf(subject[key])
            )),
            new(sheet.Texts["offer.price", sheet.Case.Money], offer => offer.Row.Price),
            .. adjustments,
            new(sheet.Texts["adjusted-price"], offer => adjustments.Length > 0 ? offer.Price : null),
            .. findings,
            new(sheet.Texts["offer.status"], offer => offer.Reason ?? sheet.Texts["offer.used"]),
        ];
        columns = [.. columns.Where(column => All.Any(offer => column.Cell(offer) is not null))];

        var rows = All.Select(offer =>
            offer.Row.Shown(columns.Select(column => column.Cell(offer))) with
            {
                Style = offer.IsUsed ? RowStyle.Normal : RowStyle.Unused,
            }
        );
        if (elements.Any(key => subject[key] is not null))
            rows = rows.Prepend(GridRow.Of(columns.Select(column => column.Subject)) with { Style = RowStyle.Strong });
        sheet.Grid("comparables", columns.Select(column => column.Heading), rows);
        EvidenceTable.Show(sheet, All.Select(offer => EvidenceTable.Of(offer.Row, offer.IsUsed)));
    }

    /// <summary>
    /// Plots the adjusted prices over <paramref name="lines"/>. A comparable whose <paramref name="x"/> is null is left
    /// off.
    /// </summary>
    public void Chart(Text axis, Func<Offer, double?> x, params Series[] lines)
    {
        Point[] Points(bool used) =>
            [
                .. All.Where(offer => offer.IsUsed == used && x(offer) is not null)
                    .Select(offer => offer.At(x(offer)!.Value)),
            ];
        Series[] series =
        [
            .. lines.Where(line => line.Kind != SeriesKind.Highlight),
            new(sheet.Texts["comparables"], SeriesKind.Points, Points(used: true)),
            new(sheet.Texts["offer.dropped"], SeriesKind.Unused, Points(used: false)),
            .. lines.Where(line => line.Kind == SeriesKind.Highlight),
        ];
        sheet.Add(
            new Chart(
                sheet.Texts["offer.chart"],
                axis,
                sheet.Texts["offer.price", sheet.Case.Money],
                [.. series.Where(one => one.Points.Any())]
            )
        );
    }

    // Those in a table's file are told of by its reader.
    private void CheckWithdrawn(Offer[] used)
    {
        var marked = used.Select(offer => offer.Row)
            .Where(row =>
                row.Place?.IsInTableFile != true && Withdrawals.IsMarked(row.Properties[Withdrawals.Key]?.Text)
            )
            .ToList();
        sheet.WarnIf(marked.Count > 0, "offers-withdrawn", marked.Count, marked.ConvertAll(row => row.Number));
    }

    private IEnumerable<ResultColumn> Terms(Func<Offer, IReadOnlyList<Figure>> of) =>
        All.SelectMany(of)
            .Select(term => term.Label!)
            .DistinctBy(label => label.Key)
            .Select(label => new ResultColumn(label.Name, offer =>
                of(offer).FirstOrDefault(term => term.Label!.Key == label.Key)
            ));

    private static object? CellOf(Characteristic? item) =>
        item is { Number: { } number, IsName: false } ? number : item?.Text;
}
