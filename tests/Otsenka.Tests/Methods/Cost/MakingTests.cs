using Otsenka.Figures;

namespace Otsenka.Tests.Methods.Cost;

// The figures are those of Kovalev, 4.2, unless another source is named.
public class MakingTests
{
    private const string Conversion = "price-cost-conversion",
        Homogeneous = "homogeneous-object",
        Components = "component-sum";
    private const string Installed = "installed-cost",
        Parts = "components: [{ price: 12000 }, { price: 10000, quantity: 2 }]";

    [Theory]
    [InlineData(
        70_000,
        """
            reference: { size: 1, scale: medium-batch, profitability: 15% }, subject: { size: 1, scale: one-off, profitability: 6% }
            """,
        46_820.18,
        55_332.93,
        60_075.76
    )]
    [InlineData(
        8000,
        """
            reference: { size: 1, scale: series, profitability: 20% }, subject: { size: 1, scale: single, profitability: 5% },
                scales: [{ name: series, factor: 1 }, { name: single, factor: 1.4 }]
            """,
        4912.28,
        6877.19,
        7361.50
    )]
    public void A_one_off_is_costed_from_a_product_on_sale(
        int price,
        string products,
        double referenceCost,
        double cost,
        double value
    )
    {
        var step = Step.RunCase(
                $$"""
                steps:
                  net: { method: remove-vat, amount: {{price}}, rate: 20% }
                  cost: { method: {{Homogeneous}}, reference-price: =net, profit-tax: 24%, {{products}} }
                """
            )
            .Steps[^1]
            .Gives("reference-cost", referenceCost)
            .Gives("cost", cost)
            .Gives(value)
            .Warns();
        Assert.Equal(KindOfValue.Reproduction, step.Basis.Kind);
    }

    [Fact]
    public void Cost_follows_mass_or_complexity() =>
        Step.Run(
                Homogeneous,
                """
                reference-price: 1000, profit-tax: 20%,
                reference: { size: 200, scale: one-off, profitability: 0 }, subject: { size: 300, scale: one-off, profitability: 0 }
                """
            )
            .Gives(1500)
            .Warns("reference-not-in-demand");

    // Kovalev, figure 7.1.4.
    [Fact]
    public void Each_element_of_a_past_cost_takes_its_own_index()
    {
        var steps = Step.RunCase(
            $$"""
            steps:
              then: { method: {{Conversion}}, price: 54333, profit-tax: 35%, profitability: 9% }
              now:
                method: price-index
                price: =then
                price-date: 1997-01-01
                elements: [{ share: 45%, index: 0.0055 }, { share: 3.4%, index: 0.0022 }, { share: 9%, index: 0.003 },
                  { share: 24.4%, index: 0.003 }, { share: 6.5%, index: 0.0037 }, { share: 11.7%, index: 0.0033 }]
              price: { method: {{Conversion}}, cost: =now, profit-tax: 24%, profitability: 17.2%, demand: average }
              gross: { method: price-adjustment, price: =price, factors: { vat: 1.2 } }
            """
        ).Steps;
        steps[0].Gives(46_809.97);
        steps[1].Gives(195.59);
        steps[2].Gives(252.80).Warns();
        steps[3].Gives(303.37);
    }

    // Exercise 10.
    [Fact]
    public void Components_are_assembled_and_sold() =>
        Step.Run(Components, $"{Parts}, own-costs: 30%, profit-tax: 24%, profitability: 12%")
            .Gives("cost", 41_600)
            .Gives(49_400)
            .Warns();

    // By hand: 1000 + 500 + 100 + 400 × (1 + 0.35 + 0.5 + 1.5) = 2940; + 400 = 3340; × 1.05 = 3507; × 1.2.
    [Fact]
    public void A_costing_is_built_up_line_by_line() =>
        Step.Run(
                "cost-buildup",
                """
                materials: 1000, components: 500, services: 100, wages: 400, payroll-charge: 35%, upkeep: 50%,
                production-overhead: 150%, general-overhead: 100%, selling: 5%, markup: 20%
                """
            )
            .Gives("shop-cost", 2940)
            .Gives("production-cost", 3340)
            .Gives("full-cost", 3507)
            .Gives(4208.4);

    // Exercise 11 and 7.4; the others by hand.
    [Theory]
    [InlineData("unit-rate", "rate: 95, quantity: 4400, factors: { one-off: 1.4 }", 585_200)]
    [InlineData("unit-rate", "rate: 16500, quantity: 324", 5_346_000)]
    [InlineData("dominant-cost-item", "item-cost: 450, share: 45%", 1000)]
    [InlineData(Components, $"{Parts}, assembly: 5000", 37_000)]
    [InlineData(
        Installed,
        "price: 1000, costs: { transport: 50, foundation: 70 }, shares: { installation: 10% }",
        1220
    )]
    [InlineData(Installed, "price: 1000, markup: 120%", 2200)]
    [InlineData(Installed, "price: 1000, past: { price: 80, book-cost: 100 }", 1250)]
    public void Gives_the_cost(string method, string inputs, double value) =>
        Step.Run(method, inputs).Gives(value).Warns();

    [Fact]
    public void Installing_keeps_the_kind_of_value_and_changes_the_premise() =>
        Assert.Equal(
            new(KindOfValue.Market, Premise.InUse, Approach.Comparison),
            Step.RunCase(
                """
                steps:
                  used: { method: analog-comparison, price: 900, vat: 0 }
                  in-place: { method: installed-cost, price: =used, markup: 10% }
                """
            ).Basis
        );

    [Theory]
    [InlineData("margin-unusual", Conversion, "cost: 100, profit-tax: 20%, profitability: 40%")]
    [InlineData("margin-unlike-demand", Conversion, "cost: 100, profit-tax: 20%, profitability: 20%, demand: weak")]
    [InlineData("item-not-largest", "dominant-cost-item", "item-cost: 100, share: 40%, other-shares: { wages: 60% }")]
    [InlineData("own-costs-unusual", Components, $"{Parts}, own-costs: 60%")]
    [InlineData("mostly-custom", Components, "components: [{ price: 1 }, { price: 2, custom: true }], assembly: 0")]
    [InlineData("already-in-price", Installed, "price: 1000, costs: { transport: 50 }, included: [transport]")]
    public void Warns_of_a_doubtful_cost(string code, string method, string inputs) =>
        Step.Run(method, inputs).Warns(code);

    [Theory]
    [InlineData("margin-leaves-no-cost", Conversion, "cost: 100, profit-tax: 30%, profitability: 70%")]
    [InlineData("cost-or-price", Conversion, "cost: 100, price: 120, profit-tax: 20%, profitability: 10%")]
    [InlineData("out-of-range", "dominant-cost-item", "item-cost: 100, share: 0")]
    [InlineData("out-of-range", "cost-buildup", "materials: -1")]
    [InlineData("empty-input", Components, "components: [], own-costs: 30%")]
    [InlineData("assembly-cost-needed", Components, Parts)]
    [InlineData("margin-incomplete", Components, $"{Parts}, own-costs: 30%, profitability: 10%")]
    [InlineData("one-way-to-install", Installed, "price: 1000, costs: { transport: 50 }, markup: 20%")]
    [InlineData("cost-given-twice", Installed, "price: 1000, costs: { transport: 50 }, shares: { transport: 5% }")]
    [InlineData("book-cost-below-price", Installed, "price: 1000, past: { price: 100, book-cost: 80 }")]
    public void Refuses_what_has_no_meaning(string code, string method, string inputs) =>
        Step.Refuses(code, method, inputs);
}
