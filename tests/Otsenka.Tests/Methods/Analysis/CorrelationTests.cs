using Otsenka.Cases;
using Otsenka.Figures;

namespace Otsenka.Tests.Methods.Analysis;

public class CorrelationTests
{
    private const string Line =
        "comparables: [{ x: 1, y: 3, price: 10 }, { x: 2, y: 3, price: 20 }, { x: 3, y: 3, price: 30 }, { x: 4, y: 3, price: 40 }]";

    [Fact]
    public void The_width_and_the_length_of_a_table_repeat_each_other()
    {
        var step = Step.Run("correlation", $"elements: [b, l, n], comparables: {MillingMachines.Rows}")
            .Gives(0.8012, 0.00005)
            .Gives("r-l", 0.8135, 0.00005)
            .Gives("r-n", 0.8009, 0.00005)
            .Warns("elements-repeat");
        Assert.Single(step.Warnings);
        Assert.Equal(
            [0.9981, 0.6697, 0.6834],
            step.Sheet.Exhibits.OfType<Grid>()
                .ElementAt(^2)
                .Rows.Select(row => Math.Round(row.Cells[1].Number!.Value, 4))
        );
    }

    [Fact]
    public void The_printed_correlation_is_significant_and_agrees_with_0_9() =>
        WithCorrelation(0.9894, ", supposed: 0.9")
            .Gives("t-x", 11.80)
            .Gives("t-limit", 3.18)
            .Gives("covariance", 1090, 1)
            .Gives("fisher-z", 2.617, 0.0005)
            .Gives("expected-z", 1.585, 0.0005)
            .Gives("z-statistic", 1.460, 0.0005)
            .Warns();

    [Theory, InlineData("90%", 1.645), InlineData("95%", 1.96), InlineData("99%", 2.58)]
    public void The_normal_limits_are_those_of_table_5_1_3_corrected(string confidence, double limit) =>
        WithCorrelation(0.9894, $", supposed: 0.9, confidence: {confidence}").Gives("z-limit", limit);

    [Fact]
    public void A_weak_correlation_may_be_chance() =>
        WithCorrelation(-0.165).Gives("t-x", -0.290, 0.0005).Warns("correlation-not-significant");

    [Fact]
    public void A_far_supposed_value_is_rejected() =>
        WithCorrelation(0.9894, ", supposed: 0.3").Warns("supposed-rejected");

    [Fact]
    public void An_exact_dependence_needs_no_test() =>
        Step.Run("correlation", $"elements: [x], {Line}").Gives(1, 1e-12).Warns();

    [
        Theory,
        InlineData("constant-column", "elements: [y]"),
        InlineData("exact-dependence", "elements: [x], supposed: 0.5")
    ]
    public void An_undefined_statistic_is_refused(string code, string inputs) =>
        Step.Refuses(code, "correlation", $"{inputs}, {Line}");

    [Fact]
    public void A_long_list_of_elements_is_refused() =>
        Step.Refuses(
            "too-many-elements",
            "correlation",
            $"elements: [{string.Join(", ", Enumerable.Repeat("x", 31))}], {Line}"
        );

    // The source's five points are lost. These have its means and deviations, and exactly the correlation r.
    private static StepResult WithCorrelation(double r, string more = "")
    {
        double[] along = [-2, -1, 0, 1, 2],
            across = [2, -1, -2, -1, 2];
        var rows = along
            .Zip(across, (u, v) => (U: u / Math.Sqrt(2.5), V: v / Math.Sqrt(3.5)))
            .Select(z =>
                FormattableString.Invariant(
                    $"{{ x: {15 + 5.4772 * z.U}, price: {505.4 + 201.036 * (r * z.U + Math.Sqrt(1 - r * r) * z.V)} }}"
                )
            );
        return Step.Run("correlation", $"elements: [x], comparables: [{string.Join(", ", rows)}]{more}");
    }
}
