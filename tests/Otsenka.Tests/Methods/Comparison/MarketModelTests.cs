using Otsenka.Figures;
using Otsenka.Tests.Markets.Model;
using static System.FormattableString;

namespace Otsenka.Tests.Methods.Comparison;

public class MarketModelTests
{
    private const string Id = "market-model",
        Date = "2025-07-01";
    private const string Subject = "make: Bolt, model: Lark, age: 8, hours: 5 000, power: 120, cab: closed";
    private static readonly Machine[] Machines = SimulatedMarket.Draw(300, seed: 1);

    private static readonly string Listings =
        "listings: ["
        + string.Join(
            ", ",
            Machines.Select(each =>
                Invariant(
                    $"{{ make: {each.Make}, model: {each.Model}, age: {each.Age}, hours: {each.Hours}, power: {each.Power}, cab: {each.Cab}, price: {each.Price:F2} }}"
                )
            )
        )
        + "]";

    [Fact]
    public void The_subject_gets_the_value_and_bounds_of_a_registers_row()
    {
        var row = SimulatedMarket.Fit(Machines).Estimates(SimulatedMarket.Usual)[0].Price!.Value;
        var step = Run("")
            .Warns()
            .Gives(row.Value, 1e-6)
            .Gives("price-low", row.Low, 1e-6)
            .Gives("price-high", row.High, 1e-6);
        Assert.Equal(1, step.Value.Value / SimulatedMarket.Usual.Value, 0.06);
        Assert.Equal(1, step.Outputs["nearest-median"].Value / SimulatedMarket.Usual.Value, 0.12);
        Assert.True(step.Value.Allows.HasFlag(Allowance.MarketDepreciation));
    }

    [Fact]
    public void Bargaining_lowers_the_value_its_bounds_and_the_adjusted_listings()
    {
        var (asked, sold) = (Run(""), Run("bargaining: 10%,"));
        Assert.All(["result", "price-low", "price-high", "nearest-median"], key =>
            sold.Gives(key, 0.9 * asked.Outputs[key].Value)
        );
        Assert.True(sold.Value.Allows.HasFlag(Allowance.Bargaining));
    }

    [Theory, InlineData("", 625), InlineData("annual-use: 1500,", 1500)]
    public void The_years_ahead_add_age_and_use(string use, double yearly)
    {
        var step = Run($"years-ahead: 4, {use}").Warns();
        Assert.Equal(
            Math.Exp(-4 * (Machine.YearlyLoss + Machine.HourlyLoss * yearly)),
            step.Outputs["future-value"].Value / step.Value.Value,
            0.035
        );
    }

    [Fact]
    public void An_excluded_row_plays_no_part() =>
        Run("exclude-rows: { 2: a wreck },")
            .Gives(SimulatedMarket.Fit(Machines[1..]).Values(SimulatedMarket.Usual)[0], 1e-6);

    [Fact]
    public void What_is_doubtful_is_warned_of()
    {
        Run("", "make: Bolt, model: Zebra, year: 2017").Warns("unseen-model", "missing-feature", "columns-not-told");
        Run("years-ahead: 5,", Subject.Replace("age: 8", "age: 19")).Warns("ahead-outside-data");
    }

    [Theory]
    [InlineData("impossible-age", "", "make: Bolt, year: 2030")]
    [InlineData("negative-mileage", "", "age: 3, hours: -5")]
    [InlineData("expected-number", "", "age: 3, power: strong")]
    [InlineData("nothing-known", "", "colour: red")]
    [InlineData("no-such-row", "exclude-rows: { 999: sold },", Subject)]
    [InlineData("use-without-years", "annual-use: 500,", Subject)]
    [InlineData("two-indices", "index: 1.1, index-table: [{ date: 2020-01-01, index: 100 }],", Subject)]
    [InlineData("no-age-to-advance", "years-ahead: 2,", "make: Bolt")]
    [InlineData("no-meter-to-advance", "years-ahead: 2, annual-use: 500,", "age: 3")]
    public void A_meaningless_case_is_refused(string code, string inputs, string subject) =>
        Step.Refuses(code, () => Run(inputs, subject));

    private static Otsenka.Cases.StepResult Run(string inputs, string subject = Subject) =>
        Step.Run(Id, $"{inputs} {Listings}", subject, Date);
}
