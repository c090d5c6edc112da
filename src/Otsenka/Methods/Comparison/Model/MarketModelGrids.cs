using Otsenka.Figures;
using Otsenka.Markets;
using Otsenka.Markets.Model;
using Otsenka.Wording;

namespace Otsenka.Methods.Comparison;

/// <summary>
/// Shows what the market model found: its factors, the nearest listings, the trend and the years ahead.
/// </summary>
internal sealed class MarketModelGrids(Worksheet sheet, Listings listings, Explanation explanation)
{
    // Factors nearer to 1 than this are shown as one.
    private const double Slight = 0.005;

    // A factor nearer to 1 than this is printed as 1.
    private const double Unseen = 0.00005;

    // Price levels within this share of one another need no table.
    private const double Steady = 0.03;

    private readonly Text solver = sheet.Texts["model-solver", listings.Count];

    public Figure Solved(string key, double value, object? index = null) =>
        sheet.Solved(key, value, Unit.None, solver, index);

    /// <summary>The base price times the factors, on the terms of the listings.</summary>
    public Figure Factors()
    {
        var basePrice = sheet.Show(
            InCaseCurrency(sheet.Solved("base-price", explanation.BasePrice, Money, solver), null)
        );
        sheet.Note("base-price-explained");
        var joins = explanation.Factors.Count(IsSlight) > 1;
        var factors = explanation.Factors.ToLookup(factor => !joins || !IsSlight(factor));
        List<(Text Name, Figure Figure, Text From, Text To)> rows =
        [
            .. factors[true].Select((factor, i) => (factor.Name, Factor(factor, $"{i + 1}"), factor.From, factor.To)),
        ];
        if (factors[false].Any())
        {
            var names = sheet.Texts["other-differences"];
            rows.Add(
                (
                    names,
                    Figure.Leaf(
                        Together(factors[false]),
                        Unit.None,
                        new("k-other", names, "k", $"{rows.Count + 1}"),
                        Origin
                    ),
                    Text.Empty,
                    Text.Empty
                )
            );
        }
        sheet.Grid(
            "price-factors",
            ["factor-name", "typical-asset", "valued-asset", "factor-value"],
            rows.Select(row => GridRow.Of(row.Name, row.From, row.To, row.Figure))
        );
        if (joins)
            sheet.Note("factors-merged", factors[false].Select(factor => WithoutUnit(factor.Name)));
        return sheet.Show("listed-value", Figure.Product([basePrice, .. rows.Select(row => row.Figure)]));
    }

    /// <summary>
    /// A column for each listing; for each way in which any differs from the subject, a row of what it has and a row of
    /// factors. The <paramref name="common"/> factors apply to them all. Returns the adjusted prices.
    /// </summary>
    public Figure[] Nearest(Figure[] common)
    {
        var nearest = explanation.Nearest;
        PriceFactor[] shown =
        [
            .. nearest
                .SelectMany(listing => listing.Factors)
                .GroupBy(factor => factor.Key)
                .Where(same =>
                    same.Key is "age" or "mileage" or "hours"
                    || same.Any(factor => Math.Abs(factor.Value - 1) >= 4 * Slight)
                )
                .Select(same => same.First())
                .OrderBy(Rank),
        ];
        var adjusted = shown.Where(factor => nearest.Any(listing => Moves(listing, factor.Key))).ToArray();
        var columns = nearest.Select((listing, i) => Adjust(listing, i + 1, adjusted, common)).ToList();
        GridRow Row(Text name, object? subject, IEnumerable<object?> cells) => GridRow.Of([name, subject, .. cells]);
        List<GridRow> rows =
        [
            .. nearest.All(listing => listing.Name == "")
                ? []
                : new[] { Row(sheet.Texts["listing-name"], null, nearest.Select(listing => listing.Name)) },
            Row(sheet.Texts["listing-price"], null, columns.Select(column => column.Price)),
        ];
        foreach (var factor in shown)
        {
            if (factor.Key != "model")
                rows.Add(
                    Row(
                        factor.Name,
                        factor.To,
                        nearest.Select(listing =>
                            listing.Factors.FirstOrDefault(own => own.Key == factor.Key)?.From ?? factor.To
                        )
                    )
                );
            if (Array.IndexOf(adjusted, factor) is >= 0 and var f)
                rows.Add(Row(NameOf(factor), null, columns.Select(column => column.Factors[f])));
        }
        if (columns.Exists(column => column.Factors[^1] is not null))
            rows.Add(Row(sheet.Texts["other-factors"], null, columns.Select(column => column.Factors[^1])));
        foreach (var factor in common)
            rows.Add(Row(factor.Label!.Name, null, columns.Select(_ => factor)));
        rows.Add(
            Row(sheet.Texts["adjusted-price"], null, columns.Select(column => column.Adjusted)) with
            {
                Style = RowStyle.Strong,
            }
        );
        sheet.Grid(
            "nearest-grid",
            ["factor-name", "valued-asset", .. nearest.Select((_, i) => sheet.Texts["offer.numbered", i + 1])],
            rows
        );
        foreach (var meter in adjusted.Where(factor => factor.Key is "mileage" or "hours"))
        {
            if (
                nearest
                    .SelectMany(listing => listing.Factors)
                    .Any(own => own.Key == meter.Key && Math.Abs(own.Value - 1) < Unseen)
            )
                sheet.Note("flat-use", WithoutUnit(meter.Name));
        }
        var unadjusted = shown.Except(adjusted).Select(factor => WithoutUnit(factor.Name)).ToList();
        if (unadjusted.Count > 0)
            sheet.Note("slight-differences", unadjusted);
        sheet.Note(
            "nearest-are-a-check",
            sheet.Name("nearest-median", Figure.Median(columns.Select(column => column.Adjusted)))
        );
        var evidence = ListingColumns.Of(listings.Table);
        var comparables = nearest.Select((listing, i) => evidence.Comparable(listing.Row, i + 1, columns[i].Price));
        EvidenceTable.Show(sheet, comparables.Select(row => EvidenceTable.Of(row, isUsed: true)));
        return [.. columns.Select(column => column.Adjusted)];
    }

