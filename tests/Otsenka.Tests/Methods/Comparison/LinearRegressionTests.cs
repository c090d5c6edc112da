using Otsenka.Cases;
using Otsenka.Figures;
using Otsenka.Tests.Figures;
using Otsenka.Wording;
using static Otsenka.Tests.Methods.Comparison.Offered;

namespace Otsenka.Tests.Methods.Comparison;

// Expected values: the examples of Shabeka et al. and of Kovalev, recomputed.
public class LinearRegressionTests
{
    private const string Id = "linear-regression";
    private const string Drills = "1200 117000; 4250 300000; 2680 165000; 1200 105000; 800 78000";

    [Fact]
    public void Example_3_2_looks_good_by_R2_and_proves_nothing()
    {
        var step = Actros()
            .Gives(33_739.37, 0.01)
            .Gives("slope-year", 4_166.8659, 1e-3)
            .Gives("r-squared", 0.783588, 1e-6)
            .Gives("adjusted-r-squared", 0.350765, 1e-6)
            .Gives("residual-error", 3_517.209)
            .Gives("f-statistic", 1.81041, 1e-5)
            .Gives("f-significance", 0.465201, 1e-6)
            .Warns("outside-comparables", "not-significant", "small-sample", "implausible-sign", "distant-comparables");
        Assert.Equal(0, step.Sheet.Interval!.Low.Value);
        Assert.Equal(108_368, step.Sheet.Interval.High.Value, 0.5);
    }

    [Fact]
    public void Example_3_2_has_the_printed_errors_of_its_coefficients()
    {
        var rows = Actros()
            .Sheet.Exhibits.OfType<Grid>()
            .Single(grid => grid.Columns.Count == 7 && grid.Rows.Count == 3)
            .Rows;
        Assert.Equal(-8_304_825.4, rows[0].Cells[1].Number!.Value, 1.0);
        Assert.Equal(11.449366, rows[2].Cells[1].Number!.Value * 1000, 5e-6);
        Assert.Equal(
            [4_166.87, 2_195.87, 1.9, 0.31, -23_734.24, 32_067.97],
            rows[1].Cells.Skip(1).Select(cell => cell.Number!.Value),
            (expected, found) => Math.Abs(expected - found) < 0.01
        );
    }

    [Fact]
    public void Whole_years_barely_move_the_van() =>
        Run(
                "price made km lift",
                "3900 1993 1798 0; 5350 1993 1519 1; 4100 1992 1684 0; 3000 1991 1981 1; 4000 1991 1804 1; 3700 1990 1777 0; 2300 1988 1757 1",
                "made: 1992, km: 1720, lift: 0"
            )
            .Gives(4_129.43)
            .Gives("r-squared", 0.8771, 5e-5);

    [Fact]
    public void The_paver_has_the_recovered_equation() =>
        Run(
                "width year price",
                "4 2008 197163; 9 2008 356809; 4 2004 74490; 4 2001 90042; 5 2007 301036; 5 2004 199705",
                "width: 4, year: 2000"
            )
            .Gives("intercept", -40_686_102.183)
            .Gives("slope-width", 31_049.18351, 5e-6)
            .Gives("slope-year", 20_310.28369, 5e-6)
            .Gives("r-squared", 0.8247, 5e-5)
            .Gives("residual-error", 60_467, 0.5);

    // The R² on prices fixes the error on prices: the mean is 153,000 and the squares about it sum to 30,978 million.
    [Theory]
    [InlineData("power", 0.9454, 3), InlineData("exponential", 0.9873, 3), InlineData("quadratic", 0.9851, 2)]
    [InlineData("hyperbolic", 0.7595, 3)]
    public void Every_form_has_its_error_on_prices(string form, double fit, int freedom) =>
        Run("mass price", Drills, "mass: 3500", $"form: {form},")
            .Gives("relative-residual", Math.Sqrt((1 - fit) * 30_978e6 / freedom) / 153_000, 2e-4);

    [Fact]
    public void The_other_printed_price_of_the_strongest_mill_moves_both_slopes() =>
        Run(
                "b n price",
                "320 7.7 488; 320 7.7 494; 400 14 618; 400 11 640; 400 15 675; 400 26 688; 320 7.7 550",
                "b: 400, n: 14",
                "intercept: no,"
            )
            .Gives("slope-b", 1.51018, 5e-6)
            .Gives("slope-n", 3.20190, 5e-6);

    [Fact]
    public void The_printed_equation_and_the_printed_coefficients_give_the_printed_result()
    {
        var step = Actros();
        var a = step
            .Sheet.Exhibits.OfType<Grid>()
            .Single(grid => grid.Columns.Count == 7 && grid.Rows.Count == 3)
            .Rows.Select(row => row.Cells[1].Text)
            .ToArray();
        var printed = new PrintedFormula(step.Value.Digits(Language.English)).Sum();
        Assert.Equal(printed, new PrintedFormula(Formula.Of(step.Value).Numbers.ToString()).Sum(), 0.5);
        Assert.Equal(printed, new PrintedFormula($"{a[0]} + {a[1]} × 1998 + {a[2]} × 1150000").Sum(), 0.5);
    }

