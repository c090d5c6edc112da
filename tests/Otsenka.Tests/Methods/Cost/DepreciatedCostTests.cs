namespace Otsenka.Tests.Methods.Cost;

public class DepreciatedCostTests
{
    private const string Id = "depreciated-cost";
    private const string Curve =
        "steps:\n  curve: { method: transition-curve, new-price: 1000, gamma: 1, omega: 0.1, age: 10 }\n";

    // Shabeka and Ionin, Table 2, with the obsolescence unrounded.
    [Fact]
    public void The_A_Class_falls_within_its_asking_prices() =>
        Step.Run(
                Id,
                "new-price: 32864, physical: 78.79%, functional: 44.305556%, lowest-offer: 2498, highest-offer: 4015"
            )
            .Gives("physical-loss", 25_893.55)
            .Gives("functional-loss", 3_088.30)
            .Gives("depreciation", 28_981.84)
            .Gives("depreciation-share", 0.88187, 5e-6)
            .Gives(3_882.16)
            .Warns();

    // Kovalev, 3.2: the lamp line.
    [Fact]
    public void Each_loss_is_taken_from_what_the_last_one_left() =>
        Step.Run(Id, "new-price: 1000, physical: 0.3, functional: 0.25, external: 0.42857143")
            .Gives("physical-loss", 300)
            .Gives("functional-loss", 175)
            .Gives("external-loss", 225)
            .Gives(300);

    [Theory]
    [InlineData("lowest-offer: 600", "below-offers")]
    [InlineData("highest-offer: 400", "above-offers")]
    [InlineData("salvage: 600", "below-salvage")]
    public void Warns_outside_the_known_bounds(string bound, string code) =>
        Step.Run(Id, $"new-price: 1000, physical: 50%, functional: 0, {bound}").Warns(code);

    [Fact]
    public void Refuses_when_nothing_is_deducted() => Step.Refuses("no-depreciation", Id, "new-price: 1000");

    [Theory]
    [InlineData("new-price: 1000, physical: =curve.depreciation-share, functional: 10%")]
    [InlineData("new-price: 1000, physical: =curve.depreciation-share, external: 10%")]
    [InlineData("new-price: =curve, functional: 10%")]
    [InlineData("new-price: =curve, physical: 10%")]
    public void A_market_curve_already_includes_obsolescence(string inputs) =>
        Step.Refuses("deducted-twice", () => Step.RunCase($"{Curve}  cost: {{ method: {Id}, {inputs} }}"));

    [Fact]
    public void A_market_curve_alone_may_stand_for_all_depreciation() =>
        Step.RunCase($"{Curve}  cost: {{ method: {Id}, new-price: 2000, physical: =curve.depreciation-share }}")
            .Steps[^1]
            .Gives(2000 / Math.E);

    [Fact]
    public void A_loss_in_money_is_a_share_of_what_was_left() =>
        Step.Run(Id, "new-price: 1000, physical-loss: 300, functional-loss: 175, external-loss: 225")
            .Gives("physical", 0.3, 5e-5)
            .Gives("functional", 0.25, 5e-5)
            .Gives("external", 0.4286, 5e-5)
            .Gives(300);

    [Fact]
    public void Physical_wear_alone_is_pointed_out() =>
        Step.Run(Id, "new-price: 1000, physical: 30%").Gives("physical-loss", 300).Gives(700).Warns("only-physical");

    [Theory]
    [InlineData("physical: 30%, physical-loss: 300", "share-and-amount")]
    [InlineData("physical: 30%, functional-loss: 701", "loss-above-base")]
    [InlineData("physical: 101%", "out-of-range")]
    public void Refuses_a_loss_that_cannot_be(string losses, string code) =>
        Step.Refuses(code, Id, $"new-price: 1000, {losses}");

    [Theory]
    [InlineData("condition-scale, condition: good", "physical")]
    [InlineData("condition-scale, opinions: [{ wear: 0.3 }]", "physical")]
    [InlineData("market-wear, new-price: 10, used-price: 7", "physical")]
    [InlineData("age-condition-wear, age: 5, score: 30", "physical")]
    [InlineData("effective-age, age: 5, life: 10", "physical")]
    [InlineData("component-wear, components: [{ share: 1, wear: 0.3 }]", "physical")]
    [InlineData("serviceability-wear, serviceability: 0.7, exponent: 0.7", "physical")]
    [InlineData("overhaul-cycle, age: 3, cycle: 5, cycle-loss: 0.5, exponent: 0.6", "physical")]
    [InlineData("model-age-obsolescence, model-age: 5, automation: cnc", "functional")]
    [InlineData("excess-cost-obsolescence, equal-utility: yes, running-cost: 2, modern-running-cost: 1", "functional")]
    [InlineData("underuse-obsolescence, output: 4, capacity: 7, cause: demand, specialised: yes", "external")]
    public void Every_share_knows_its_kind(string method, string kind)
    {
        var steps = $"steps:\n  share: {{ method: {method} }}\n  cost: {{ method: {Id}, new-price: 1000, ";
        var valuation = Step.RunCase($"{steps}{kind}: =share }}");
        valuation.Steps[1].Gives(1000 * (1 - valuation.Steps[0].Value.Value));
        Step.Refuses("other-kind-of-loss", () =>
            Step.RunCase($"{steps}{(kind == "physical" ? "external" : "physical")}: =share }}")
        );
    }

    [Theory]
    [InlineData("wear-adjustment, price: 800, comparable-wear: 0, wear: 0.5", "new-price: =first")]
    [InlineData(
        "market-wear, new-price: 10, used-price: 7, includes-obsolescence: yes",
        "new-price: 1000, physical: =first"
    )]
    public void Obsolescence_that_prices_hold_is_not_deducted_again(string method, string inputs) =>
        Step.Refuses("deducted-twice", () =>
            Step.RunCase(
                $"steps:\n  first: {{ method: {method} }}\n  cost: {{ method: {Id}, {inputs}, functional: 10% }}"
            )
        );
}
