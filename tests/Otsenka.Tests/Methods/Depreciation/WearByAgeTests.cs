namespace Otsenka.Tests.Methods.Depreciation;

// Expected values are Kovalev's examples and exercises, recomputed without rounding, or sums simple enough to do by
// eye.
public class WearByAgeTests
{
    private const double Close = 5e-5;
    private const string Cycle = "cycle: 5, cycle-loss: 50%, exponent: 0.6";
    private const string Paying = "price: 100, years: [{ income: 90, costs: 10 }, { income: 90, costs: 30 }";

    [Fact]
    public void The_economic_life_runs_from_the_peak_of_the_balance_to_its_second_zero() =>
        Step.Run("economic-life", Paying + ", { income: 50, costs: 60 }, { income: 20, costs: 80 }]")
            .Gives(2)
            .Gives("peak-balance", 40)
            .Gives("limit", 3.5)
            .Warns();

    [Fact]
    public void Reliability_is_the_lifetime_cost_per_year() =>
        Step.Run("lifetime-cost", "price: 100, costs: 260, life: 12").Gives(30);

    [Theory]
    [InlineData(50, 0.2907)]
    [InlineData(40, 0.4410)]
    [InlineData(30, 0.5914)]
    [InlineData(20, 0.7418)]
    [InlineData(10, 0.8921)]
    public void A_ten_year_old_machine_tool_wears_by_its_score(int score, double wear) =>
        Step.Run("age-condition-wear", $"age: 10, score: {score}").Gives(wear, Close).Warns("narrow-fit");

    [Fact]
    public void A_case_may_bring_its_own_regression() =>
        Step.Run("age-condition-wear", "age: 4, score: 20, fit: [{ intercept: 0.3, slope: 0.005, exponent: 0.5 }]")
            .Gives(0.4)
            .Warns();

    [Theory]
    [InlineData("age: 8, remaining-life: 10", 0.4444)]
    [InlineData("age: 8, remaining-life: 10, extension: 4", 0.3636)]
    [InlineData("life: 18, remaining-life: 14", 0.2222)]
    [InlineData("age: 8, life: 18", 0.4444)]
    [InlineData("life: 18, remaining-life: 10", 0.4444)]
    [InlineData("age: 30, life: 18, remaining-life: 10", 0.4444)]
    public void Any_two_of_age_life_and_remaining_life_give_the_wear(string inputs, double wear) =>
        Step.Run("effective-age", inputs).Gives(wear, Close).Warns();

    [Fact]
    public void A_ceiling_holds_the_wear_of_an_asset_past_its_life() =>
        Step.Run("effective-age", "life: 10, ceiling: 85%", "year: 1990").Gives(0.85).Warns("wear-capped");

    [Theory, InlineData("0.5", 0.417), InlineData("0.65", 0.542)]
    public void The_band_of_one_off_production_gives_less_wear_than_printed(string load, double wear) =>
        Step.RunCase(
                $$"""
                steps:
                  duty: { method: usage-adjusted-age, age: 10, shifts: 2, normal-shifts: 2,
                          production: one-off, load-factor: {{load}}, surroundings: workshop }
                  wear: { method: effective-age, age: =duty, life: 12 }
                """
            )
            .Steps[^1]
            .Gives(wear, 5e-4);

    [Fact]
    public void Light_duty_makes_a_machine_younger_and_the_misprinted_factor_is_noticed()
    {
        var steps = Step.RunCase(
            """
            steps:
              duty: { method: usage-adjusted-age, age: 10, shifts: 2, normal-shifts: 2,
                      production: one-off, load-factor: 0.67, surroundings: workshop }
              wear: { method: effective-age, age: =duty, life: 12 }
            """
        ).Steps;
        steps[0].Gives(6.7).Warns("unusual-figure");
        steps[1].Gives(0.5583, Close);
    }

    [Fact]
    public void A_kind_of_duty_alone_gives_the_middle_of_its_band() =>
        Step.Run("usage-adjusted-age", "age: 10, shifts: 1, normal-shifts: 2, surroundings: harmful")
            .Gives(7)
            .Warns("midpoint-assumed");

    [Fact]
    public void New_units_lower_the_wear_by_their_share() =>
        Step.Run("component-wear", "components: [{ share: 70%, wear: 0.62 }, { share: 30%, wear: 0 }]")
            .Gives(0.434, Close)
            .Warns();

    [Fact]
    public void With_one_life_the_wear_is_the_weighted_age_over_it() =>
        Step.Run(
                "component-wear",
                "life: 20, components: [{ share: 75%, age: 12 }, { share: 25%, age: 4 }, { share: 9%, exclude: sold }]"
            )
            .Gives("weighted-age", 10)
            .Gives(0.5, Close);

