using Otsenka.Cases;

namespace Otsenka.Tests.Methods.Aircraft;

// The airframe is that of Kovalev, appendices 2.1 and 2.2, recomputed. The other figures are worked by hand.
public class AircraftWearTests
{
    internal const string Airframe = """
        new-price: 70000, transfer-time: 0.5, faults: 800,
            overhaul: { maintenance: scheduled, cost: 25700, income: 26000, rate: 12%, unplanned: 10% }, life-limits: [
            { measure: hours, life: 30000, assigned: 20000, used: 5000, per-year: 2000, first-interval: 9000, interval: 9000,
              to-overhaul: 4000 },
            { measure: cycles, life: 15000, assigned: 10000, used: 2000, per-year: 800, first-interval: 4000, interval: 4000,
              to-overhaul: 2000 },
            { measure: years, life: 20, assigned: 15, used: 5, first-interval: 6.25, interval: 5, to-overhaul: 1.25 }]
        """;

    private const string Id = "aircraft-wear",
        Hours = "measure: hours, life: 10000, per-year: 1000";
    private const string Scheduled = "maintenance: scheduled, unplanned: 0, income: 1000";
    private const string Paid = "extensions: { stages: 2, per-year: 2, cost: 10 }";

    [Fact]
    public void The_airframe_wears_most_by_the_calendar_at_its_pace_of_flights()
    {
        var step = Step.Run(Id, Airframe)
            .Gives("used-share", 0.2267, 5e-5)
            .Gives("incurable", 15_866.67)
            .Gives("next-run", 4.5)
            .Gives("next-income", 86_556.57)
            .Gives("years-left", 12.5)
            .Gives("whole-life", 15)
            .Gives("longest-life", 20)
            .Warns("life-not-assigned");
        Assert.Equal([0.1667, 0.1333], Each(step, "by-use", 4));
        Assert.Equal([19.333, 15.467], Each(step, "effective-time", 3));
        Assert.Equal([0.0333, 0.2267], Each(step, "by-calendar", 4));
    }

    [Fact]
    public void The_airframe_has_accrued_most_of_its_overhaul_by_the_calendar()
    {
        var step = Step.Run(Id, Airframe)
            .Gives("curable", 18_669.64)
            .Gives("wear", 0.4934, 5e-5)
            .Gives(15_866.67 + 18_669.64, 0.01);
        Assert.Equal([0.9778, 0.9750, 0.9900], Each(step, "early-factor", 4));
        Assert.Equal([1.9556, 2.4375, 1.2375], Each(step, "wait", 4));
        Assert.Equal([11_439.63, 9_748.42, 17_869.64], Each(step, "accrued-by-limit", 2));
    }

    [Fact]
    public void The_misprinted_flights_to_the_overhaul_are_noticed() =>
        Step.Run(Id, Airframe.Replace("to-overhaul: 2000", "to-overhaul: 3000"))
            .Warns("life-not-assigned", "first-run-inconsistent");

    // The larger of √0.25 + 0.15 and √0.36.
    [Fact]
    public void A_non_modular_engine_wears_faster_than_its_life() =>
        Step.Run(
                Id,
                $$"""
                new-price: 1000, exponent: 0.5, life-limits: [{ {{Hours}}, used: 2500, overhaul-wear: 15% },
                  { measure: cycles, life: 5000, per-year: 500, used: 1800, overhaul-wear: 0 }]
                """
            )
            .Gives(650)
            .Warns("overhaul-left-out");

    [Theory]
    [InlineData($"life-limits: [{{ {Hours}, assigned: 12000, used: 3000 }}]", 250, "overhaul-left-out")]
    [InlineData(
        $"life-limits: [{{ {Hours}, used: 3000 }}, {{ {Hours}, used: 9000, exclude: Old log }}]",
        300,
        "overhaul-left-out"
    )]
    [InlineData("transfer-time: 1, life-limits: [{ measure: years, life: 20, used: 5 }]", 300, "overhaul-left-out")]
    [InlineData($"life-limits: [{{ {Hours}, used: 11000 }}]", 1000, "life-used-up")]
    [InlineData(
        $"transfer-time: 1, life-limits: [{{ {Hours}, used: 9 }}, {{ measure: years, life: 20, used: 19.5 }}]",
        1000,
        "life-used-up"
    )]
    public void Without_an_overhaul_wear_is_the_life_used(string inputs, double loss, string code) =>
        Step.Run(Id, $"new-price: 1000, {inputs}").Gives(loss).Warns(code);

