using System.Globalization;

namespace Otsenka.Tests.Methods.Depreciation;

// Expected values: Smolyak's formulas, worked independently in closed form.
public class TheoryTests
{
    private const string Stream =
        "rate: 0.1, salvage: 50, benefits: [{ age: 0, benefit: 300 }, { age: 4, benefit: 182 }, { age: 10, benefit: 5 }]";
    private const string Wear =
        "new-price: 1, rate: 0.1, accidents: 0.02, upsets: 0.3, upset-loss: 0.1, salvage-share: 0.05";
    private const string Repairs = "decay: 0.06, failures: 0.2, repair-quality: 0.5, repair-cost-share: 0.25";

    [Theory]
    [InlineData(0, 1135.244)]
    [InlineData(2, 785.520)]
    [InlineData(5, 364.265)]
    public void Benefits_that_fall_linearly_give_the_closed_form(int age, double value) =>
        Step.Run("benefit-stream-value", $"age: {age}, {Stream}").Gives(value, 5e-4).Gives("rational-life", 10).Warns();

    [Theory]
    [InlineData(10)]
    [InlineData(14)]
    public void Past_its_rational_life_a_machine_is_worth_its_salvage(int age) =>
        Step.Run("benefit-stream-value", $"age: {age}, {Stream}").Gives(50).Warns("old-machine");

    [Fact]
    public void The_rational_life_lies_between_the_rows() =>
        Step.Run(
                "benefit-stream-value",
                "age: 2, rate: 0.1, salvage: 50, benefits: [{ age: 0, benefit: 300 }, { age: 20, benefit: -290 }]"
            )
            .Gives("rational-life", 10)
            .Gives(785.520, 5e-4);

    [Fact]
    public void Only_overhauls_still_ahead_are_deducted() =>
        Step.Run(
                "benefit-stream-value",
                $"age: 2, {Stream}, overhauls: [{{ age: 1, cost: 70 }}, {{ age: 5, cost: 100 }}, {{ age: 11, cost: 70 }}]"
            )
            .Gives(785.520 - 100 * Math.Exp(-0.3), 5e-4);

    [Fact]
    public void A_doubtful_stream_is_a_warning()
    {
        Step.Run("benefit-stream-value", $"age: 2, life: 6, {Stream}").Warns("life-not-rational");
        Step.Run("benefit-stream-value", $"age: 5, overhauls: [{{ age: 6, cost: 380 }}], {Stream}")
            .Warns("below-salvage");
        Step.Run("benefit-stream-value", $"age: 2, {Stream.Replace("182", "320", StringComparison.Ordinal)}")
            .Warns("benefit-rises");
    }

    [Fact]
    public void The_value_of_a_stream_implies_the_benefit_that_made_it()
    {
        double At(string age) => Step.Run("benefit-stream-value", $"age: {age}, {Stream}").Value.Value;
        Step.Run(
                "implied-benefits",
                string.Create(
                    CultureInfo.InvariantCulture,
                    $"rate: 0.1, value: {At("5")}, yearly-loss: {(At("4.99") - At("5.01")) / 0.02}"
                )
            )
            .Gives(152.5)
            .Warns();
    }

    [Fact]
    public void A_market_curve_implies_a_rent_that_is_only_indicative() =>
        Step.Run("implied-benefits", "rate: 0.1, new-price: 697, gamma: 0.71, omega: 0.104, age: 5")
            .Gives(80.23)
            .Warns("rent-from-market-curve");

    [Theory]
    [InlineData("after-tax-rate: 0.12, profit-tax: 0.2, price-growth: 0.05", 0.122)]
    [InlineData("pre-tax-rate: 0.15, price-growth: 0.05, costs-in-benefits: true", 0.122, "ad-valorem-twice")]
    [InlineData("pre-tax-rate: 0.15, price-growth: 0.2", -0.028, "special-rate-not-positive")]
    public void The_special_rate_folds_in_tax_growth_and_costs(string inputs, double rate, params string[] warnings) =>
        Step.Run("special-discount-rate", $"{inputs}, ad-valorem-costs: 0.022").Gives(rate, 1e-12).Warns(warnings);

