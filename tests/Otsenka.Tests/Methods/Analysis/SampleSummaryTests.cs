using Otsenka.Cases;
using Otsenka.Figures;

namespace Otsenka.Tests.Methods.Analysis;

// The examples are from Kovalev, 5.1 to 5.3, with exact quantiles.
public class SampleSummaryTests
{
    [Fact]
    public void The_median_and_the_mode_are_as_printed() =>
        Summary("24, 26, 27, 29, 30, 31, 31, 33, 35").Gives("median", 30).Gives("mode", 31);

    [Theory, InlineData("10, 10, 11, 11, 12", "The most frequent prices: 10"), InlineData("10, 11, 12", "no mode")]
    public void Tied_modes_are_all_named_and_none_is_invented(string prices, string words) =>
        Assert.Contains(Summary(prices).Sheet.Exhibits, exhibit =>
            exhibit is Note note && note.Text.ToString().Contains(words)
        );

    [Fact]
    public void Three_prices_pass_every_screen()
    {
        var step = Summary("103, 104, 110", ", checks: { normality: yes }")
            .Gives(105.667, 0.0005)
            .Gives("sample-deviation", 3.7859, 0.00005)
            .Gives("variation", 0.03583, 0.000005)
            .Gives("mean-margin", 18.81 / 2)
            .Gives("mean-error", 0.089, 0.00001)
            .Gives("absolute-deviation", 2.889, 0.0005)
            .Gives("normality-gap", 0.0348, 0.00005)
            .Gives("normality-limit", 0.2309, 0.00005)
            .Warns();
        Assert.Contains(step.Sheet.Exhibits, exhibit =>
            exhibit is Note note && note.Text.ToString().Contains("tells nothing")
        );
    }

    [Fact]
    public void The_error_limit_depends_on_the_confidence()
    {
        Summary("101, 110, 110, 120", ", confidence: 90%")
            .Gives(110.25)
            .Gives("sample-deviation", 7.7621, 0.00005)
            .Gives("mean-margin", 9.134, 0.0005)
            .Gives("mean-error", 0.08284, 5e-6)
            .Warns();
        Summary("101, 110, 110, 120").Gives("mean-error", 0.1120, 0.00005).Warns("mean-imprecise");
    }

    [Theory]
    [InlineData("39000, 29740, 39800, 35000", 7325, 20.41)]
    [InlineData("97800, 98000, 100000, 97500, 90000", 4781, 4.95)]
    [InlineData("155000, 157000, 163000, 163500, 155000", 5261, 3.31)]
    [InlineData("180000, 165000, 165000, 175000, 165000", 8780, 5.16)]
    [InlineData("75000, 69000, 76000, 72500", 4963, 6.79)]
    [InlineData("230000, 200000, 228000, 225000", 22253, 10.08)]
    [InlineData("425000, 440000", 95297, 22.03)]
    [InlineData("39600, 46800, 39500, 34000", 8352, 20.89)]
    [InlineData("131400, 122000, 121700, 133500, 110000", 11613, 9.39)]
    [InlineData("175000, 167000, 167000, 190000, 160000", 14249, 8.29)]
    [InlineData("62400, 55700, 52500, 54000", 6949, 12.38)]
    [InlineData("93600, 81400, 81200, 86700", 9285, 10.83)]
    [InlineData("38000, 38000, 38000, 38000, 35000", 1666, 4.45)]
    [InlineData("38990, 39200, 42500, 37692", 3259, 8.23)]
    [InlineData("48200, 48500", 1906, 3.94)]
    [InlineData("37600, 36800", 5082, 13.66)]
    [InlineData("39000, 38000, 44000, 37800", 4637, 11.68)]
    [InlineData("56400, 51000, 51000, 59000, 52800", 4398, 8.14)]
    [InlineData("53700, 56700, 56000", 3899, 7.03)]
    [InlineData("56400, 56500, 53400, 57900, 56850", 2085, 3.71)]
    [InlineData("25800, 25500", 1906, 7.43)]
    [InlineData("24000, 21000, 21500, 20500", 2474, 11.37)]
    [InlineData("45600, 38300, 47800, 39700", 7274, 16.98)]
    [InlineData("39000, 37500, 39500, 38500", 1359, 3.52)]
    [InlineData("54000, 49000, 49500, 52700, 49000", 2913, 5.73)]
    [InlineData("34700, 34000, 39500, 34500", 4085, 11.45)]
    [InlineData("92000, 93000, 85000", 10828, 12.03)]
    [InlineData("96000, 90000, 90000, 87000, 85000", 5164, 5.76)]
    [InlineData("40000, 41000, 42000", 2484, 6.06)]
    [InlineData("28200, 26000, 28000", 3022, 11.03)]
    public void The_woodworking_machines_of_table_5_3_2_recompute(string prices, double margin, double percent) =>
        Summary(prices).Gives("mean-margin", margin, 0.5).Gives("mean-error", percent / 100, 0.00005);

