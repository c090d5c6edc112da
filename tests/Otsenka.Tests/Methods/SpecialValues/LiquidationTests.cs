using Otsenka.Figures;
using Otsenka.Files.Cases;
using Otsenka.Wording;

namespace Otsenka.Tests.Methods.SpecialValues;

// Expected values are Kovalev's examples and exercises in section 6.2, recomputed without rounding.
public class LiquidationTests
{
    private const string Exposure = "liquidation-exposure",
        Summary = "liquidation-summary",
        Schedule = "liquidation-schedule";
    private const string Example = "sale: forced, market-value: 50000, normal-exposure: 3, exposure: 1";

    // The book's monthly rates of 0.029 and 0.008.
    private const string Rounded = Example + ", rate: 34.8%, recovery-rate: 9.6%";
    private const string Exercise11 = "sale: forced, market-value: 300000, normal-exposure: 6, exposure: 2, rate: 25%";
    private const string Elastic = Example + ", elasticity: 1, compulsion: 0.25";
    private const string Exercise12 =
        "sale: forced, market-value: 470000, normal-exposure: 10, exposure: 3, elasticity: -1.5, compulsion: 0.25";
    private const string Earlier = """
        steps:
          orderly: { method: liquidation-discount, market-value: 100, sale: orderly, discount: 10% }
          forced: { method: liquidation-discount, market-value: 100, sale: forced, discount: 40% }
          net: { method: net-proceeds, price: =forced, cost-share: 20% }
          tidy: { method: net-proceeds, price: =orderly, cost-share: 20% }
          scrap: { method: salvage-value, parts: [{ price: 5 }], disposal-costs: 0 }
        """;

    [Theory]
    [InlineData(Rounded, "time-discount", 47_964.35, "model-overstates")]
    [InlineData(Example + ", rate: 35%, recovery-rate: 10%", "time-discount", 47_980.01, "model-overstates")]
    [InlineData(Exercise11, "time-discount", 276_249.74, "model-overstates")]
    [InlineData(Rounded, "exposure-ratio", 17_152.27, "model-understates")]
    [InlineData(Exercise11, "exposure-ratio", 104_194.38, "model-understates")]
    [InlineData(Example + ", rate: 0", "exposure-ratio", 16_666.67, "model-understates")]
    [InlineData(Rounded, "blend", 27_422.96)]
    [InlineData(Exercise11, "blend", 161_546.17)]
    [InlineData(Exercise11 + ", blend-weight: 1", "blend", 190_222.06)]
    [InlineData(Elastic, "elasticity", 32_693.32, "model-experimental")]
    [InlineData(Elastic, "elasticity-as-printed", 21_633.36, "model-incoherent")]
    [InlineData(Exercise12, "elasticity", 311_717.28, "model-experimental")]
    [InlineData(Exercise12, "elasticity-as-printed", 164_743.24, "model-incoherent")]
    [InlineData(Exercise11 + ", elasticity-factor: 0.5", "galasyuk", 138_124.87, "model-unconfirmed")]
    [InlineData(Exercise11 + ", elasticity-factor: 0.65, compounding: 3", "galasyuk", 180_000, "model-unconfirmed")]
    public void Each_model_gives_its_recomputed_value(
        string inputs,
        string model,
        double value,
        params string[] warnings
    ) => Step.Run(Exposure, $"{inputs}, model: {model}").Gives(value).Warns(warnings);

    [Fact]
    public void The_other_models_are_shown_beside_the_chosen_one()
    {
        var step = Step.Run(Exposure, Rounded + ", model: blend").Gives("loss", 22_577.04);
        var values = step
            .Sheet.Exhibits.OfType<Grid>()
            .Single()
            .Rows.Select(row => Math.Round(row.Cells[2].Number!.Value));
        Assert.Equal([47_964, 17_152, 27_423], values);
        Assert.Equal(new(KindOfValue.Liquidation, Premise.InExchange), step.Basis);
    }

    [Theory, InlineData("time-discount", 2_035.65), InlineData("exposure-ratio", 32_847.73)]
    public void The_discount_is_what_the_model_takes_off(string model, double loss) =>
        Step.Run(Exposure, $"{Rounded}, model: {model}").Gives("loss", loss);

    [Fact]
    public void With_time_enough_there_is_no_discount() =>
        Step.Run(Exposure, "sale: orderly, market-value: 100, normal-exposure: 3, exposure: 4, model: blend")
            .Gives(100)
            .Warns("time-enough");

    [Fact]
    public void Selling_costs_are_a_share_of_the_discounted_price() =>
        After("net-proceeds, price: =forced, cost-share: 10%, costs: [{ amount: 4 }]")
            .Gives("selling-costs", 10)
            .Gives(50)
            .Warns();

    // 110 / 1.1 + 242 / 1.1² − 50.
    [Fact]
    public void A_programme_is_discounted_sale_by_sale() =>
        Step.Run(
                Schedule,
                "rate: 10%, liabilities: 50, sales: [{ proceeds: 120, costs: 10, months: 12 }, { proceeds: 242, months: 24 }]"
            )
            .Gives("assets", 300)
            .Gives(250)
            .Warns();

    [Fact]
    public void Demand_that_doubles_on_a_quarter_off_has_an_elasticity_of_four() =>
        Step.Run("demand-elasticity", "price: 20, changed-price: 15, quantity: 20, changed-quantity: 40")
            .Gives(-4)
            .Warns();