    [Theory]
    [InlineData("1", "0"), InlineData("yes", "no")]
    public void The_van_is_valued_on_a_date_and_a_tail_lift(string with, string without) =>
        Run(
                "price made km lift",
                $"""
                3900 1993-07-01 1798 {without}; 5350 1993-07-01 1519 {with}; 4100 1992-07-01 1684 {without}; 3000 1991-07-01 1981 {with};
                4000 1991-07-01 1804 {with}; 3700 1990-07-01 1777 {without}; 2300 1988-07-01 1757 {with}
                """,
                $"made: 1992-07-01, km: 1720, lift: {without}"
            )
            .Gives(4_129.63)
            .Gives("slope-made", 0.9924249, 1e-7)
            .Gives("r-squared", 0.8769, 5e-5)
            .Gives("r-price-made", 0.81363, 5e-6)
            .Gives("r-made-km", -0.33107, 5e-6)
            .Gives("slope-km", -3.2894957, 1e-7);

    [Theory]
    [
        InlineData("width: 4, year: 2000", 58_661.94, 0.005),
        InlineData("width: 4, year: 2000, hours: 1991.9, wheeled: 1", 26_527, 0.5)
    ]
    public void The_paver_is_older_than_every_comparable(string subject, double value, double within) =>
        Assert.Contains(
            Run(
                    "width year hours wheeled price",
                    "4 2008 0 0 197163; 9 2008 0 0 356809; 4 2004 369 1 74490; 4 2001 2030 0 90042; 5 2007 1602 1 301036; 5 2004 4287 1 199705",
                    subject
                )
                .Gives(value, within)
                .Gives("r-width-year", 0.50213, 5e-6)
                .Warnings,
            warning => warning.Code == "outside-comparables"
        );

    [Fact]
    public void The_press_brake_is_valued_from_unrounded_exponents() =>
        Run(
                "force table price",
                "1000 2500 17760; 1000 3150 18600; 1600 4050 29300; 2500 3150 43760; 2500 5050 50060",
                "force: 1600, table: 5050",
                "form: power,"
            )
            .Gives(31_939.17)
            .Gives("intercept", 4.597463, 1e-6)
            .Gives("slope-force", 0.948692, 1e-6)
            .Gives("slope-table", 0.216586, 1e-6)
            .Gives("r-squared", 0.998686 * 0.998686, 2e-6);

    [Theory]
    [InlineData("linear", 241_729.52), InlineData("power", 235_803), InlineData("exponential", 229_558)]
    [InlineData("quadratic", 231_587), InlineData("hyperbolic", 232_127)]
    public void The_broaching_machine_is_costed_from_its_mass(string form, double value) =>
        Run("mass price", Drills, "mass: 3500", $"form: {form}, new-prices: yes,").Gives(value, 0.5);

    [Fact]
    public void The_line_on_mass_has_the_books_coefficients() =>
        Run("mass price", Drills, "mass: 3500")
            .Gives("slope-mass", 60.19642, 5e-6)
            .Gives("intercept", 31_042.05)
            .Gives("r-squared", 0.96404, 5e-6)
            .Gives("residual-error", 19_269.61);

    [Fact]
    public void A_fit_through_the_origin_has_the_uncentred_R2() =>
        Run(
                "b n price",
                "320 7.7 488; 320 7.7 494; 400 14 618; 400 11 640; 400 15 675; 400 26 680; 320 7.7 550",
                "b: 400, n: 14",
                "intercept: no,"
            )
            .Gives("slope-b", 1.52439, 5e-6)
            .Gives("slope-n", 2.70884, 5e-6)
            .Gives("r-squared", 0.99846, 5e-6)
            .Gives("f-statistic", 1_622.4, 0.05)
            .Gives("residual-error", Math.Sqrt(3_837.556 / 5));

    [Fact]
    public void Three_elements_give_a_prediction_interval() =>
        Run("a b c price", "40 1 10 19; 55 2 10 24; 80 1 15 29; 70 2 14 29; 58 2 21 30", "a: 50, b: 2, c: 12")
            .Gives(24.1036, 5e-5)
            .Gives("r-squared", 0.99976, 5e-6)
            .Gives("f-statistic", 1_402.355)
            .Gives("f-significance", 0.019627, 1e-6)
            .Gives("price-low", 21.86)
            .Gives("price-high", 26.35)
            .Gives("intercept", 4.19341, 5e-6)
            .Gives("slope-a", 0.19089, 5e-6)
            .Gives("slope-b", 2.25636, 5e-6)
            .Gives("slope-c", 0.48777, 5e-6);

