namespace Otsenka.Tests.Methods.Depreciation;

// Expected values are Kovalev's examples and exercises, recomputed without rounding, or sums simple enough to do by
// eye.
public class WearByConditionTests
{
    private const double Close = 5e-5;
    private const string Scale = "condition-scale",
        Performance = "serviceability-wear",
        Flow = "better: more, new: 100";

    [Fact]
    public void Two_experts_agree_on_the_grinder() =>
        Step.Run(Scale, "condition: satisfactory, opinions: [{ wear: 0.35, weight: 0.6 }, { wear: 0.45, weight: 0.4 }]")
            .Gives(0.39, Close)
            .Warns();

    [Theory]
    [InlineData("good")]
    [InlineData("satisfactory")]
    public void Neighbouring_bands_share_their_end(string condition) =>
        Step.Run(Scale, $"condition: {condition}, wear: 35%").Gives(0.35, Close).Warns();

    [Theory]
    [InlineData("condition: limited", 0.625)]
    [InlineData("condition: working", 0.5)]
    [InlineData("condition: fair, classes: [{ name: fair, from: 40%, to: 50% }]", 0.45)]
    public void A_class_alone_gives_its_midpoint_as_an_assumption(string inputs, double wear) =>
        Step.Run(Scale, inputs).Gives(wear, Close).Warns("midpoint-assumed");

    [Fact]
    public void Opinions_without_weights_count_equally() =>
        Step.Run(Scale, "opinions: [{ wear: 0.3 }, { wear: 0.6 }, { wear: 0.9, exclude: did not inspect }]")
            .Gives(0.45, Close)
            .Warns("opinions-differ");

    [Fact]
    public void The_gap_between_new_and_used_prices_is_wear() =>
        Step.Run("market-wear", "new-price: 200, used-price: 130").Gives(0.35, Close).Warns();

    // 0.49^0.5 = 0.7.
    [Fact]
    public void The_price_after_an_overhaul_gives_the_exponent() =>
        Step.Run("market-wear", "new-price: 100, used-price: 70, overhaul: fresh, serviceability: 0.49")
            .Gives(0.3, Close)
            .Gives("exponent", 0.5, Close)
            .Warns();

    [Theory]
    [InlineData("serviceability: 0.7")]
    [InlineData("parameters: [{ better: more, new: 100, actual: 70 }]")]
    [InlineData("parameters: [{ better: less, new: 7, actual: 10 }]")]
    [InlineData(
        "parameters: [{ better: more, new: 10, actual: 9, weight: 0.5 }, { better: less, new: 1, actual: 2, weight: 0.5 }]"
    )]
    public void Value_falls_more_slowly_than_serviceability(string inputs) =>
        Step.Run(Performance, $"exponent: 0.7, {inputs}").Gives(0.2209, Close).Warns();

    [Fact]
    public void A_comparable_is_moved_to_the_wear_of_the_subject() =>
        Step.Run("wear-adjustment", "price: 800, comparable-wear: 20%, wear: 50%").Gives(500).Warns();

    [Fact]
    public void A_worn_price_cannot_pass_for_a_new_comparable() => Step.Refuses("price-is-worn", () => Step.RunCase(
                """
                steps:
                  first: { method: wear-adjustment, price: 800, comparable-wear: 0, wear: 50% }
                  again: { method: wear-adjustment, price: =first, comparable-wear: 0, wear: 50% }
                """
            ));

    [Theory]
    [InlineData("holds-obsolescence", "market-wear", "new-price: 100, used-price: 50, includes-obsolescence: yes")]
    [InlineData("unusual-figure", "market-wear", "new-price: 100, used-price: 50, overhaul: fresh")]
    [InlineData("overhaul-modernised", "market-wear", "new-price: 100, used-price: 90, overhaul: modernised")]
    [InlineData("unusual-figure", Performance, "serviceability: 0.7, exponent: 0.8")]
    [InlineData("unusual-figure", Performance, $"exponent: 0.5, parameters: [{{ {Flow}, actual: 70 }}]")]
    [InlineData("worn-comparable", "wear-adjustment", "price: 100, comparable-wear: 80%, wear: 50%")]
    public void Warns_of_a_doubtful_result(string code, string method, string inputs) =>
        Step.Run(method, inputs).Warns(code);

    [Theory]
    [InlineData("condition-missing", Scale, "wear: 0.4")]
    [InlineData("wear-and-opinions", Scale, "wear: 0.4, opinions: [{ wear: 0.4 }]")]
    [InlineData("outside-band", Scale, "condition: good, wear: 0.4")]
    [InlineData("outside-band", Scale, "condition: good, opinions: [{ wear: 0.4 }]")]
    [InlineData("band-reversed", Scale, "condition: a, classes: [{ name: a, from: 0.5, to: 0.4 }]")]
    [InlineData("opinion-unweighted", Scale, "opinions: [{ wear: 0.4, weight: 1 }, { wear: 0.4 }]")]
    [InlineData("weights-not-whole", Scale, "opinions: [{ wear: 0.4, weight: 0.5 }]")]
    [InlineData("used-above-new", "market-wear", "new-price: 100, used-price: 101")]
    [InlineData("no-exponent", "market-wear", "new-price: 100, used-price: 0, serviceability: 0.5")]
    [InlineData("parameters-or-index", Performance, "exponent: 0.7")]
    [InlineData("better-than-new", Performance, $"exponent: 0.7, parameters: [{{ {Flow}, actual: 101 }}]")]
    [InlineData(
        "parameter-unweighted",
        Performance,
        $"exponent: 0.7, parameters: [{{ {Flow}, actual: 9 }}, {{ {Flow}, actual: 8 }}]"
    )]
    [InlineData("weights-not-whole", Performance, $"exponent: 0.7, parameters: [{{ {Flow}, actual: 9, weight: 0.5 }}]")]
    [InlineData("out-of-range", "wear-adjustment", "price: 100, comparable-wear: 100%, wear: 50%")]
    public void Refuses_a_meaningless_result(string code, string method, string inputs) =>
        Step.Refuses(code, method, inputs);
}
