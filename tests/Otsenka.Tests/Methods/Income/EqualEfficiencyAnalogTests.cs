namespace Otsenka.Tests.Methods.Income;

// The figures are those of Kovalev, 4.3.
public class EqualEfficiencyAnalogTests
{
    private const string Id = "equal-efficiency-analog";
    private const string Labour =
        "{ name: Wages, amount: 250, times: [12, 2] }, { share: 35.6%, of: Wages }, { share: 320%, of: Wages }";
    private const string Analog =
        "analog-price: 1000, rate: 15%, analog: { output: 1, costs: 500, floor-space: 30, amortization: 10% }";

    [Theory]
    [InlineData("0.04", 11_964.75, 0.005)]
    [InlineData("0.0404", 7817, 0.5)]
    public void An_induction_heater_is_set_against_a_gas_furnace(string tariff, double value, double within) =>
        Step.RunCase(
                $$"""
                steps:
                  gas: { method: operating-costs, volume: 251040, items: [{{Labour}}, { per-unit: 0.06, times: [280, 0.018] }] }
                  power: { method: operating-costs, volume: 262100, items: [{{Labour}}, { per-unit: {{tariff}}, times: [420, 0.018] }] }
                  heater:
                    { method: {{Id}}, analog-price: 5200, rate: 15%,
                      analog: { output: 251040, costs: =gas, life: 10 }, subject: { output: 262100, costs: =power, life: 11 } }
                """
            )
            .Steps[^1]
            .Gives(value, within)
            .Warns("income-fragile");

    [Theory, InlineData(251_040, "0.06", 280, 103_250.50), InlineData(262_100, "0.04", 420, 106_595.04)]
    public void The_running_costs_have_the_right_payroll_charge(int billets, string tariff, int use, double costs) =>
        Step.Run(
                "operating-costs",
                $"volume: {billets}, items: [{Labour}, {{ per-unit: {tariff}, times: [{use}, 0.018] }}]"
            )
            .Gives(costs);

    // The book's own final inputs, and exercise 10.
    [Theory]
    [InlineData(
        "5200, rate: 15%",
        "251040, costs: 103454, amortization: 0.0492",
        "262100, costs: 106799, amortization: 0.04107",
        12_007.75
    )]
    [InlineData(
        "4000, rate: 24%",
        "1, costs: 19000, amortization: 0.125",
        "1.05, costs: 18600, amortization: 0.125",
        7898.63
    )]
    public void Rates_of_recovery_may_be_given(string price, string analog, string subject, double value) =>
        Step.Run(Id, $"analog-price: {price}, analog: {{ output: {analog} }}, subject: {{ output: {subject} }}")
            .Gives(value);

    // By hand: 1000 + ((500 − 400) + (30 − 80)) / 0.25.
    [Fact]
    public void Equal_machines_differ_by_their_capitalised_savings() =>
        Step.Run(
                Id,
                $"{Analog}, only-differing-costs: true, subject: {{ output: 1, costs: 400, floor-space: 80, amortization: 10% }}"
            )
            .Gives(1200)
            .Warns();

    [Theory]
    [InlineData(
        "full-costs-needed",
        "only-differing-costs: true, subject: { output: 2, costs: 400, amortization: 10% }"
    )]
    [InlineData("life-or-amortization", "subject: { output: 1, costs: 400 }")]
    [InlineData("income-too-low", "subject: { output: 1, costs: 900, life: 5 }")]
    public void Refuses_what_has_no_meaning(string code, string inputs) =>
        Step.Refuses(code, Id, $"{Analog}, {inputs}");
}