    [Theory]
    [InlineData("", 100, KindOfValue.Market)]
    [InlineData(", sale: orderly", 90, KindOfValue.Liquidation)]
    [InlineData(", sale: forced", 60, KindOfValue.Liquidation)]
    public void One_of_three_values_is_the_conclusion(string sale, double value, KindOfValue kind) =>
        Assert.Equal(
            kind,
            After($"{Summary}, market: 100, orderly: =orderly, forced: =forced{sale}")
                .Gives(value)
                .Gives("forced-discount", 0.4)
                .Warns()
                .Basis.Kind
        );

    // Market: 385000 × 0.56 × 0.9 = 194040. The forced value is from an independent calculation.
    [Fact]
    public void The_example_of_a_forced_sale_names_the_model_of_each_value()
    {
        var valuation = Step.Checked(
            CaseFile.Parse(File.ReadAllText(Repository.PathOf("examples/forced-sale.yaml")), "forced-sale").Run()
        );
        var notes = valuation
            .Steps[^1]
            .Gives(94692.33)
            .Sheet.Exhibits.OfType<Note>()
            .Select(note => note.Text.In(Language.English));
        Assert.Collection(
            notes,
            market => Assert.Contains("Cost new less depreciation", market, StringComparison.Ordinal),
            orderly => Assert.Contains("discounting for time saved", orderly, StringComparison.Ordinal),
            forced => Assert.Contains("blend of two models", forced, StringComparison.Ordinal)
        );
        Assert.Contains(
            "net of costs",
            valuation.Steps[^1].Value.Label!.Name.In(Language.English),
            StringComparison.Ordinal
        );
        Assert.Empty(valuation.Warnings);
    }

    [Theory]
    [InlineData("discount-unjustified", "liquidation-discount, market-value: 100, sale: forced, discount: 60%")]
    [InlineData(
        "unusual-figure",
        "liquidation-discount, market-value: 100, sale: forced, discount: { value: 61%, source: auctions }"
    )]
    [InlineData("unusual-figure", $"{Exposure}, {Rounded}, model: blend, elasticity: 1, compulsion: 0.6")]
    [InlineData("unusual-figure", "net-proceeds, price: 100, cost-share: 26%")]
    [InlineData("sale-loses-money", "net-proceeds, price: 0, costs: [{ amount: 1 }]")]
    [InlineData("below-salvage", "net-proceeds, price: 5, cost-share: 10%, salvage: =scrap")]
    [InlineData("programme-falls-short", Schedule + ", rate: 0, liabilities: 9, sales: [{ proceeds: 5, months: 1 }]")]
    [InlineData(
        "demand-follows-price",
        "demand-elasticity, price: 20, changed-price: 22, quantity: 20, changed-quantity: 21"
    )]
    [InlineData("order-reversed", Summary + ", market: 100, orderly: { value: 50, source: an offer }, forced: =forced")]
    [InlineData("net-and-gross", Summary + ", market: 100, orderly: =orderly, forced: =net")]
    public void Warns_of_a_doubtful_result(string code, string step) => After(step).Warns(code);

    [Theory]
    [InlineData(
        "liquidation-needs-market",
        "liquidation-discount, market-value: =orderly, sale: forced, discount: 10%"
    )]
    [InlineData("liquidation-needs-market", "liquidation-discount, market-value: =scrap, sale: forced, discount: 10%")]
    [InlineData("model-input-missing", $"{Exposure}, {Example}, model: blend")]
    [InlineData("model-input-missing", $"{Exposure}, {Rounded}, model: elasticity")]
    [InlineData("model-input-missing", $"{Exposure}, {Rounded}, model: galasyuk")]
    [InlineData("out-of-range", $"{Exposure}, {Rounded}, model: galasyuk, elasticity-factor: 0")]
    [InlineData("out-of-range", $"{Exposure}, {Example}, model: blend, rate: -1%")]
    [InlineData("recovery-above-rate", $"{Exposure}, {Example}, model: blend, rate: 5%, recovery-rate: 6%")]
    [InlineData(
        "no-time",
        Exposure + ", sale: forced, market-value: 9, normal-exposure: 3, exposure: 0, rate: 9%, model: exposure-ratio"
    )]
    [InlineData("already-net", "net-proceeds, price: =net, cost-share: 1%")]
    [InlineData("no-selling-costs", "net-proceeds, price: 5")]
    [InlineData("missing-input", Schedule + ", rate: 0, sales: [{ proceeds: 5 }]")]
    [InlineData("already-net", Schedule + ", rate: 0, sales: [{ proceeds: =tidy, costs: 1, months: 1 }]")]
    [InlineData("forced-in-programme", Schedule + ", rate: 0, sales: [{ proceeds: =forced, months: 1 }]")]
    [InlineData(
        "price-unchanged",
        "demand-elasticity, price: 20, changed-price: 20, quantity: 20, changed-quantity: 21"
    )]
    [InlineData("nothing-to-compare", Summary + ", market: 100")]
    [InlineData("conclusion-not-given", Summary + ", market: 100, forced: =forced, sale: orderly")]
    [InlineData("other-terms-of-sale", Summary + ", market: 100, orderly: =forced")]
    [InlineData("other-terms-of-sale", Summary + ", market: 100, forced: =scrap")]
    [InlineData("model-unnamed", Summary + ", market: 100, forced: 50")]
    public void Refuses_a_meaningless_result(string code, string step) => Step.Refuses(code, () => After(step));

    private static Otsenka.Cases.StepResult After(string step) =>
        Step.RunCase($"{Earlier}\n  last: {{ method: {step} }}").Steps[^1];
}
