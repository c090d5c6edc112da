using Otsenka.Figures;
using Otsenka.Markets.Comparables;
using Otsenka.Statistics;
using Otsenka.Wording;
using static Otsenka.Figures.Figure;

namespace Otsenka.Methods.Comparison;

/// <summary>
/// The mean of adjusted prices, and how far it can be trusted (Shabeka et al., chapter 1 and exercise 2).
/// </summary>
internal sealed record MeanPrice(Figure Value, Figure Variation, Figure[] Prices)
{
    /// <summary>Where the margin and the chart go.</summary>
    public Placing Details { get; init; } = Placing.Statistics;

    /// <summary>The sample deviation of the prices, where the method has shown it already.</summary>
    public Figure? Shown { get; init; }

    /// <summary>How many of the prices were dropped from the mean as extreme, and still count in the bounds.</summary>
    public int Trimmed { get; init; }

    public static MeanPrice Show(Worksheet sheet, Figure[] prices, Allowance allows, Figure? weighted = null)
    {
        var mean = sheet.Show("result", (weighted ?? Mean(prices)).Allowing(allows));
        var variation = ShowVariation(sheet, prices, mean);
        sheet.ShowStatistic("reliability-score", Max(0, 10 - 2 * variation / SampleFilter.UsualLimit), Unit.None);
        sheet.WarnIf(variation > SampleFilter.UsualLimit + 1e-12, "scattered-prices", variation);
        return new(mean, variation, prices);
    }

    public static Figure ShowVariation(Worksheet sheet, Figure[] prices, Figure mean)
    {
        // The variation is written from the prices themselves, so that it can be checked without the statistics.
        sheet.ShowStatistic("price-deviation", Deviation(prices));
        var variation = sheet.Show("price-variation", Deviation(prices) / mean, Unit.Share);
        sheet.Note("deviation-explained");
        return variation;
    }

    /// <summary>Shows the mean of every price in use, with its bounds and its chart.</summary>
    public static Figure Conclude(Worksheet sheet, Offers offers, Figure confidence)
    {
        var mean = Show(sheet, [.. offers.Used.Select(offer => offer.Price)], offers.Allows);
        mean.Bound(sheet, confidence);
        mean.Chart(sheet, offers);
        return mean.Value;
    }

    /// <summary>Drops the prices that <paramref name="filter"/> dropped, each with its reason.</summary>
    public static void Trim(Worksheet sheet, Offer[] offers, SampleFilter filter)
    {
        foreach (var (index, pass) in filter.Passes.Index())
        {
            sheet.ShowIn(Placing.Statistics, () => sheet.Note("trimming-pass", index + 1, Percent(pass.Variation)));
            foreach (var position in pass.Dropped)
                offers[position].Drop(sheet.Texts["offer.trimmed"]);
        }
    }

    /// <summary>Bounds on the mean itself, or on the price of one more such asset. Returns the margin.</summary>
    public Figure Bound(Worksheet sheet, Figure confidence, bool ofOneAsset = false, Figure? widening = null)
    {
        var count = sheet.Solved("price-count", Prices.Length, Unit.None, sheet.Texts["offer.counted"]);
        var student = sheet.Solved(
            "student-quantile",
            Sample.Student(confidence.Value, Prices.Length - 1),
            Unit.None,
            sheet.Texts["offer.student", confidence, Prices.Length - 1]
        );
        var deviation = Shown ?? sheet.Name("sample-deviation", SampleDeviation(Prices));
        var spread = Product(widening, student, deviation);
        var margin = ofOneAsset
            ? sheet.Name("price-margin", spread * Sqrt(1 + 1 / count))
            : sheet.Name("mean-margin", spread / Sqrt(count));
        sheet.Interval = new(
            sheet.Name("price-low", Max(0, Value - margin)),
            sheet.Name("price-high", Value + margin),
            confidence.Value
        )
        {
            Kind = ofOneAsset ? IntervalKind.SinglePrices : IntervalKind.Mean,
        };
        Text?[] sentences =
        [
            sheet.Texts[
                ofOneAsset ? "bounds.of-price" : "bounds.of-mean",
                margin,
                deviation,
                Precise(student),
                Prices.Length
            ],
            Widened(sheet, widening),
            Trimmed > 0 ? sheet.Texts["bounds.with-trimmed", Trimmed] : null,
        ];
        sheet.Add(new Note(Text.Join(" ", sentences.OfType<Text>())));
        sheet.ShowIn(Details, () =>
        {
            if (Shown is null)
                sheet.Show(deviation);
            sheet.Note("sample-deviation-explained");
            sheet.Show(margin);
            sheet.Show(sheet.Interval.Low);
            sheet.Show(sheet.Interval.High);
        });
        return margin;
    }

    /// <summary>The sentence on a further factor of a margin; null where there is none.</summary>
    public static Text? Widened(Worksheet sheet, Figure? widening) =>
        widening is null ? null : sheet.Texts["bounds.widened", widening.Label!.Name, Precise(widening)];

    /// <summary>A factor with the digits that a reader needs in order to repeat a margin.</summary>
    public static Text Precise(Figure factor) => new(language => factor.Digits(language, extraDigits: 2));

    public void Chart(Worksheet sheet, Offers offers) =>
        sheet.ShowIn(Details, () =>
            offers.Chart(
                sheet.Texts["offer.number"],
                offer => offer.Row.Number,
                new Series(
                    Value.Label!.Name,
                    SeriesKind.Line,
                    [new(1, Value.Value), new(offers.All.Max(offer => offer.Row.Number), Value.Value)]
                )
            )
        );

    public static Text Percent(double share) => new(language => Notation.Percent(share, language));
}
