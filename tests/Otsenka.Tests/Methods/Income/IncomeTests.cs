namespace Otsenka.Tests.Methods.Income;

// The figures are those of Kovalev, 4.3, unless another source is named.
public class IncomeTests
{
    private const string Costs = "operating-costs",
        Net = "net-income",
        Rate = "discount-rate";
    private const string Direct = "direct-capitalization",
        Allocation = "share-allocation";
    private const string Built = "risk-free: 10%, premiums: { risk: 4%, liquidity: 6% }";

    [Fact]
    public void A_window_plant_earns_its_revenue_less_its_costs() =>
        Step.RunCase(
                $$"""
                steps:
                  costs:
                    method: {{Costs}}
                    volume: 9240
                    items:
                      - { per-unit: 108, times: 0.15 }
                      - { per-unit: 4.5, times: 2 }
                      - { per-unit: 30.8 }
                      - { per-unit: 1.5 }
                      - { name: Wages, amount: 126, times: [21, 12] }
                      - { share: 35.6%, of: Wages }
                      - { share: 56%, of: Wages }
                      - { amount: 0.02, times: [10.5, 1500] }
                      - { name: Staff, amount: 250, times: [5, 12] }
                      - { share: 50%, of: staff }
                      - { name: Amortisation, amount: 9000, exclude: Not an operating cost }
                  income: { method: {{Net}}, price: 90, volume: 9240, costs: =costs }
                """
            )
            .Steps[^1]
            .Gives("total-costs", 614_951.83)
            .Gives(216_648.17)
            .Warns();

    [Fact]
    public void A_forging_line_is_a_small_difference_of_large_numbers()
    {
        var steps = Step.RunCase(
            $$"""
            steps:
              costs:
                method: {{Costs}}
                items: [{ amount: 1535972 }, { amount: 107520 }, { amount: 29667 }, { amount: 10561 }, { amount: 5100 },
                  { amount: 122554 }, { amount: 26700 }]
              income: { method: {{Net}}, price: 4.5, volume: 417000, costs: =costs }
              value: { method: {{Direct}}, income: =income, buildings: { value: 95000, amortization: 1% }, rate: 22%, life: 9 }
            """
        ).Steps;
        steps[1].Gives("total-costs", 1_838_074).Gives(38_426).Warns("thin-margin");
        steps[2]
            .Gives("buildings-income", 21_850)
            .Gives("machines-income", 16_576)
            .Gives(62_761.46)
            .Gives("income-shift", 71_050 / 62_761.46, 5e-5)
            .Warns("income-fragile");
    }

    // Exercises 8 and 9; the others by hand.
    [Theory]
    [InlineData(
        Direct,
        "income: 48500, buildings: { value: 200000, amortization: 1.5% }, rate: 22%, life: 11",
        6053.10
    )]
    [InlineData(Direct, "income: 56000, rent: { rate: 100, area: 520 }, rate: 22%, life: 11", 16_141.59)]
    [InlineData(Net, "price: 1190, unit-cost: 1030, volume: 350", 56_000)]
    [InlineData(Net, "price: 10, unit-cost: 4, costs: 100, volume: 100, load: 50%", 200)]
    [InlineData(
        Allocation,
        "total: 900, machine: b, machines: [{ name: a, book-value: 10 }, { name: b, book-value: 20 }]",
        600
    )]
    [InlineData(
        Allocation,
        "total: 900, machine: a, machines: [{ name: a, complexity: 10 }, { name: b, complexity: 20 }]",
        300
    )]
    public void Gives_the_amount(string method, string inputs, double value) =>
        Step.Run(method, inputs).Gives(value).Warns();

    // By hand: 1.2 × 1.05 − 1 and 1.2 / 1.05 − 1.
    [Theory]
    [InlineData("real, flows: real", 0.2)]
    [InlineData("real, flows: nominal, inflation: 5%", 0.26)]
    [InlineData("real, flows: nominal, inflation: 5%, approximate: true", 0.25)]
    [InlineData("nominal, flows: real, inflation: 5%", 0.142857)]
    [InlineData("nominal, flows: real, inflation: 5%, approximate: true", 0.15)]
    public void A_rate_is_brought_to_the_terms_of_the_flows(string terms, double rate) =>
        Step.Run(Rate, $"{Built}, risk-free-terms: {terms}").Gives(rate, 5e-7).Warns();

    [Fact]
    public void No_wear_is_deducted_from_a_value_by_income() => Step.Refuses("deducted-twice", () => Step.RunCase(
                $$"""
                steps:
                  value: { method: {{Direct}}, income: 100, rate: 20%, life: 5 }
                  worn: { method: depreciated-cost, new-price: =value, physical: 10% }
                """
            ));

    [Fact]
    public void A_yearly_income_is_no_kind_of_value() =>
        Assert.Null(Step.Run(Net, "price: 10, volume: 10, costs: 1").Basis.Kind);

    [Theory]
    [InlineData("no-income", Net, "price: 0, volume: 10, costs: 100")]
    [InlineData("premium-unusual", Rate, "risk-free: 5%, premiums: { risk: 15% }, risk-free-terms: real, flows: real")]
    [InlineData(
        "machine-gets-nothing",
        Allocation,
        "total: 9, machine: a, machines: [{ name: a, book-value: 1 }, { book-value: 0 }]"
    )]
    public void Warns_of_a_doubtful_result(string code, string method, string inputs) =>
        Step.Run(method, inputs).Warns(code);

    [Theory]
    [InlineData("item-unclear", Costs, "items: [{ amount: 1, per-unit: 1 }]")]
    [InlineData("item-unclear", Costs, "items: [{ share: 10% }]")]
    [InlineData("base-item-unknown", Costs, "items: [{ share: 10%, of: Wages }, { name: Wages, amount: 1 }]")]
    [InlineData("volume-needed", Costs, "items: [{ per-unit: 1 }]")]
    [InlineData("costs-needed", Net, "price: 1, volume: 1")]
    [InlineData("inflation-needed", Rate, $"{Built}, risk-free-terms: real, flows: nominal")]
    [InlineData("inflation-not-needed", Rate, $"{Built}, risk-free-terms: nominal, flows: nominal, inflation: 5%")]
    [InlineData("income-too-low", Direct, "income: 100, rent: { rate: 10, area: 10 }, rate: 20%, life: 5")]
    [InlineData(
        "buildings-and-rent",
        Direct,
        "income: 9, rent: { rate: 1, area: 1 }, buildings: { value: 1, amortization: 0 }, rate: 9%, life: 5"
    )]
    [InlineData(
        "bases-mixed",
        Allocation,
        "total: 9, machine: a, machines: [{ name: a, book-value: 1 }, { complexity: 1 }]"
    )]
    [InlineData("no-base", Allocation, "total: 9, machine: a, machines: [{ name: a, book-value: 0 }]")]
    [InlineData(
        "machine-named-twice",
        Allocation,
        "total: 9, machine: a, machines: [{ name: a, complexity: 1 }, { name: a, complexity: 2 }]"
    )]
    public void Refuses_what_has_no_meaning(string code, string method, string inputs) =>
        Step.Refuses(code, method, inputs);
}
