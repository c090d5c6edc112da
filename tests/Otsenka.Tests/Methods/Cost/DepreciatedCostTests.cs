namespace Otsenka.Tests.Methods.Cost;

public class DepreciatedCostTests
{
    private const string Id = "depreciated-cost";
    private const string Curve = "steps:\n  curve: { method: transition-curve, new-price: 1000, gamma: 1, omega: 0.1, age: 10 }\n";

    // Shabeka and Ionin, Table 2, with the obsolescence unrounded.
    [Fact]
    public void The_A_Class_falls_within_its_asking_prices() =>
        Step.Run(Id, "new-price: 32864, physical: 78.79%, functional: 44.305556%, lowest-offer: 2498, highest-offer: 4015")
            .Gives("physical-loss", 25_893.55).Gives("functional-loss", 3_088.30).Gives("depreciation", 28_981.84)
            .Gives("depreciation-share", 0.88187, 5e-6).Gives(3_882.16).Warns();

    // Kovalev, 3.2: the lamp line.
    [Fact]
    public void Each_loss_is_taken_from_what_the_last_one_left() =>
        Step.Run(Id, "new-price: 1000, physical: 0.3, functional: 0.25, external: 0.42857143")
            .Gives("physical-loss", 300).Gives("functional-loss", 175).Gives("external-loss", 225).Gives(300);

    [Theory]
    [InlineData("lowest-offer: 600", "below-offers")]
    [InlineData("highest-offer: 400", "above-offers")]
    public void Warns_outside_the_asking_prices(string offer, string code) => Step.Run(Id, $"new-price: 1000, physical: 50%, {offer}").Warns(code);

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
        Step.RunCase($"{Curve}  cost: {{ method: {Id}, new-price: 2000, physical: =curve.depreciation-share }}").Steps[^1].Gives(2000 / Math.E);
}
