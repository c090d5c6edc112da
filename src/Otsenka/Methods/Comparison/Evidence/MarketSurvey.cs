using MathNet.Numerics.Statistics;
using Otsenka.Figures;
using Otsenka.Markets;
using Otsenka.Tables;
using Otsenka.Wording;

namespace Otsenka.Methods.Comparison;

/// <summary>Describes the listings for the analysis of the market: their number, dates, places and prices.</summary>
internal sealed class MarketSurvey(Worksheet sheet, Listings listings)
{
    private const int MostPlaces = 6;
    private const int MostListed = 200;

    // A price this many times off the median of its year would squash the chart.
    private const double Stray = 4;

    private readonly ListingColumns columns = ListingColumns.Of(listings.Table);
    private readonly Column? years = listings.Table[Role.Year];

    private static TextBook Texts => TextBook.Common;

    private Unit Money => Unit.Money(listings.Currency ?? sheet.Case.Currency);

    /// <param name="rows">The listings that were studied.</param>
    /// <param name="alike">Those of them whose prices are set out.</param>
    /// <param name="which">A sentence that says which those are.</param>
    /// <param name="value">The subject's value.</param>
    public void Show(int[] rows, int[] alike, Text which, Figure value) => sheet.ShowIn(Placing.Market, () =>
        {
            Text?[] sentences = [Texts["survey.count", rows.Length], Dates(rows), Places(rows), which];
            sheet.Add(new Note(Text.Join(" ", sentences.OfType<Text>())));
            ShowPrices(Array.FindAll(alike, row => double.IsFinite(TimeOf(row))), value);
        });

    /// <summary>Lists among the statistics the listings that the value rests on, with the traits that were read.</summary>
    public void List(int[] rows, IEnumerable<Column> traits) =>
        sheet.ShowIn(Placing.Statistics, () =>
            sheet.Add(
                rows.Length > MostListed
                    ? new Note(Texts["survey.too-many", rows.Length])
                    : ListOf([.. rows.Order()], traits)
            )
        );

    private Grid ListOf(int[] rows, IEnumerable<Column> traits)
    {
        var table = listings.Table;
        var described = new[] { table[Role.Make], table[Role.Model], years ?? table[Role.Age] }
            .OfType<Column>()
            .Union(traits);
        (Text Heading, Func<int, object?> Cell)[] parts =
        [
            (Texts["survey.number"], row => Array.IndexOf(rows, row) + 1),
            .. described.Select(Describe),
            (Texts["offer.price", Money], row => Cell.Amount(listings.Prices[row])),
            (Texts["comparables.date"], row => columns.DateOf(row)),
            (Texts["comparables.link"], columns.LinkOf),
        ];
        parts = Array.FindAll(parts, part => rows.Any(row => part.Cell(row) is not null));
        return new(
            Texts["survey.list"],
            [.. parts.Select(part => part.Heading)],
            [
                .. rows.Select(row =>
                    GridRow.Of(parts.Select(part => part.Cell(row))) with
                    {
                        Place = table.PlaceOf(row),
                    }
                ),
            ]
        );
    }

    private static (Text, Func<int, object?>) Describe(Column column) =>
        (Characteristics.LabelOf(column.Key).Name, row =>
            column is { Kind: CellKind.Number, Role: not (Role.Year or Role.Model) }
            && double.IsFinite(column.Number(row))
                ? column.Number(row)
                : ListingColumns.TextOf(column, row)
        );

    private Text Dates(int[] rows)
    {
        DateOnly[] dates = [.. rows.Select(columns.DateOf).OfType<DateOnly>()];
        if (dates.Length == 0)
            return Texts["survey.undated"];
        var span = Span(dates);
        return dates.Length == rows.Length
            ? span
            : Text.Join(" ", [span, Texts["survey.some-undated", rows.Length - dates.Length]]);
    }

    /// <summary>A sentence on the first and the last of some dates.</summary>
    public static Text Span(DateOnly[] dates) =>
        dates.Min() == dates.Max()
            ? Texts["survey.one-date", dates[0]]
            : Texts["survey.dates", dates.Min(), dates.Max()];