    // Table 5.1.2, to the digits that it prints.
    [Theory]
    [InlineData(0.90, 6.31, 2.92, 2.35, 2.13, 2.015), InlineData(0.95, 12.71, 4.30, 3.18, 2.78, 2.57)]
    public void Students_quantiles_are_those_of_the_printed_table(double confidence, params double[] printed) =>
        Assert.All(printed.Index(), cell =>
            Assert.Equal(cell.Item, Otsenka.Statistics.Sample.Student(confidence, cell.Index + 1), 0.005)
        );

    [Fact]
    public void One_deviation_above_the_mean_has_84_percent_below_it() =>
        Summary("90, 100, 110", ", test-price: 110").Gives("share-below", 0.841345, 1e-6);

    [Fact]
    public void The_adjustments_of_the_drill_press_converge_but_not_enough()
    {
        const string Dated = "46200, 48356.4, 58752, 46860";
        Summary(Dated).Gives(50042, 0.5).Gives("mean-margin", 9350, 0.5).Gives("mean-error", 0.1869, 0.00005);
        Summary("50297, 49075, 56625, 53621", $", unadjusted: [{Dated}]")
            .Gives(52404.6, 0.5)
            .Gives("mean-margin", 5421, 1)
            .Warns("mean-imprecise");
    }

    [Theory]
    [InlineData("100, 102, 104", ", unadjusted: [100, 101, 102]", "adjustments-diverge")]
    [InlineData("100, 100, 100", "", "sample-has-no-scatter")]
    [InlineData("100, 150", "", "mean-imprecise", "mean-not-above-zero")]
    [InlineData("50, 80, 100, 120, 150", ", checks: { max-error: 90% }", "sample-not-homogeneous")]
    [InlineData(
        "100, 100, 100, 100, 100, 100, 100, 100, 101, 120",
        ", checks: { normality: yes }",
        "sample-not-normal"
    )]
    public void A_doubtful_sample_is_warned_of(string prices, string more, params string[] codes) =>
        Summary(prices, more).Warns(codes);

    [Theory, InlineData("one-price-only", "100", ""), InlineData("lists-differ", "100, 101", ", unadjusted: [90]")]
    public void A_meaningless_sample_is_refused(string code, string prices, string more) =>
        Step.Refuses(code, () => Summary(prices, more));

    [Fact]
    public void The_interval_of_the_mean_reaches_the_conclusion_through_later_steps()
    {
        var interval = Step.RunCase(
            """
            steps:
              new: { method: sample-summary, prices: [103, 104, 110] }
              cost: { method: depreciated-cost, new-price: =new, physical: 50% }
            """
        ).Interval!;
        Assert.Equal(18.81 / 2, interval.High.Value - interval.Low.Value, 0.005);
        Assert.Equal(0.95, interval.Confidence);
    }

    internal static StepResult Summary(string prices, string more = "") =>
        Step.Run("sample-summary", $"prices: [{prices}]{more}");
}