    [Fact]
    public void Scaling_exponents_are_fitted_through_a_base_comparable() =>
        Run(
                "a b c price",
                "400 10 2 85; 630 15 3 160; 200 2 2 26; 320 7 1 48; 250 4 2 39",
                "a: 50, b: 2, c: 12",
                "form: power, base: 1,"
            )
            .Gives(18.28)
            .Gives("slope-a", 0.70157, 5e-6)
            .Gives("slope-b", 0.44698, 5e-6)
            .Gives("slope-c", 0.35798, 5e-6)
            .Gives("r-squared", 0.9992, 5e-5);

    // The prices are 10 + a + 2b + a² + 3ab + b² exactly.
    [Fact]
    public void A_quadratic_has_squares_and_products() =>
        Run(
                "a b price",
                "0 0 10; 1 0 12; 2 0 16; 0 1 13; 1 1 18; 2 1 25; 0 2 18; 2 2 36",
                "a: 1, b: 2",
                "form: quadratic,"
            )
            .Gives(26)
            .Gives("slope-a-b", 3);

    [Theory]
    [InlineData("mileage-sensitivity: 10%,", "-"), InlineData("", "0.9")]
    public void Warns_of_an_element_that_is_also_adjusted_for(string inputs, string factor) =>
        Assert.Contains(
            Run(
                "year mileage price *mileage",
                $"2010 100 50 {factor}; 2010 120 40; 2010 140 31",
                "mileage: 110",
                inputs
            ).Warnings,
            warning => warning.Code == "counted-twice"
        );

    [Theory]
    [InlineData("too-few-comparables", "1 5 10; 2 3 20; 3 4 35", "a: 2, b: 4", "")]
    [InlineData(
        "too-few-comparables",
        "1 5 10; 2 3 20; 3 4 35; 4 1 40; 5 2 44; 6 6 50",
        "a: 2, b: 4",
        "form: quadratic,"
    )]
    [InlineData("constant-element", "1 5 10; 2 5 20; 3 5 35; 4 5 40", "a: 2, b: 4", "")]
    [InlineData("duplicate-elements", "1 2 10; 2 4 20; 3 6 35; 4 8 40", "a: 2, b: 4", "")]
    [InlineData("dependent-elements", "0 1 10; 1 1 20; 0 1 12; 1 1 22", "a: 1", "form: quadratic,")]
    [InlineData("regression-not-positive", "1 1 10; 2 1 20; 3 1 31", "a: -5", "")]
    [InlineData("element-not-positive", "0 1 10; 2 1 20; 3 1 31", "a: 2", "form: power,")]
    [InlineData("expected-date", "2001-05-01 1 10; 2002-05-01 1 20; spring 1 31", "a: 2002-01-01", "")]
    [InlineData("base-needs-power", "1 1 10; 2 1 20; 3 1 31", "a: 2", "base: 1,")]
    [InlineData("base-not-used", "1 1 10; 2 1 20; 3 1 31", "a: 2", "form: power, base: 4,")]
    [InlineData("intercept-needed", "1 1 10; 2 1 20; 3 1 31", "a: 2", "form: power, intercept: no,")]
    public void Refuses(string code, string rows, string subject, string inputs) =>
        Step.Refuses(code, () => Run("a b price", rows, subject, inputs));

    [Theory]
    [InlineData("subject-lacks-element", "a, b"), InlineData("element-repeated", "a, A")]
    [InlineData("too-many-elements", "a,a,a,a,a,a,a,a,a,a,a,a,a")]
    public void Refuses_a_bad_list_of_elements(string code, string elements) =>
        Step.Refuses(code, Id, $"elements: [{elements}], {Rows("a price", "1 10; 2 20; 3 31; 4 38")}", "a: 2");

    [Fact]
    public void Warns_of_elements_that_overlap() =>
        Assert.Contains(Run("a b price", "1 2 10; 2 5 20; 3 6 35; 4 8 40", "a: 2, b: 4").Warnings, warning =>
            warning.Code == "collinear-elements"
        );

    private static StepResult Actros() =>
        Step.Run(
            Id,
            "elements: [year, mileage], "
                + Rows(
                    "year mileage price",
                    "1999 975000 33945.115; 1999 744000 33945.115; 1998 1000000 34562.299; 1997 900000 25440"
                ),
            "year: 1998, mileage: 1150000",
            "2008-12-10"
        );

    // The elements are the subject's properties.
    private static StepResult Run(string columns, string rows, string subject, string inputs = "") =>
        Step.Run(
            Id,
            $"{inputs} elements: [{string.Join(", ", subject.Split(", ").Select(item => item.Split(':')[0]))}], {Rows(columns, rows)}",
            subject
        );
}
