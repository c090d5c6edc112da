using Otsenka.Figures;

namespace Otsenka.Tests.Methods.Comparison;

public class UnitPriceTests
{
    private const string Id = "unit-price";
    private const string Drills = """
        parameter: mass, comparables: [{ mass: 1200, price: 117000 }, { mass: 4250, price: 300000 }, { mass: 2680, price: 165000 },
          { mass: 1200, price: 105000 }, { mass: 800, price: 78000 }]
        """;

    // Kovalev, 4.1.
    [Fact]
    public void A_tank_is_valued_by_its_volume() =>
        Step.Run(
                Id,
                """
                parameter: volume,
                comparables: [{ volume: 30, price: 6000 }, { volume: 38, price: 7500 }, { volume: 53, price: 9750 }, { volume: 57, price: 10500 }]
                """,
                "volume: 25"
            )
            .Gives("mean-unit-price", 191.3853, 5e-5)
            .Gives("deviation", 8.4969, 5e-5)
            .Gives("variation", 0.0444, 5e-5)
            .Gives(4784.63)
            .Warns("size-outside-sample");

    // Kovalev, Table 4.2.2.
    [Fact]
    public void A_special_machine_is_costed_by_its_mass()
    {
        var step = Step.Run(Id, $"{Drills}, cost-driver: true, new-prices: true", "mass: 3500")
            .Gives("mean-unit-price", 82.9311, 5e-5)
            .Gives("deviation", 16.2338, 5e-5)
            .Gives("variation", 0.19575, 5e-6)
            .Gives(290_258.78)
            .Warns();
        Assert.Equal(new(KindOfValue.Reproduction, null, Approach.Cost), step.Basis);
    }

    [Fact]
    public void Scatter_is_a_warning_for_a_capacity() =>
        Step.Run(Id, $"{Drills}, max-variation: 15%", "mass: 3500").Warns("unit-prices-scattered");

    [Theory]
    [InlineData(
        "unit-prices-scattered",
        $"{Drills}, cost-driver: true, new-prices: true, max-variation: 15%",
        "mass: 3500"
    )]
    [InlineData("cost-needs-new-prices", $"{Drills}, cost-driver: true", "mass: 3500")]
    [InlineData("subject-lacks-parameter", Drills, "")]
    [InlineData("size-not-positive", Drills, "mass: 0")]
    [InlineData("expected-number", Drills, "mass: heavy")]
    [InlineData("too-few-comparables", "parameter: mass, comparables: [{ mass: 1, price: 1 }]", "mass: 1")]
    public void Refuses_what_has_no_meaning(string code, string inputs, string subject) =>
        Step.Refuses(code, Id, inputs, subject);
}
