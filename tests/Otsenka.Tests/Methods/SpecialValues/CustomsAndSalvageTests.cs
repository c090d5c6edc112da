using Otsenka.Figures;

namespace Otsenka.Tests.Methods.SpecialValues;

public class CustomsAndSalvageTests
{
    private const string Customs = "customs-value",
        Salvage = "salvage-value";
    private const string Deal = "basis: transaction, prices: [{ price: 10000 }]",
        Doubted = "basis: identical, reason: half the guide";

    // The first two are Kovalev, 6.3, exercise 5.
    [Theory]
    [InlineData(Deal, 10_000)]
    [InlineData(Doubted + ", prices: [{ price: 20000 }, { price: 30000, duty-paid: yes, exclude: domestic }]", 20_000)]
    [InlineData(Doubted + ", prices: [{ price: 20000 }, { price: 19000 }]", 19_000)]
    [InlineData(Deal + ", delivery: 700, buyer-costs: 200, seller-share: 100", 11_000)]
    [InlineData(Deal + ", delivery: 5000", 15_000, "additions-large")]
    [InlineData(
        Deal + ", private-import: yes, delivery: { value: 700, source: invoice }, buyer-costs: 200",
        10_700,
        "not-for-private-import"
    )]
    [InlineData(Deal + ", private-import: yes, delivery: 700", 10_000, "delivery-undocumented")]
    public void The_customs_value_is_the_price_abroad_with_what_it_leaves_out(
        string inputs,
        double value,
        params string[] warnings
    ) => Assert.Equal(KindOfValue.Customs, Step.Run(Customs, inputs).Gives(value).Warns(warnings).Basis.Kind);

    [Fact]
    public void A_documented_delivery_counts_in_any_currency() =>
        Step.RunCase(
                $$"""
                rates: { EUR: 2 }
                steps:
                  customs: { method: {{Customs}}, {{Deal}}, private-import: yes, delivery: { value: 300 EUR, source: invoice } }
                """
            )
            .Steps[0]
            .Gives(10_600)
            .Warns();

    // Kovalev, 4.3.
    [Fact]
    public void Scrap_received_in_seven_years_is_worth_a_quarter_today()
    {
        var steps = Step.RunCase(
            """
            steps:
              scrap: { method: salvage-value, materials: [{ tonnes: 35, price: 40 }], disposal-costs: 0 }
              today: { method: liquidation-schedule, rate: 21%, sales: [{ proceeds: =scrap, months: 84 }] }
            """
        ).Steps;
        Assert.Equal(KindOfValue.Salvage, steps[0].Gives(1400).Warns().Basis.Kind);
        steps[1].Gives(368.66);
    }

    [Fact]
    public void A_salvage_value_may_be_negative() =>
        Step.Run(Salvage, "materials: [{ tonnes: 2, price: 40 }], parts: [{ price: 20 }], disposal-costs: 150")
            .Gives(-50)
            .Warns("disposal-costs-more");

    [Theory]
    [InlineData("duty-paid-price", Customs, Doubted + ", prices: [{ price: 30000, duty-paid: yes }]")]
    [InlineData("basis-unexplained", Customs, "basis: similar, prices: [{ price: 1 }]")]
    [InlineData("one-transaction", Customs, "basis: transaction, prices: [{ price: 1 }, { price: 2 }]")]
    [InlineData("nothing-to-salvage", Salvage, "disposal-costs: 0")]
    [InlineData(
        "heavier-than-item",
        Salvage,
        "disposal-costs: 0, tonnes: 2, materials: [{ tonnes: 2, price: 4 }], parts: [{ price: 1, tonnes: 1 }]"
    )]
    [InlineData(
        "part-also-scrap",
        Salvage,
        "disposal-costs: 0, materials: [{ name: Motor, tonnes: 2, price: 4 }], parts: [{ name: motor, price: 1 }]"
    )]
    public void Refuses_a_meaningless_result(string code, string method, string inputs) =>
        Step.Refuses(code, method, inputs);
}
