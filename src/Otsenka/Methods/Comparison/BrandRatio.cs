using Otsenka.Figures;
using Otsenka.Tables;

namespace Otsenka.Methods.Comparison;

/// <summary>The value of a unique asset: the ratio of two makes' new prices, carried over to the used market.</summary>
[Method(Topic.Comparison, Work.Shabeka2010)]
public sealed record BrandRatio : Method
{
    [Money]
    public required Figure MakeNewPrice { get; init; }

    [Money]
    public required Figure BenchmarkNewPrice { get; init; }

    [Money]
    public required Figure BenchmarkUsedPrice { get; init; }

    [CalendarYear]
    public Figure? BenchmarkYear { get; init; }

    public string? BenchmarkClass { get; init; }

    [Positive(Max = 10)]
    public Figure Elasticity { get; init; } = 1;

    [Factor]
    public IReadOnlyDictionary<string, Figure> Factors { get; init; } = new Dictionary<string, Figure>();

    private protected override Figure Calculate(Worksheet sheet)
    {
        var subject = sheet.Case.Subject;
        if (BenchmarkYear is not null && subject.Number("year") is { } year)
            sheet.Require(
                BenchmarkYear.Value == year.Value,
                "benchmark-differs",
                nameof(BenchmarkYear),
                BenchmarkYear,
                year
            );
        if (BenchmarkClass is not null && subject["class"]?.Text is { } own)
            sheet.Require(
                Spelling.Fold(BenchmarkClass) == Spelling.Fold(own),
                "benchmark-differs",
                nameof(BenchmarkClass),
                BenchmarkClass,
                own
            );
        sheet.Warn("least-reliable");

        var ratio = sheet.Show("new-price-ratio", MakeNewPrice / BenchmarkNewPrice);
        var brand = sheet.Show("brand-factor", Figure.Pow(ratio, Elasticity));
        return Haggling
            .Apply(sheet, BenchmarkUsedPrice, [brand, .. Factors.Values])
            .Allowing(Allowance.MarketDepreciation);
    }
}
