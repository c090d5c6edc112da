using Otsenka.Figures;
using Otsenka.Markets.Comparables;

namespace Otsenka.Methods.Comparison;

/// <summary>
/// The value of a rare asset from comparables of other years: the price changes by the same share with each year of
/// make.
/// </summary>
[Method(Topic.Comparison, Work.Shabeka2010)]
public sealed record ExponentialTrend : ComparisonMethod
{
    [CalendarYear, FromSubject]
    public required Figure Year { get; init; }

    [Share(Min = 0.5, Below = 1)]
    public Figure Confidence { get; init; } = 0.95;

    private protected override Figure Calculate(Worksheet sheet)
    {
        var offers = Adjust(sheet, SampleFilter.Fewest, "year");
        var shown = MileageSensitivity is null ? ["year"] : new[] { "year", "mileage" };
        return YearTrend.Show(sheet, offers, new("year", $"{Year}", Year), Confidence, shown);
    }
}