    [Theory]
    [InlineData(8, 0.4, 0.4229)]
    [InlineData(5, 0.7, 0.1927)]
    public void An_overhaul_gives_back_part_of_the_serviceability(int age, double left, double wear) =>
        Step.Run("overhaul-cycle", $"{Cycle}, age: {age}, life: 15, overhauls: [0.2]")
            .Gives("decline", 0.1, Close)
            .Gives("serviceability", left, Close)
            .Gives(wear, Close)
            .Warns();

    [Theory]
    [InlineData(6, "", 0.3844)]
    [InlineData(6, "0.3", 0.1446)]
    [InlineData(12, "0.3", 0.5695)]
    [InlineData(12, "0.3, 0.3", 0.3006)]
    [InlineData(15, "0.3, 0.3", 0.5204)]
    [InlineData(18, "0.3, 0.3", 0.8005)]
    public void Wear_follows_a_saw_tooth_over_three_cycles(int age, string gains, double wear) =>
        Step.Run("overhaul-cycle", $"cycle: 6, cycle-loss: 0.5, exponent: 0.7, age: {age}, overhauls: [{gains}]")
            .Gives(wear, Close);

    [Theory]
    [InlineData("peak-not-reached", "economic-life", Paying + "]")]
    [InlineData("limit-not-reached", "economic-life", Paying + ", { income: 50, costs: 60 }]")]
    [InlineData("fully-worn", "effective-age", "age: 10, life: 10")]
    [InlineData("unusual-figure", "usage-adjusted-age", "age: 10, load-factor: 1.4")]
    [InlineData(
        "component-past-life",
        "component-wear",
        "life: 10, components: [{ share: 0.5, age: 12 }, { share: 0.5, age: 1 }]"
    )]
    [InlineData("overhaul-overdue", "overhaul-cycle", Cycle + ", age: 6")]
    [InlineData("many-overhauls", "overhaul-cycle", Cycle + ", age: 14, overhauls: [0.2, 0.2, 0.2, 0.2]")]
    [InlineData("past-life", "overhaul-cycle", Cycle + ", age: 8, life: 7, overhauls: [0.2]")]
    [InlineData("near-the-end", "overhaul-cycle", Cycle + ", age: 11.5, overhauls: [0.2]")]
    [InlineData("revise-exponent", "overhaul-cycle", Cycle + ", age: 8, overhauls: [0.4]")]
    [InlineData("unusual-figure", "overhaul-cycle", "cycle: 9, cycle-loss: 50%, exponent: 0.6, age: 3")]
    public void Warns_of_a_doubtful_result(string code, string method, string inputs) =>
        Step.Run(method, inputs).Warns(code);

    [Theory]
    [InlineData("never-pays", "economic-life", "price: 100, years: [{ income: 90, costs: 10 }]")]
    [InlineData("year-left-out", "economic-life", Paying + ", { income: 1, costs: 1, exclude: idle }]")]
    [InlineData("out-of-range", "lifetime-cost", "price: 100, costs: 1, life: 0")]
    [InlineData("out-of-range", "age-condition-wear", "age: 10, score: 55")]
    [InlineData("beyond-fit", "age-condition-wear", "age: 11.9, score: 10")]
    [InlineData("one-fit", "age-condition-wear", "age: 5, score: 10, fit: []")]
    [InlineData("life-missing", "effective-age", "age: 8")]
    [InlineData("life-missing", "effective-age", "age: 0, remaining-life: 0")]
    [InlineData("remaining-above-life", "effective-age", "life: 8, remaining-life: 9")]
    [InlineData("older-than-life", "effective-age", "life: 8, age: 9")]
    [InlineData("both-shifts", "usage-adjusted-age", "age: 9, shifts: 2")]
    [InlineData("no-duty", "usage-adjusted-age", "age: 9")]
    [InlineData("weights-not-whole", "component-wear", "components: [{ share: 0.7, wear: 0.5 }]")]
    [InlineData("age-or-wear", "component-wear", "components: [{ share: 1 }]")]
    [InlineData("component-life-missing", "component-wear", "components: [{ share: 1, age: 3 }]")]
    [InlineData("worn-past-whole", "component-wear", "life: 2, components: [{ share: 1, age: 3 }]")]
    [InlineData("nothing-serviceable", "overhaul-cycle", Cycle + ", age: 10")]
    [InlineData("restored-past-new", "overhaul-cycle", Cycle + ", age: 1, overhauls: [0.3]")]
    public void Refuses_a_meaningless_result(string code, string method, string inputs) =>
        Step.Refuses(code, method, inputs);
}
