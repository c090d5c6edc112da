using Otsenka.Cases;
using Otsenka.Figures;
using static System.FormattableString;
using static Otsenka.Tests.Methods.Comparison.Offered;

namespace Otsenka.Tests.Methods.Aircraft;

// Expected values: Kovalev, appendices 2.7 to 2.9, recomputed.
public class AircraftValueTests
{
    private const string Comparison = "aircraft-comparison",
        Seats = "airliner-seat-price";

    // The book gives only the ratios 0.60, 0.25 and 0.47 of what wear leaves; these degrees of wear have them.
    [Fact]
    public void Salvage_leaves_the_price_before_any_factor()
    {
        var step = Step.Run(
                Comparison,
                """
                wear: 85%, salvage: 1548, comparables: [
                  { price: 10000, salvage: 600, wear: 75%, factors: { time: 1.07, market: 1.3 } },
                  { price: 39000, salvage: 1548, wear: 40%, factors: { terms: 0.8, time: 1.07, market: 1.3 } },
                  { price: 15500, salvage: 1548, wear: 0.6808510638, factors: { time: 1.06, market: 1.3 } }]
                """
            )
            .Gives(10_648.18)
            .Warns();
        Assert.Equal(
            [9_393.24, 11_967.15, 10_584.15],
            step.Value.Lineage()
                .Where(figure => figure.Label?.Key == "adjusted-price")
                .Select(figure => Math.Round(figure.Value, 2))
        );
        Assert.Equal(new(KindOfValue.Market, null, Approach.Comparison), step.Basis);
    }

    // 0.75 × (100 + 10) + 0.25 × (100 + 10 + 20).
    [Fact]
    public void Comparables_may_be_weighted() => Compare("110 50% 10 75%; 210 0 10 25% 20").Gives(115).Warns();

    [Theory]
    [InlineData("too-few-comparables", "110 50% 10")]
    [InlineData("comparable-worn-out", "110 50% 10; 110 96% 10")]
    [InlineData("price-within-salvage", "110 50% 10; 110 50% 110")]
    [InlineData("comparable-unweighted", "110 50% 10 1; 110 50% 10")]
    [InlineData("adjusted-to-nothing", "110 50% 10; 110 50% 10 - -110")]
    [InlineData("put-to-other-use", "110 50% 10; 110 50% 10 - - yes")]
    public void Refuses_a_comparable_that_says_nothing(string code, string rows) =>
        Step.Refuses(code, () => Compare(rows));

    // 150 × (30 + 10.83 × 18) and 300 × (30 + 11.33 × 40) thousand dollars.
    [Theory]
    [InlineData("seats: 150, aisles: 1, type-year: 1988", 33_741_000, "dated-fit")]
    [InlineData("seats: 300, aisles: 2, type-year: 2010", 144_960_000, "dated-fit", "type-after-data")]
    public void A_seat_is_dearer_in_a_newer_type(string inputs, double price, params string[] codes) =>
        Step.Run(Seats, inputs).Gives(price).Warns(codes);

    [Fact]
    public void The_seat_price_is_in_dollars_and_starts_in_1970()
    {
        const string Type = "seats: 100, aisles: 1, type-year: 1970";
        Step.RunCase($"rates: {{ base: BYN, USD: 3 }}\nsteps:\n  a: {{ method: {Seats}, {Type} }}", currency: "BYN")
            .Steps[0]
            .Gives(9e6);
        Step.Refuses("missing-rate", () => Step.Run(Seats, Type, currency: "BYN"));
        Step.Refuses("out-of-range", Seats, "seats: 100, aisles: 1, type-year: 1969");
        Step.Refuses("expected-whole", Seats, "seats: 100, aisles: 1.5, type-year: 1980");
    }

    // The book discounts each month but the first at 1%, which is 12.6825% a year.
    [Theory, InlineData("12.682503%", 844.56), InlineData("12%", 852.81)]
    public void The_income_of_the_Tu_154_sets_a_ceiling(string monthlyRate, double value)
    {
        double[] months =
        [
            47.73,
            47.77,
            53.07,
            68.93,
            74.23,
            74.27,
            74.30,
            74.33,
            69.09,
            53.31,
            48.07,
            48.10,
            50.61,
            50.65,
            56.20,
            72.80,
            78.35,
            78.39,
            78.42,
            78.45,
            72.97,
            56.43,
            50.95,
            50.98,
        ];
        (double Income, double Outlay)[] years =
        [
            (778.46, 578.96),
            (803.62, 21.96),
            (829.27, 0),
            (855.41, 0),
            (415.82, 636.58 + 1_178.85),
            (909.25, 0),
            (1_003.58, 0),
            (965.24, 0),
            (510.89, 0),
        ];
        var forecast = months
            .Select(
                (income, i) =>
                    Invariant($"{{ time: {(i == 0 ? 0 : (i + 1) / 12.0)}, income: {income}, rate: {monthlyRate} }}")
            )
            .Concat(
                years.Select(
                    (year, i) => Invariant($"{{ time: {i + 3}, income: {year.Income}, outlay: {year.Outlay} }}")
                )
            );
        Step.Run(
                "aircraft-income",
                $"rate: 12%, flows: nominal, spares: 0, initial-outlay: 2585, forecast: [{string.Join(", ", forecast)}]"
            )
            .Gives(value, 0.01)
            .Gives("ceiling", 1.2 * value, 0.012)
            .Warns("long-forecast");
    }

    [Theory]
    [InlineData("ceiling: 27, max-deviation: 20%", 12.55)]
    [InlineData("ceiling: 12, max-deviation: 20%", 12, "ceiling-binds")]
    [InlineData("max-deviation: 10%", 12.55, "result-far-from-mean")]
    public void The_conclusion_is_the_mean_under_the_ceiling(string limits, double value, params string[] codes) =>
        Step.Run(
                "reconciliation",
                $$"""
                {{limits}}, results: [{ approach: cost, value: 14.3, weight: 50%, reason: Equal },
                  { approach: income, value: 22.5, exclude: Ceiling },
                  { approach: comparison, value: 10.8, weight: 50%, reason: Equal }]
                """
            )
            .Gives(value)
            .Gives("deviation", 0.139, 5e-4)
            .Warns(codes);

    private static StepResult Compare(string rows) =>
        Step.Run(Comparison, $"wear: 50%, salvage: 10, {Rows("price wear salvage weight extras other-use", rows)}");
}
