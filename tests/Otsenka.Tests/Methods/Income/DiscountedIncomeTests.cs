namespace Otsenka.Tests.Methods.Income;

// The figures are those of Kovalev, 4.3, unless another section is named.
public class DiscountedIncomeTests
{
    private const string Id = "discounted-income";
    private const string Windows = "income: 216648, rate: 21%, life: 7, flows: real, residual: 1400, buildings: 385500";

    [Fact]
    public void A_window_plant_is_worth_its_income_less_its_building() =>
        Step.Run(Id, Windows)
            .Gives("present-income", 759_989.57)
            .Gives("present-reversion", 368.66)
            .Gives("system-value", 760_358.24)
            .Gives(374_858.24)
            .Warns("buildings-vanish", "other-assets-left-in");

    [Fact]
    public void A_building_that_keeps_its_value_leaves_more_to_the_machines() =>
        Step.Run(Id, $"{Windows}, buildings-residual: 385500, other-assets: 0").Gives(476_372.44).Warns();

    [Fact]
    public void Other_assets_and_the_first_outlay_are_deducted() =>
        Step.Run(Id, $"{Windows}, other-assets: 4000, initial-outlay: 858.24").Gives(370_000);

    // Exercises 6 and 7.
    [Theory]
    [InlineData("income: 35000, rate: 22%, residual: 3000, buildings: 130000", 137_722.15, 7722.15)]
    [InlineData("income: 25000, rate: 24%, residual: 330, buildings: 90000", 92_084.80, 2084.80)]
    public void A_steady_income_is_an_annuity(string inputs, double system, double machines) =>
        Step.Run(Id, $"{inputs}, life: 10, flows: real").Gives("system-value", system).Gives(machines);

    // Table 7.4.4.
    [Fact]
    public void A_ship_has_uneven_flows_and_a_capitalised_reversion() =>
        Step.Run(
                Id,
                """
                rate: 25%, terminal-rate: 27%, flows: real, other-assets: 0,
                forecast: [{ time: 0.5, income: 0, outlay: 300000 }, { time: 1, income: 1500000 }, { time: 2, income: 3120000, outlay: 100000 },
                  { time: 3, income: 3120000, outlay: 70000 }, { time: 4, income: 3120000 }, { time: 5, income: 3120000 }]
                """
            )
            .Gives("reversion", 11_555_555.56)
            .Gives(10_512_909.89)
            .Warns("perpetual-reversion");

    // By hand: 110 / 1.1 + 144 / 1.2².
    [Fact]
    public void Rows_are_years_unless_they_say_otherwise() =>
        Step.Run(
                Id,
                "rate: 10%, flows: real, forecast: [{ income: 110 }, { income: 144, rate: 20% }, { income: 9, exclude: Unsure }]"
            )
            .Gives(200);

    [Fact]
    public void Refuses_a_real_rate_for_nominal_flows() => Step.Refuses("rate-unlike-flows", () => Step.RunCase(
                $$"""
                steps:
                  rate: { method: discount-rate, risk-free: 9%, risk-free-terms: nominal, premiums: { risk: 5% }, flows: real, inflation: 4% }
                  value: { method: {{Id}}, income: 100, life: 5, rate: =rate, flows: nominal }
                """
            ));

    [Theory]
    [InlineData("income-or-forecast", "income: 100")]
    [InlineData("income-or-forecast", "income: 100, forecast: [{ income: 1 }]")]
    [InlineData("two-reversions", "income: 100, life: 2, residual: 1, terminal-rate: 20%")]
    [InlineData("periods-out-of-order", "forecast: [{ time: 3, income: 1 }, { income: 1 }]")]
    [InlineData("income-too-low", "income: 100, life: 2, buildings: 500")]
    public void Refuses_what_has_no_meaning(string code, string inputs) =>
        Step.Refuses(code, Id, $"rate: 10%, flows: real, {inputs}");
}
