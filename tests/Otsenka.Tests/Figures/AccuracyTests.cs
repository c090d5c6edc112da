using Otsenka.Figures;
using Otsenka.Tests.Methods;
using Otsenka.Wording;
using static Otsenka.Figures.Figure;

namespace Otsenka.Tests.Figures;

public class AccuracyTests
{
    // Kovalev, tables 5.3.8 and 5.3.9. The book adds wages and overhead as if they were independent, and gets 334.8.
    [Fact]
    public void The_coil_winding_machine_counts_its_wages_once()
    {
        var wages = Input("l", 1, 0.2) * Input("W", 480, 10);
        var cost =
            Input("m", 600, 20) * Input("G", 0.7, 0.05)
            + Input("e", 23, 3) * Input("V", 52, 2)
            + wages
            + Input("k", 0.8, 0.3) * wages;
        var accuracy = Of(cost / (1 - Input("R", 0.2, 0.03)));

        Assert.Equal(280.12, Of(cost).Error!.Value.Half, 0.005);
        Assert.Equal(368.94, accuracy.Error!.Value.Half, 0.005);
        Assert.Equal(0.1190, accuracy.RelativeError!.Value, 0.00005);
        Assert.Equal(100, accuracy.ReliableStep);
        Assert.Equal(
            [("l", 34.3), ("e", 27.9), ("k", 23.8), ("R", 9.9), ("V", 2.4), ("G", 1.0), ("W", 0.4), ("m", 0.2)],
            accuracy.Sources.Select(source => (source.Figure.Label!.Key, Math.Round(source.Share * 100, 1)))
        );
    }

    [Theory, InlineData(25, 1.37), InlineData(70, 4.07)]
    public void A_difference_magnifies_the_error(double taken, double times) =>
        Assert.Equal(times, Of(Input("a", 100, 1) - Input("b", taken, taken / 100)).RelativeError!.Value * 100, 0.005);

    [Fact]
    public void A_sum_is_more_accurate_than_its_terms() =>
        Assert.Equal(0.071, Of(Input("a", 50, 5) + Input("b", 50, 5)).RelativeError!.Value, 0.0005);

    [Fact]
    public void An_adjusted_comparable_has_the_error_of_formulas_5_3_8_and_5_3_9()
    {
        var value =
            Input("P", 35000, 3500) * (Input("I0", 132, 2) / Input("Ia", 100, 1)) * Pow(30.0 / 25, Input("a", 0.3, 0.1))
            - Input("p", 50, 10) * (250 - 280);
        double[] relative = [0.1, 2.0 / 132, 0.01, Math.Log(1.2) * 0.1];
        var expected = Math.Sqrt(
            Math.Pow(35000 * 1.32 * Math.Pow(1.2, 0.3), 2) * relative.Sum(part => part * part) + 300 * 300
        );
        Assert.Equal(expected, Of(value).Error!.Value.Half, 1e-6);
    }

    [Fact]
    public void The_slope_of_every_smooth_operation_agrees_with_a_small_step()
    {
        Figure[] x = [Input("a", 1.3), Input("b", 2.9), Input("c", 0.4), Input("d", 2.1)];
        var result = Sum(
            Product(x) / x[1],
            Pow(x[0], x[1]),
            Exp(-x[2]),
            Ln(x[3]),
            Sqrt(x[1]),
            Abs(x[2] - x[3]),
            Min(x),
            2 * Max(x),
            Mean(x),
            3 * Median(x),
            Median(x[..3]),
            Deviation(x),
            SampleDeviation(x),
            Floor(x[0]),
            Product(x[0], x[1] - 2.9, x[2])
        );
        var influences = Of(result).Influences;

        Assert.Equal(4, influences.Count);
        Assert.All(influences, influence =>
            Assert.Equal(
                (
                    result.WhatIf(influence.Input, influence.Input.Value + 1e-6)
                    - result.WhatIf(influence.Input, influence.Input.Value - 1e-6)
                ) / 2e-6,
                influence.Slope,
                1e-6
            )
        );
    }

    [Fact]
    public void A_chain_of_a_hundred_thousand_inputs_is_differentiated() =>
        Assert.Equal(
            Math.Sqrt(100_000),
            Of(
                Enumerable.Range(0, 100_000).Select(_ => Input("x", 5, 1)).Aggregate((sum, x) => sum + x)
            ).Error!.Value.Half,
            1e-6
        );

