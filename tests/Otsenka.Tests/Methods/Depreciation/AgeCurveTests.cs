namespace Otsenka.Tests.Methods.Depreciation;

// Expected values: Smolyak's published parameters and Tables 1 and 2, recomputed.
public class AgeCurveTests
{
    [Theory]
    [InlineData("mtz-82.1", 697, 648.1, 496.3, 377.0, 264.0, 202.1)]
    [InlineData("eo-2621", 1074, 959.0, 625.4, 394.6, 215.0, 150.4)]
    [InlineData("b10m", 3403, 2964.9, 1740.6, 951.5, 399.0, 238.2)]
    [InlineData("vector-410", 4437, 3856.0, 2236.4, 1196.8, 473.9, 266.2)]
    [InlineData("ks-55713-1", 4693, 4333.5, 3179.5, 2214.4, 1206.6, 516.2)]
    public void Each_published_transition_curve_gives_its_values(
        string machine,
        int price,
        double at1,
        double at5,
        double at10,
        double at20,
        double floor
    )
    {
        foreach (var (age, value) in new[] { (1, at1), (5, at5), (10, at10), (20, at20) })
            Step.Run("transition-curve", $"machine: {machine}, new-price: {price}, age: {age}")
                .Gives(value, 0.05)
                .Gives("floor", floor, 0.05)
                .Warns();
    }

    [Fact]
    public void A_tractor_of_12_years_is_worth_about_half() =>
        Step.Run("transition-curve", "new-price: 697, gamma: 0.71, omega: 0.104, age: 12")
            .Gives("percent-good", 0.4938, 5e-5);

    [Theory]
    [InlineData("arizona", 10, 7, 39)]
    [InlineData("arizona", 15, 40, 2.5)]
    [InlineData("mississippi", 8, 2.5, 73)]
    [InlineData("mississippi", 14, 0, 100)]
    [InlineData("north-carolina", 8, 9, 25)]
    [InlineData("north-carolina", 14, 10.5, 31.5)]
    public void A_schedule_is_read_between_its_rows_and_holds_its_last(
        string schedule,
        int life,
        double age,
        double percent
    ) =>
        Step.Run("percent-good-table", $"new-price: 100, schedule: {schedule}, life: {life}, age: {age}")
            .Gives(percent)
            .Warns("tax-schedule");

    [Fact]
    public void A_case_can_bring_its_own_schedule_which_starts_from_new() =>
        Step.Run(
                "percent-good-table",
                "new-price: 100, schedule: own, life: 5, age: 1, schedules: [{ name: own, life: 5, age: 4, percent-good: 20% }]"
            )
            .Gives(80)
            .Warns();

    [Theory]
    [InlineData(2, 750)]
    [InlineData(9, 0)]
    public void A_straight_line_ends_at_zero_and_always_warns(int age, double value) =>
        Step.Run("straight-line", $"new-price: 1000, life: 8, age: {age}").Gives(value).Warns("only-a-baseline");

    [Theory]
    [InlineData("curve-parameters-missing", "transition-curve", "gamma: 0.7")]
    [InlineData("curve-parameters-twice", "transition-curve", "gamma: 0.7, machine: b10m")]
    [InlineData("out-of-range", "transition-curve", "gamma: 1.1, omega: 0.1")]
    [InlineData("life-not-in-schedule", "percent-good-table", "schedule: arizona, life: 12")]
    [InlineData(
        "age-repeated",
        "percent-good-table",
        "schedule: a, life: 5, schedules: [{ name: a, life: 5, age: 1, percent-good: 1 }, { name: a, life: 5, age: 1, percent-good: 0 }]"
    )]
    public void Refuses(string code, string method, string inputs) =>
        Step.Refuses(code, method, $"new-price: 100, age: 3, {inputs}");

    [Fact]
    public void A_used_price_is_not_depreciated_again() => Step.Refuses("new-price-is-used", () => Step.RunCase(
                """
                steps:
                  once: { method: transition-curve, machine: b10m, new-price: 100, age: 3 }
                  twice: { method: straight-line, new-price: =once, life: 8, age: 3 }
                """
            ));
}