    [Theory]
    [InlineData("value-before: 300, cost: 125", 425, 0.184)]
    [InlineData("value-after: 445, cost: 145", 300, 0.213)]
    [InlineData("value-before: 600, cost: 125", 725, 0.184, "overhauled-above-new")]
    [InlineData("value-after: 150, cost: 125, salvage: 40", 25, 0.184, "better-scrapped")]
    public void An_overhaul_adds_its_cost(string inputs, double value, double share, params string[] warnings) =>
        Step.Run("overhaul-jump", $"{inputs}, new-price: 681")
            .Gives(value)
            .Gives("cost-share", share, 5e-4)
            .Warns(warnings);

    [Fact]
    public void A_market_curve_is_neither_before_nor_after_an_overhaul() =>
        Step.RunCase(
                """
                steps:
                  market: { method: transition-curve, machine: mtz-82.1, new-price: 697, age: 10 }
                  overhauled: { method: overhaul-jump, value-before: =market, cost: 125 }
                """
            )
            .Steps[1]
            .Warns("curve-averages-overhauls");

    [Theory]
    [InlineData(2, 0.8850)]
    [InlineData(20, 0.6443)]
    public void The_stochastic_model_gives_omega_and_gamma(int age, double percentGood) =>
        Step.Run("stochastic-model", $"age: {age}, {Wear}, {Repairs}, repair-saving: 0.2")
            .Gives(percentGood, 5e-5)
            .Warns()
            .Gives("omega", 0.19, 1e-12)
            .Gives("gamma", 0.363876, 5e-7)
            .Gives("multiplier", 3.354839, 5e-7)
            .Gives("constant", 0.231818, 5e-7)
            .Gives("new-benefit", 0.228977, 5e-7);

    [Fact]
    public void A_floor_below_salvage_is_a_warning() =>
        Step.Run(
                "stochastic-model",
                $"age: 5, {Wear}, decay: 0.1, failures: 0, repair-quality: 0, repair-cost-share: 0"
            )
            .Warns("floor-below-salvage");

    [Theory]
    [InlineData("benefit-ages", "benefit-stream-value", "rate: 0.1, salvage: 50, benefits: [{ age: 0, benefit: 300 }]")]
    [InlineData(
        "no-rational-life",
        "benefit-stream-value",
        "rate: 0.1, salvage: 50, benefits: [{ age: 0, benefit: 300 }, { age: 9, benefit: 90 }]"
    )]
    [InlineData(
        "younger-than-benefits",
        "benefit-stream-value",
        "rate: 0.1, salvage: 50, benefits: [{ age: 6, benefit: 300 }, { age: 9, benefit: 0 }]"
    )]
    [InlineData("life-past-benefits", "benefit-stream-value", $"life: 12, {Stream}")]
    [InlineData("negative-value", "benefit-stream-value", "overhauls: [{ age: 6, cost: 900 }], " + Stream)]
    [InlineData("value-or-curve", "implied-benefits", "rate: 0.1, value: 500")]
    [InlineData("age-at-overhaul", "implied-benefits", "rate: 0.1, value: 500, yearly-loss: 40, overhaul-ages: [5, 9]")]
    [InlineData(
        "gamma-above-one",
        "stochastic-model",
        $"{Wear}, decay: 0.1, failures: 0.5, repair-quality: 0.1, repair-cost-share: 0.3"
    )]
    [InlineData("repair-pays-owner", "stochastic-model", $"{Wear}, {Repairs}, repair-saving: 3")]
    [InlineData(
        "no-wear",
        "stochastic-model",
        "new-price: 1, rate: 0.1, accidents: 0, upsets: 0, upset-loss: 0, salvage-share: 0, decay: 0, failures: 0, repair-quality: 0, repair-cost-share: 0"
    )]
    public void Refuses_at_an_age_of_five(string code, string method, string inputs) =>
        Step.Refuses(code, method, $"age: 5, {inputs}");

    [Theory]
    [InlineData(
        "one-rate-needed",
        "special-discount-rate",
        "after-tax-rate: 0.12, price-growth: 0, ad-valorem-costs: 0"
    )]
    [InlineData(
        "out-of-range",
        "special-discount-rate",
        "after-tax-rate: 0.12, profit-tax: 1, price-growth: 0, ad-valorem-costs: 0"
    )]
    [InlineData("before-or-after", "overhaul-jump", "cost: 125")]
    [InlineData("overhaul-exceeds-value", "overhaul-jump", "cost: 125, value-after: 100")]
    public void Refuses(string code, string method, string inputs) => Step.Refuses(code, method, inputs);
}