    // In order: 300 + 300; all; 1000 − 300 × 0.75; 1000 − 300; 700 + 225 / √1.1; 750 + 225 / √1.1, since 300 is not
    // earned by then.
    [Theory]
    [InlineData(3000, 0, Scheduled, 600)]
    [InlineData(3000, 0, "maintenance: scheduled, unplanned: 0, income: 10", 1000, "written-off")]
    [InlineData(8500, 1500, Scheduled, 775, "last-run")]
    [InlineData(3000, 1000, Scheduled + ", allowed: no", 700, "last-run", "life-outlasts-run")]
    [InlineData(7500, 500, Scheduled, 914.53, "worth-a-run")]
    [InlineData(7500, 500, "maintenance: scheduled, unplanned: 0, income: 400", 964.53)]
    public void Overhauls_override_the_wear_near_the_end(
        int used,
        int left,
        string overhaul,
        double loss,
        params string[] codes
    ) => Unit($"used: {used}, interval: 2000, to-overhaul: {left}", overhaul).Gives(loss).Warns(codes);

    // In order: all; 1000 − 200 × a(1.5) × 0.75; 1000 − 400 × a(2); 1000 − 400 / 1.1 + 150 / 1.1; 300 + 150 / 1.1.
    [Theory]
    [InlineData(3000, 0, 100, 1000, "written-off")]
    [InlineData(8500, 1500, 200, 800.18, "last-run")]
    [InlineData(7000, 2000, 400, 305.79, "last-run")]
    [InlineData(7000, 1000, 400, 772.73, "worth-a-run")]
    [InlineData(3000, 1000, 400, 436.36)]
    public void On_condition_a_run_is_worth_its_income(
        int used,
        int left,
        int income,
        double loss,
        params string[] codes
    ) =>
        Unit(
                $"used: {used}, interval: 2000, to-overhaul: {left}",
                $"maintenance: on-condition, unplanned: 0, income: {income}"
            )
            .Gives(loss)
            .Warns(codes);

    // 300 × 0.6 / 1.1^T + 10 + 10 / 1.05, where T is 1 − 0.2 / 2000 × 800 / 2, or 1 under a warranty that outlasts the
    // run.
    [Theory, InlineData(200, 183.785), InlineData(1500, 183.160)]
    public void Extensions_are_paid_in_advance_and_a_warranty_defers_the_overhaul(int warranty, double curable) =>
        Unit(
                $"used: 3000, interval: 2000, extended-interval: 2500, to-overhaul: 1000, warranty: {warranty}",
                $"maintenance: scheduled, unplanned: 20%, income: 1000, {Paid}"
            )
            .Gives("curable", curable);

    [Fact]
    public void Wear_is_held_to_the_cost_new() =>
        Unit("used: 3000, interval: 2000, to-overhaul: 0", Scheduled, "faults: 500,")
            .Gives(1000)
            .Warns("wear-above-cost");

    [Theory]
    [InlineData("life-limit-repeated", $"life-limits: [{{ {Hours}, used: 1 }}, {{ {Hours}, used: 2 }}]")]
    [InlineData("yearly-use-needed", "life-limits: [{ measure: hours, life: 9, used: 1 }]")]
    [InlineData("transfer-time-with-calendar", "life-limits: [{ measure: years, life: 9, used: 1 }]")]
    [InlineData("exponent-with-overhaul-wear", $"exponent: 0.5, life-limits: [{{ {Hours}, used: 1 }}]")]
    public void Refuses_incomplete_limits(string code, string inputs) =>
        Step.Refuses(code, Id, $"new-price: 1000, {inputs}");

    [Theory]
    [InlineData("overhaul-needs-interval", "used: 1", Scheduled)]
    [InlineData("overhaul-needs-interval", "used: 1, interval: 2000", Scheduled)]
    [InlineData("left-above-interval", "used: 1, interval: 2000, to-overhaul: 2001", Scheduled)]
    [InlineData("extension-shortens", "used: 1, interval: 2000, extended-interval: 500, to-overhaul: 1", Scheduled)]
    [InlineData(
        "extensions-on-condition",
        "used: 1, interval: 9, to-overhaul: 1",
        $"maintenance: on-condition, unplanned: 0, income: 9, {Paid}"
    )]
    public void Refuses_an_overhaul_that_does_not_fit(string code, string limit, string overhaul) =>
        Step.Refuses(code, () => Unit(limit, overhaul));

    private static StepResult Unit(string limit, string overhaul, string more = "") =>
        Step.Run(
            Id,
            $"new-price: 1000, {more} life-limits: [{{ {Hours}, {limit} }}], overhaul: {{ cost: 300, rate: 10%, {overhaul} }}"
        );

    private static IEnumerable<double> Each(StepResult step, string key, int digits) =>
        step
            .Value.Lineage()
            .Where(figure => figure.Label is { Index: not null } label && label.Key == key)
            .Select(figure => Math.Round(figure.Value, digits));
}