    private Text? Places(int[] rows) => Places([.. rows.Select(row => ListingColumns.TextOf(columns.Location, row))]);

    /// <summary>A sentence on the commonest places, from the place of each offer; null where none has one.</summary>
    public static Text? Places(string?[] places)
    {
        var groups = places
            .OfType<string>()
            .GroupBy(place => place, StringComparer.OrdinalIgnoreCase)
            .OrderByDescending(group => group.Count())
            .ToList();
        if (groups.Count == 0)
            return null;
        List<Text> parts = [.. groups.Take(MostPlaces).Select(same => Texts["survey.place", same.Key, same.Count()])];
        if (groups.Count > MostPlaces)
            parts.Add(Texts["survey.other-places", groups.Skip(MostPlaces).Sum(group => group.Count())]);
        if (places.Contains(null))
            parts.Add(Texts["survey.no-place", places.Count(place => place is null)]);
        return Texts["survey.places", Text.Join("; ", parts)];
    }

    // The year of make, or the age in whole years where the listings give no year.
    private double TimeOf(int row) => Math.Floor(years?.Number(row) ?? listings.Ages[row]);

    private double? TimeOfSubject()
    {
        var year = sheet.Case.Subject["year"]?.Number?.Peek;
        var age = sheet.Case.Subject["age"]?.Number?.Peek;
        var now = sheet.Case.Date.Year;
        var time = years is null ? age ?? now - year : year ?? now - age;
        return time is null ? null : Math.Floor(time.Value);
    }

    private void ShowPrices(int[] rows, Figure value)
    {
        if (rows.Length == 0)
            return;
        var prices = rows.ToLookup(TimeOf, row => listings.Prices[row]);
        var medians = new SortedDictionary<double, double>(
            prices.ToDictionary(year => year.Key, year => year.Median())
        );
        var own = TimeOfSubject();
        var axis = Texts[years is null ? "survey.age" : "survey.year"];
        var title = Texts[years is null ? "survey.by-age" : "survey.by-year"];
        sheet.Add(
            new Grid(
                title,
                [
                    axis,
                    Texts["survey.offers"],
                    Texts["survey.least", Money],
                    Texts["survey.median", Money],
                    Texts["survey.most", Money],
                ],
                [.. medians.Select(year => RowOf(year.Key, [.. prices[year.Key]], year.Key == own))]
            )
        );

        var points = rows.Select(row => new Point(TimeOf(row), listings.Prices[row]))
            .ToLookup(point => Math.Abs(Math.Log(point.Y / medians[point.X])) > Math.Log(Stray));
        List<Series> series =
        [
            new(Texts["survey.points"], SeriesKind.Points, points[false]),
            new(Texts["survey.strays"], SeriesKind.Unused, points[true]),
        ];
        if (medians.Count > 1)
            series.Add(new(Texts["survey.line"], SeriesKind.Line, medians.Select(at => new Point(at.Key, at.Value))));
        if (own is { } time && value.Unit == Money)
        {
            // The line finds the subject where a crowd of listings hides its mark.
            Point[] level = [new(medians.Keys.First(), value.Peek), new(medians.Keys.Last(), value.Peek)];
            if (medians.Count > 1)
                series.Add(new(Texts["survey.level"], SeriesKind.Line, level));
            series.Add(new(Texts["survey.subject"], SeriesKind.Highlight, [new(time, value.Peek)]));
        }
        series.RemoveAll(one => !one.Points.Any());
        sheet.Add(new Chart(title, axis, Texts["offer.price", Money], series));
    }

    private static GridRow RowOf(double time, double[] prices, bool isOfSubject)
    {
        var name = Text.Plain($"{(int)time}");
        return GridRow.Of(
            isOfSubject ? Texts["survey.own-year", name] : name,
            prices.Length,
            Cell.Amount(prices.Min()),
            Cell.Amount(prices.Median()),
            Cell.Amount(prices.Max())
        ) with
        {
            Style = isOfSubject ? RowStyle.Strong : RowStyle.Normal,
        };
    }
}
