using Otsenka.Figures;

namespace Otsenka.Tests.Methods.Vehicles;

// The source has no worked example; the figures are worked out independently.
public class UsedVehicleTests
{
    private const string Id = "used-vehicle",
        Obsolescence = "vehicle-obsolescence",
        Sound = "base-value: 12000, wear: 40%";

    [Fact]
    public void Without_offers_the_base_is_the_price_new_less_wear() =>
        Assert.Equal(
            new(KindOfValue.Market, Approach: Approach.Cost),
            Step.Run(Id, "new-price: 20000, wear: 40%").Gives(12_000).Warns().Basis
        );

    // (12 000 + 900 + 100 − 80 − 350 + 600) × 0.95 + 350 − 700
    [Fact]
    public void Every_finding_of_the_inspection_adjusts_the_base() =>
        Step.Run(
                Id,
                $$"""
                {{Sound}}, obsolescence: 5%, defects: 700,
                replaced: [{ price: 3000, wear: 10% }, { price: 1000, wear: 10%, overhauled: yes },
                  { price: 100, quantity: 4, wear: 60%, tyre-or-battery: yes }, { price: 900, wear: 0, exclude: no invoice }],
                missing: [{ price: 500, fitting: 50 }],
                converted: [{ price: 1300, fitting: 200, wear: 20%, standard-price: 1000, certified: yes }],
                added: [{ price: 500, wear: 30% }]
                """
            )
            .Gives("replaced-total", 920)
            .Gives("missing-total", 350)
            .Gives("converted-total", 600)
            .Gives("added-total", 350)
            .Gives(12_161.5)
            .Warns();

    [Fact]
    public void An_overhauled_unit_is_at_most_wholly_worn() =>
        Step.Run(Id, Sound + ", replaced: [{ price: 1000, wear: 90%, overhauled: yes }]").Gives(11_400);

    [Theory]
    [InlineData(500, 1000)]
    [InlineData(1500, 1500, "held-at-salvage")]
    public void The_value_does_not_fall_below_salvage(int salvage, double value, params string[] warnings) =>
        Step.Run(Id, $"new-price: 10000, wear: 90%, salvage: {salvage}").Gives(value).Warns(warnings);

    [Fact]
    public void Market_prices_already_hold_obsolescence() =>
        Step.RunCase(
                $$"""
                steps:
                  offers: { method: direct-comparison, comparables: [{ price: 9800 }, { price: 10000 }, { price: 10200 }] }
                  value: { method: {{Id}}, base-value: =offers, wear: 40%, obsolescence: 20% }
                """
            )
            .Steps[^1]
            .Gives(8000)
            .Warns("obsolescence-in-base");

    [Theory]
    [InlineData("discontinued: no, owners: 3", 0)]
    [InlineData("discontinued: no, owners: 4", 0.2)]
    [InlineData("discontinued: no, earlier-accident: yes", 0.05)]
    [InlineData(
        "discontinued: yes, discontinued-loss: 7%, parts-discontinued: yes, earlier-accident: yes, owners: 5",
        0.52
    )]
    public void The_factors_of_obsolescence_add_up(string inputs, double share) =>
        Step.Run(Obsolescence, inputs).Gives(share, 1e-9).Warns();

    [Theory]
    [InlineData("minor-unit", Sound + ", replaced: [{ price: 599, wear: 0 }]")]
    [InlineData("conversion-uncertified", Sound + ", converted: [{ price: 900, wear: 0, standard-price: 500 }]")]
    [InlineData("check-salvage", "new-price: 10000, wear: 80%")]
    public void Warns_of_a_doubtful_result(string code, string inputs) => Step.Run(Id, inputs).Warns(code);

    [Theory]
    [InlineData("base-or-new-price", Id, "wear: 40%")]
    [InlineData("base-or-new-price", Id, Sound + ", new-price: 20000")]
    [InlineData("salvage-needed", Id, Sound + ", defects: 12000")]
    [InlineData(
        "missing-and-present",
        Id,
        Sound
            + ", missing: [{ name: Engine, price: 900 }], converted: [{ name: engine, price: 900, wear: 0, standard-price: 500 }]"
    )]
    [InlineData("discontinued-loss-needed", Obsolescence, "discontinued: yes")]
    [InlineData("discontinued-loss-needed", Obsolescence, "discontinued: no, discontinued-loss: 5%")]
    [InlineData(
        "obsolete-past-whole",
        Obsolescence,
        "discontinued: yes, discontinued-loss: 90%, parts-discontinued: yes"
    )]
    public void Refuses_what_has_no_meaning(string code, string method, string inputs) =>
        Step.Refuses(code, method, inputs);

    [Theory]
    [InlineData("XXXEXAMPLE0000001")]
    [InlineData("xxx example 0000001")]
    [InlineData("XXXEXAMPLE000001", "vin-length")]
    [InlineData("1234567", "vin-length")]
    [InlineData("XXXEXAMPLEO000001", "vin-characters")]
    [InlineData("ХХХEXAMPLE0000001", "vin-characters")]
    public void A_malformed_VIN_is_warned_of_once_whatever_the_methods(string vin, params string[] warnings) =>
        Assert.Equal(
            warnings,
            Step.RunCase(
                    "steps: { one: { method: stated-value, amount: 5 }, two: { method: stated-value, amount: 6 } }",
                    $"vin: {vin}"
                )
                .Warnings.Select(warning => warning.Code)
        );
}
