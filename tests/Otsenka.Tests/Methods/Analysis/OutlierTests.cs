using Otsenka.Cases;
using Otsenka.Figures;
using Otsenka.Methods;
using Otsenka.Statistics;
using Otsenka.Wording;

namespace Otsenka.Tests.Methods.Analysis;

public class OutlierTests
{
    // Kovalev, table 5.1.1, with 0.661 for the misprinted 0.551. Dixon interpolated his table, and its third decimal is
    // not exact.
    [Theory]
    [InlineData(1, 0, 3, 0.941, 0.765, 0.642, 0.560, 0.507)]
    [InlineData(1, 1, 4, 0.955, 0.807, 0.689, 0.610)]
    [InlineData(2, 0, 4, 0.967, 0.845, 0.736, 0.661)]
    public void Dixons_limits_agree_with_the_printed_table(
        int suspects,
        int skipped,
        int smallest,
        params double[] printed
    ) =>
        Assert.All(printed.Index(), cell =>
            Assert.Equal(cell.Item, CriticalValues.Dixon(smallest + cell.Index, suspects, skipped, 0.05), 0.0045)
        );

    // For three values the tail is (3/π)·atan(√3·(1 − r) / (1 + r)).
    [Theory, InlineData(0.001), InlineData(0.05), InlineData(0.2)]
    public void Dixons_limit_for_three_prices_agrees_with_its_closed_form(double significance)
    {
        var r = CriticalValues.Dixon(3, 1, 0, significance);
        Assert.Equal(significance, 3 / Math.PI * Math.Atan(Math.Sqrt(3) * (1 - r) / (1 + r)), 1e-6);
    }

    [Theory, InlineData(1, 0), InlineData(1, 1), InlineData(2, 0)]
    public void One_simulated_sample_of_thirty_in_twenty_passes_Dixons_limit(int suspects, int skipped)
    {
        var limit = CriticalValues.Dixon(30, suspects, skipped, 0.05);
        Assert.Equal(
            0.05,
            Simulated(30, 10_000).Average(x => (x[^1] - x[^(1 + suspects)]) / (x[^1] - x[skipped]) > limit ? 1 : 0),
            0.007
        );
    }

    [Theory, InlineData(7, 1.938), InlineData(6, 1.822)]
    public void Grubbss_limits_are_those_for_divisor_n_minus_one(int count, double limit) =>
        Assert.Equal(limit, CriticalValues.Grubbs(count, 0.05), 0.0005);

    [Fact]
    public void The_Tietjen_Moore_limits_are_the_simulated_5_percent_points() =>
        Assert.All(Preset.Named("TietjenMooreLimits").Rows, row =>
        {
            var (suspects, count, limit) = (
                (int)Typed.Number(row["suspects"])!,
                (int)Typed.Number(row["count"])!,
                Typed.Number(row["limit"])!.Value
            );
            double[] ratios =
            [
                .. Simulated(count, 6000)
                    .Select(x => Squares(Nearest(x, x.Average())[..^suspects]) / Squares(x))
                    .Order(),
            ];
            Assert.InRange(limit, ratios[240] - 0.0005, ratios[360] + 0.0005);

            static double[] Nearest(double[] x, double mean) => [.. x.OrderBy(value => Math.Abs(value - mean))];
        });

    [Fact]
    public void Dixon_excludes_67_and_keeps_110() =>
        Assert.Equal(
            [0.8372, 0.1395],
            Statistics(Test("67, 103, 104, 110", "dixon").Gives(105.667, 0.0005).Warns("outliers-excluded"), 4)
        );

    [Fact]
    public void Tietjen_Moore_excludes_67_by_a_hair() =>
        Assert.Equal([0.024928], Statistics(Test("67, 103, 104, 110", "tietjen-moore").Gives(105.667, 0.0005), 6));

    [Fact]
    public void Grubbs_excludes_326_and_then_nothing() =>
        Assert.Equal(
            [2.254, 1.768],
            Statistics(Test("252, 249, 250, 254, 326, 244, 252", "grubbs").Gives(1501.0 / 6), 3)
        );

    [Theory]
    [InlineData("40, 100, 101, 102, 103, 170", "dixon-both-ends")]
    [InlineData("100, 101, 102, 103, 169, 170", "dixon-pair")]
    [InlineData("40, 100, 101, 102, 103, 170", "tietjen-moore, suspects: 2")]
    public void Two_outliers_that_hide_each_other_need_their_own_test(string prices, string test)
    {
        Test(prices, test).Gives(101.5);
        Assert.DoesNotContain(Test(prices, "dixon").Warnings, warning => warning.Code == "outliers-excluded");
    }

    [Fact]
    public void Tied_prices_are_warned_of() =>
        Test("100, 100, 101", "dixon").Warns("outliers-excluded", "tied-prices", "sample-has-no-scatter");

    [Fact]
    public void Three_suspects_are_warned_of() =>
        Test("100, 101, 102, 103, 104, 105", "tietjen-moore, suspects: 3").Warns("many-suspects");

    [Fact]
    public void A_case_may_give_its_own_limits() =>
        Test("67, 103, 104, 110", "tietjen-moore, significance: 1%, limits: [{ suspects: 1, count: 4, limit: 0.004 }]")
            .Gives(96);

    [Theory]
    [InlineData("too-few-for-test", "1, 2", "grubbs")]
    [InlineData("too-few-for-test", "1, 2, 3", "dixon-pair")]
    [InlineData("nothing-to-test", "5, 5, 5", "grubbs")]
    [InlineData("no-tabulated-limit", "1, 2, 3", "tietjen-moore, suspects: 2")]
    [InlineData("tabulated-level-only", "1, 2, 3", "tietjen-moore, significance: 1%")]
    [InlineData("test-leaves-too-few", "1, 1, 9, 9", "dixon-pair")]
    public void A_test_that_does_not_apply_is_refused(string code, string prices, string test) =>
        Step.Refuses(code, () => Test(prices, test));

    [Fact]
    public void Dixon_stops_at_thirty_prices() =>
        Step.Refuses("too-many-for-test", () => Test(string.Join(", ", Enumerable.Range(1, 31)), "dixon"));

    [Fact]
    public void Direct_comparison_takes_the_same_checks() =>
        Step.Run(
                "direct-comparison",
                """
                checks: { outliers: dixon }, comparables: [{ price: 67 }, { price: 104 }, { price: 104 },
                { price: 100, factors: { condition: 1.09 } }]
                """
            )
            .Gives(105.667, 0.0005)
            .Warns("outliers-excluded", "adjustments-diverge");

    private static StepResult Test(string prices, string test) =>
        SampleSummaryTests.Summary(prices, $", checks: {{ outliers: {test} }}");

    private static IEnumerable<double> Statistics(StepResult step, int decimals) =>
        step.Sheet.Exhibits.OfType<Grid>().First().Rows.Select(row => Math.Round(row.Cells[1].Number!.Value, decimals));

    private static double Squares(double[] x) => x.Sum(value => value * value) - x.Sum() * x.Average();

    private static IEnumerable<double[]> Simulated(int count, int samples) =>
        new MathNet.Numerics.Distributions.Normal(new Random(1))
            .Samples()
            .Chunk(count)
            .Take(samples)
            .Select(sample => sample.Order().ToArray());
}