    [Fact]
    public void An_uneven_interval_of_an_earlier_step_keeps_its_shape_and_confidence()
    {
        var (market, step) = Bounded(100, 80, 130, 0.8);
        var interval = Of(500 - market * 2, step).Interval!;
        Assert.Equal((240, 340, 0.8), (interval.Low.Value, interval.High.Value, interval.Confidence));
    }

    [Fact]
    public void A_step_used_twice_has_one_error()
    {
        var (market, step) = Bounded(100, 90, 110, 0.95);
        Assert.Equal(20, Of(market + step.Value.Operands[0], step).Error!.Value.Half, 1e-9);
    }

    [Fact]
    public void An_80_percent_interval_is_widened_to_meet_a_stated_error()
    {
        var (market, step) = Bounded(100, 90, 110, 0.8);
        var accuracy = Of(market + Input("a", 20, 5), step);
        Assert.Equal(double.Hypot(10 * 1.959964 / 1.281552, 5), accuracy.Error!.Value.Half, 1e-4);
        Assert.Equal(0.95, accuracy.Interval!.Confidence);
        Assert.Contains("brought to the highest", Notes(accuracy));
    }

    [Fact]
    public void A_solved_figure_is_said_to_be_taken_as_exact_unless_its_step_has_an_interval()
    {
        var solved = Leaf(3, Unit.None, new("slope", Text.Plain("Slope")), new(OriginKind.Solver));
        var result = solved * Input("a", 2, 0.1);
        Assert.Contains(
            "taken as exact; the influence of the data behind them is not counted: Slope",
            Notes(Of(result, new StepOutcome("fit", Text.Empty, result, null)))
        );
        Assert.Empty(Of(result, new StepOutcome("fit", Text.Empty, result, new(5, 7, 0.95))).Solved);
    }

    [Fact]
    public void A_result_of_zero_and_a_root_of_zero_give_no_infinities()
    {
        var accuracy = Of(Sqrt(Input("a", 0, 1)) + Input("b", 0, 2));
        Assert.Equal(2, accuracy.Error!.Value.Half);
        Assert.Null(accuracy.RelativeError);
        Step.Reads(accuracy.Statement);
    }

    [Theory, InlineData(1, 2 * 5), InlineData(0, 3 * 7)]
    public void A_condition_carries_the_error_of_the_branch_that_is_taken(double condition, double error)
    {
        var result = Unchecked(Operation.If, condition, 2 * Input("a", 100, 5), 3 * Input("b", 100, 7));
        Assert.Equal(error, Of(result).Error!.Value.Half, 1e-9);
    }

    [Fact]
    public void Rounding_in_a_formula_keeps_the_error() =>
        Assert.Equal(5, Of(Unchecked(Operation.RoundTo, Input("a", 123, 5), -1)).Error!.Value.Half, 1e-9);

    [Fact]
    public void An_input_that_stands_twice_in_a_median_counts_once()
    {
        var price = Input("a", 100, 5);
        Assert.Equal(5, Of(Median(price, price, 300)).Error!.Value.Half, 1e-9);
    }

    [Fact]
    public void A_year_of_doubt_in_the_year_of_make_is_a_year_of_doubt_in_the_date() =>
        Assert.Equal(365, Of(MidYear(Input("year", 2015, 1))).Error!.Value.Half, 0.5);

    [Fact]
    public void The_relative_error_of_a_loss_is_positive() =>
        Assert.Equal(0.1, Of(Input("a", 100, 5) - 150).RelativeError!.Value, 1e-9);

    private static Figure Input(string name, double value, double? error = null) =>
        Leaf(
            value,
            Unit.None,
            new(name, Text.Plain(name)),
            new(OriginKind.Input) { Margin = error is { } half ? new(half, half) : null }
        );

    private static (Figure Value, StepOutcome Step) Bounded(double value, double low, double high, double confidence)
    {
        var result = (Input("price", value) * 1).Named(new("result", Text.Empty));
        return (result, new("market", Text.Plain("Market"), result, new(low, high, confidence)));
    }

    private static Accuracy Of(Figure result, params StepOutcome[] steps) => new(result, steps, []);

    private static string Notes(Accuracy accuracy) =>
        string.Join(' ', accuracy.Exhibits.OfType<Note>().Select(note => note.Text));
}