    public void Trend(IReadOnlyList<(DateOnly Date, double Level)> trend)
    {
        if (trend.Count == 0)
            return;
        var range = trend.Max(point => point.Level) / trend.Min(point => point.Level) - 1;
        if (range < Steady)
            sheet.Note(
                "survey.steady",
                trend[0].Date,
                trend[^1].Date,
                MeanPrice.Percent(Math.Ceiling(range * 1000) / 1000)
            );
        else
            sheet.Grid(
                "price-trend",
                ["trend-date", "trend-level"],
                trend.Select(point => GridRow.Of(point.Date, Math.Round(point.Level, 3)))
            );
    }

    public void Error(ModelError error) =>
        sheet.Note(
            "survey.model-error",
            error.Count,
            MeanPrice.Percent(error.Median),
            MeanPrice.Percent(error.WithinTenth),
            MeanPrice.Percent(error.WithinFifth)
        );

    /// <summary>The value after each further year, as a share of today's <paramref name="value"/>.</summary>
    public void Ahead(Figure value, Estimate[] estimates)
    {
        var today = explanation.Estimate.Price!.Value.Value;
        sheet.Grid(
            "values-ahead",
            ["years-on", "share-kept", "value-ahead", "price-low", "price-high"],
            estimates.Select(
                (estimate, i) =>
                {
                    var price = estimate.Price!.Value;
                    var years = i + 1;
                    var kept = sheet.Solved("share-kept", price.Value / today, Unit.Share, solver, years);
                    var later = sheet.Name("value-ahead", value * kept, index: years);
                    if (years == estimates.Length)
                        sheet.Name("future-value", later);
                    return GridRow.Of(
                        years,
                        kept,
                        later,
                        sheet.Name(
                            "price-low",
                            later * Solved("low-share", price.Low / price.Value, years),
                            index: years
                        ),
                        sheet.Name(
                            "price-high",
                            later * Solved("high-share", price.High / price.Value, years),
                            index: years
                        )
                    );
                }
            )
        );
        sheet.Note("ahead-caveat");
        sheet.WarnIf(
            estimates[^1].Notes.Any(note => note.Code == "outside-data" && !explanation.Estimate.Notes.Contains(note)),
            "ahead-outside-data"
        );
    }

    private Unit Money => sheet.Case.MoneyIn(listings.Currency);

    private Origin Origin => new(OriginKind.Solver, Source: solver);

    private static bool Moves(NearListing listing, string key) =>
        listing.Factors.Any(factor => factor.Key == key && !IsSlight(factor));

    // «Возраст, лет» names a property, and a factor has no unit.
    private static Text WithoutUnit(Text name) => new(language => name.In(language).Split(", ")[0]);

    private Text NameOf(PriceFactor factor) => sheet.Texts["factor-for", WithoutUnit(factor.Name)];

    private static bool IsSlight(PriceFactor factor) => Math.Abs(factor.Value - 1) < Slight;

    private static double Together(IEnumerable<PriceFactor> factors) =>
        factors.Aggregate(1.0, (product, factor) => product * factor.Value);

    private static int Rank(PriceFactor factor) =>
        factor.Key switch
        {
            "model" => 0,
            "age" => 1,
            "mileage" or "hours" => 2,
            _ => 3,
        };

    private Figure Factor(PriceFactor factor, string index) =>
        Figure.Leaf(factor.Value, Unit.None, new($"k-{factor.Key}", NameOf(factor), "k", index), Origin);

    private Figure InCaseCurrency(Figure price, Place? place) =>
        price.Unit == sheet.Case.Money
            ? price
            : sheet.Case.Rates.Convert(price, sheet.Case.Currency, place).Named(price.Label!);

    // The factors are those shown, null where the listing does not differ, and last all others as one.
    private (Figure Price, Figure?[] Factors, Figure Adjusted) Adjust(
        NearListing listing,
        int number,
        PriceFactor[] shown,
        Figure[] common
    )
    {
        var place = listings.Table.PlaceOf(listing.Row);
        var price = InCaseCurrency(
            Figure.Leaf(listing.Price, Money, sheet.Label("listing-price", number), new(OriginKind.Input, place)),
            place
        );
        PriceFactor[] others = [.. listing.Factors.ExceptBy(shown.Select(factor => factor.Key), factor => factor.Key)];
        Figure?[] factors =
        [
            .. shown.Select(
                (factor, f) =>
                    listing.Factors.FirstOrDefault(own => own.Key == factor.Key) is { } own
                        ? Factor(own, $"{number},{f + 1}")
                        : null
            ),
            others.Length == 0 ? null : Solved("other-factors", Together(others), number),
        ];
        return (
            price,
            factors,
            sheet.Name("adjusted-price", Figure.Product([price, .. factors, .. common]), index: number)
        );
    }
}
