namespace Otsenka.Tests.Methods.Depreciation;

// Expected values are Kovalev's examples and exercises in sections 3.2 and 7.1, recomputed without rounding.
public class ObsolescenceTests
{
    private const double Close = 5e-5;
    private const string Excess = "excess-cost-obsolescence",
        ModelAge = "model-age-obsolescence",
        Underuse = "underuse-obsolescence";
    private const string Build = "reproduction-cost: 1100, modern-price: 1000",
        Running = "running-cost: 1.2, modern-running-cost: 1";

    [Theory]
    [InlineData(Build + ", " + Running, 1100, 0.2424)]
    [InlineData(Running, 1000, 0.1667)]
    public void Either_base_gives_the_same_value(string costs, int costNew, double share)
    {
        var steps = Valued(costs, costNew).Steps;
        steps[0].Gives(share, Close).Warns("running-in-proportion");
        steps[1].Gives(583.33);
    }

    [Fact]
    public void The_excess_of_build_cost_is_not_taken_from_the_modern_price() =>
        Step.Refuses("build-cost-twice", () => Valued(Build, 1000));

    [Fact]
    public void A_dearer_equivalent_may_still_make_the_subject_obsolete() =>
        Step.Run(
                Excess,
                "equal-utility: yes, reproduction-cost: 100, modern-price: 120, running-cost: 2, modern-running-cost: 1"
            )
            .Gives(0.4);

    [Theory]
    [InlineData("manual", 17, 0.255)]
    [InlineData("manual", 20, 0.30)]
    [InlineData("automatic", 20, 0.45)]
    [InlineData("cnc", 20, 0.80)]
    public void Automated_models_age_faster(string level, int years, double share) =>
        Step.Run(ModelAge, $"automation: {level}, model-age: {years}", "age: 10")
            .Gives(share, Close)
            .Warns("rough-rates");

    [Theory]
    [InlineData("model-age: 21", "beyond-table")]
    [InlineData("model-age: 9, year: 2010", "same-as-unit-age")]
    public void Warns_of_a_doubtful_age_of_the_model(string inputs, string code) =>
        Step.Run(ModelAge, $"automation: manual, {inputs}").Warns("rough-rates", code);

    [Fact]
    public void The_age_of_the_unit_cannot_stand_for_that_of_the_model() =>
        Step.Refuses("unit-age-used", () => Step.RunCase(
                $$"""
                steps:
                  wear: { method: effective-age, age: 5, life: 10 }
                  model: { method: {{ModelAge}}, automation: cnc, model-age: =wear.age }
                """
            ));

    [Fact]
    public void The_lamp_line_loses_its_idle_share() =>
        Step.Run(Underuse, "output: 400, capacity: 700, cause: imports, specialised: yes")
            .Gives("utilisation", 0.5714, Close)
            .Gives(0.4286, Close)
            .Warns();

    [Fact]
    public void A_large_loss_points_to_salvage() =>
        Step.Run(Underuse, "output: 100, capacity: 700, cause: demand, specialised: yes").Warns("check-salvage");

    [Theory]
    [InlineData("unequal-utility", Excess, "equal-utility: no, " + Build)]
    [InlineData("costs-in-pairs", Excess, "equal-utility: yes")]
    [InlineData("costs-in-pairs", Excess, "equal-utility: yes, modern-price: 5, " + Running)]
    [InlineData("costs-in-pairs", Excess, "equal-utility: yes, running-cost: 5, " + Build)]
    [InlineData("not-obsolete", Excess, "equal-utility: yes, reproduction-cost: 100, modern-price: 101")]
    [InlineData("model-younger-than-unit", ModelAge, "automation: cnc, model-age: 9, age: 10")]
    [InlineData("nothing-left", ModelAge, "automation: cnc, model-age: 26")]
    [InlineData("cause-not-lasting", Underuse, "output: 4, capacity: 7, cause: management, specialised: yes")]
    [InlineData("cause-not-lasting", Underuse, "output: 4, capacity: 7, cause: passing-dip, specialised: yes")]
    [InlineData("usable-elsewhere", Underuse, "output: 4, capacity: 7, cause: demand, specialised: no")]
    [InlineData("output-above-capacity", Underuse, "output: 8, capacity: 7, cause: demand, specialised: yes")]
    public void Refuses_a_meaningless_result(string code, string method, string inputs) =>
        Step.Refuses(code, method, inputs);

    private static Otsenka.Cases.Valuation Valued(string costs, int costNew) =>
        Step.RunCase(
            $$"""
            steps:
              functional: { method: {{Excess}}, equal-utility: yes, {{costs}} }
              cost: { method: depreciated-cost, new-price: {{costNew}}, physical: 0.3, functional: =functional }
            """
        );
}
