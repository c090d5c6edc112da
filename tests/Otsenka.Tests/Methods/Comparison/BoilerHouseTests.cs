using Otsenka.Cases;
using Otsenka.Figures;
using static Otsenka.Tests.Methods.Comparison.Offered;

namespace Otsenka.Tests.Methods.Comparison;

// Expected values: Kovalev, appendices 1 and 3, recomputed.
public class BoilerHouseTests
{
    private const string Subject = "x1: 0.4, x2: 91, x3: 12, x4: 3, x5: 2.2, x6: 48, x7: 5.2";
    private static readonly string Boilers = Rows(
        "x1 x2 x3 x4 x5 x6 x7 price",
        """
        0.2 91 6 0.5 2.2 24 4 1043; 0.3 91 9 1 2.2 36 4.5 1248; 0.5 91 15 3 3.2 61 6.4 2086;
        1.26 92 37.5 5 4.2 152 15 2970; 1.89 92 56.5 9 4.2 228 22.5 4076; 2.52 92 75.6 12 4.2 304 30 5404
        """
    );

    [Fact]
    public void Every_parameter_goes_with_the_price_and_with_the_others()
    {
        var grids = Screen().Sheet.Exhibits.OfType<Grid>().ToArray();
        Assert.Equal([0.99305, 0.86721, 0.99326, 0.99720, 0.88023, 0.99335, 0.99070], Correlations(grids[^3]));
        Assert.Equal(
            [
                0.90122,
                0.99999,
                0.99287,
                0.87260,
                1.00000,
                0.99932,
                0.89934,
                0.85573,
                0.92848,
                0.90088,
                0.89410,
                0.99318,
                0.87090,
                0.99999,
                0.99940,
                0.86105,
                0.99312,
                0.99182,
                0.87329,
                0.85729,
                0.99926,
            ],
            Correlations(grids[^2])
        );

        static IEnumerable<double> Correlations(Grid grid) =>
            grid.Rows.Select(row => Math.Round(row.Cells[1].Number!.Value, 5));
    }

    [Fact]
    public void Three_parameters_survive_the_screen_and_still_overlap()
    {
        var step = Screen()
            .Gives("inflation-x4", 74, 0.5)
            .Gives("inflation-x5", 4.3, 0.05)
            .Gives("inflation-x6", 80, 0.5)
            .Warns("elements-repeat", "still-collinear");
        Assert.Equal(["x4", "x5", "x6"], Kept(step));
        Assert.Equal(12, step.Warnings.Count(warning => warning.Code == "elements-repeat"));
    }

    // The correlations of b with a and with the price are 0 and 0.11.
    [Fact]
    public void A_weak_parameter_is_dropped_though_it_repeats_none() =>
        Assert.Equal(
            ["a"],
            Kept(Step.Run("correlation", $"elements: [a, b], {Rows("a b price", "1 2 11; 2 0 19; 3 0 29; 4 2 41")}"))
        );

    [Theory]
    [InlineData("x4", 926.316, 369.479, 142.168, 0.05069, 2_034.75)]
    [InlineData("x6", 819.259, 14.797, 218.80, 0.0780, 1_529.51)]
    [InlineData("x1", 821.287, 1_784.000, 223.63, 0.0797, 1_534.89)]
    [InlineData("x3", 822.887, 59.568, 220.22, 0.0785, 1_537.70)]
    public void One_parameter_gives_a_line_within_ten_percent(
        string x,
        double a0,
        double a1,
        double error,
        double share,
        double value
    ) =>
        Fit(x, "max-error: 10%,")
            .Gives("intercept", a0, 5e-4)
            .Gives($"slope-{x}", a1, 5e-4)
            .Gives("residual-error", error)
            .Gives("relative-residual", share, 5e-5)
            .Gives(value);

    [Fact]
    public void A_rougher_line_is_refused() => Step.Refuses("fit-too-rough", () => Fit("x2", "max-error: 10%,"));

    [Fact]
    public void Curves_fit_the_output_of_water_no_better()
    {
        Fit("x4").Gives("r-squared", 0.9944, 5e-5);
        Fit("x4", "form: power,")
            .Gives("intercept", 1_332.62)
            .Gives("slope-x4", 0.51617, 5e-6)
            .Gives("r-squared", 0.9783, 5e-5);
        Fit("x4", "form: quadratic,")
            .Gives("intercept", 875.84)
            .Gives("slope-x4", 402.30)
            .Gives("slope-x4-x4", -2.6823, 5e-5)
            .Gives("r-squared", 0.9949, 5e-5);
    }

    [Theory, InlineData("50%", "16.6667%", 1_784.5), InlineData("25%", "25%", 1_659)]
    public void The_weights_of_the_lines_are_the_appraisers(string first, string others, double value)
    {
        string[] elements = ["x4", "x6", "x1", "x3"];
        var lines = elements.Select(x => $"  {x}: {{ method: linear-regression, elements: {x}, {Boilers} }}\n");
        var results = elements.Select(x => $"{{ value: ={x}, weight: {(x == "x4" ? first : others)}, reason: Fit }}");
        Step.RunCase(
                $"steps:\n{string.Concat(lines)}  mean: {{ method: reconciliation, omitted: {{ cost: No data, income: No data }}, "
                    + $"results: [{string.Join(", ", results)}] }}",
                Subject
            )
            .Steps[^1]
            .Gives(value, 0.25);
    }

    [Fact]
    public void Three_parameters_fit_well_though_no_slope_is_significant()
    {
        var step = Fit("x4, x5, x6", "max-error: 10%,")
            .Gives("intercept", 595.7885, 5e-5)
            .Gives("slope-x4", 301.2555, 5e-5)
            .Gives("slope-x5", 129.7591, 5e-5)
            .Gives("slope-x6", 1.79235, 5e-6)
            .Gives("r-squared", 0.9964, 5e-5)
            .Gives("adjusted-r-squared", 0.9910, 5e-5)
            .Gives("residual-error", 161.543)
            .Gives("relative-residual", 0.0576, 5e-5)
            .Gives(1_871.06);
        Assert.Contains(
            "x4, x5, x6",
            step.Warnings.Single(warning => warning.Code == "slopes-not-significant").Message.ToString()
        );
    }

    [Fact]
    public void The_specimen_report_finds_its_exponent_from_two_machines() =>
        Step.Run(
                "parameter-effect",
                "find: exponent, pair: [{ parameter: 12000, price: 510 }, { parameter: 5400, price: 322.01 }]"
            )
            .Gives(0.57586, 5e-6)
            .Warns();

    private static StepResult Screen() => Step.Run("correlation", $"elements: [x1, x2, x3, x4, x5, x6, x7], {Boilers}");

    private static IEnumerable<string> Kept(StepResult step) =>
        step
            .Sheet.Exhibits.OfType<Grid>()
            .Last()
            .Rows.Where(row => row.Style == RowStyle.Normal)
            .Select(row => $"{row.Cells[0].Text}");

    private static StepResult Fit(string elements, string inputs = "") =>
        Step.Run("linear-regression", $"{inputs} elements: [{elements}], {Boilers}", Subject);
}
