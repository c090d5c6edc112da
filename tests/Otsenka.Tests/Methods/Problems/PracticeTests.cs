using Otsenka.Figures;
using Otsenka.Wording;

namespace Otsenka.Tests.Methods.Problems;

/// <summary>The forms that methods take in everyday practice. Expected values are worked out independently.</summary>
public class PracticeTests
{
    [Theory]
    [InlineData("direct-capitalization", "income: 900 000, rate: 18%, life: 8, recapture: ring", 2950819.672131)]
    [InlineData(
        "direct-capitalization",
        "income: 900 000, rate: 18%, life: 8, recapture: hoskold, safe-rate: 9%",
        3325028.424154
    )]
    [InlineData(
        "direct-capitalization",
        "income: 100, rate: 10%, life: 2, recapture: hoskold, safe-rate: 20%",
        180.327869,
        "safe-rate-above-rate"
    )]
    [InlineData("direct-capitalization", "income: 900, capitalization-rate: 25%", 3600)]
    [InlineData(
        "discounted-income",
        "flows: nominal, other-assets: 0, rate: 20%, income: 500, life: 5, residual: -100",
        1455.118313
    )]
    [InlineData("discounted-income", "flows: nominal, other-assets: 0, rate: 20%, income: 100, life: 2.5", 183.030927)]
    [InlineData(
        "discounted-income",
        "flows: nominal, other-assets: 0, rate: 20%, income: 100, life: 1, growth: 4%",
        625.0,
        "perpetual-growth"
    )]
    [InlineData(
        "discounted-income",
        "flows: nominal, other-assets: 0, rate: 20%, forecast: [{ income: 100, time: 0.5 }], residual: 60, reversion-time: 1",
        141.287093
    )]
    [InlineData(
        "discounted-income",
        "flows: nominal, other-assets: 0, rate: 20%, chain-rates: yes, forecast: [{ income: 120 }, { income: 132, rate: 10% }], residual: 145.2, reversion-time: 3",
        300
    )]
    [InlineData(
        "age-mileage-wear",
        "per-year: { value: 0.05, source: A }, per-thousand-km: { value: 0.002, source: A }, age: 10, mileage: 150 000, ceiling: 50%",
        0.5
    )]
    [InlineData(
        "age-mileage-wear",
        "per-year: { value: 0.05, source: A }, per-thousand-km: { value: 0.002, source: A }, age: 2.5, mileage: 41 400, round-age-to: 1, round-mileage-to: 1000",
        0.207054
    )]
    [InlineData(
        "component-wear",
        "life: 10, ceiling: 50%, round-age-to: 1, components: [{ share: 50%, age: 12 }, { share: 50%, age: 1.6 }]",
        0.35
    )]
    [InlineData("effective-age", "age: 20, life: 10, scrap-share: 5%", 0.95, "held-at-scrap")]
    [InlineData("effective-age", "limits: [{ name: km, life: 500 000, used: 120 000 }]", 0.24)]
    [InlineData(
        "vehicle-damage",
        "undamaged-value: 100, repair-cost: 95, diminished-value: 10, salvage: 2",
        98,
        "total-loss"
    )]
    [InlineData(
        "vehicle-damage",
        "undamaged-value: 100, repair-cost: 95, diminished-value: 10, salvage: 2, total-loss-test: repair-and-diminished-value",
        98,
        "total-loss"
    )]
    [InlineData(
        "vehicle-damage",
        "undamaged-value: 100, repair-cost: 95, diminished-value: 10, total-loss-test: repair",
        105,
        "damage-above-value"
    )]
    [InlineData(
        "salvage-value",
        "disposal-costs: 40, remains: { undamaged-value: 1000, costs-factor: 0.7, age-factor: 0.5, damage-factor: 0.8, sound-share: 50% }",
        100,
        "costs-in-factor"
    )]
    [InlineData("diminished-value", "undamaged-value: 1000, wear: 45%, elements: [{ factor: 1 }]", 0, "too-worn")]
    [InlineData("diminished-value", "undamaged-value: 1000, elements: [{ factor: 0.7% }]", 0.07, "implausibly-low")]
    [InlineData(
        "lease-payments",
        "level: yes, cost: 1000, credit-rate: 12%, months: 12, advance-share: 20%, vat: 20%",
        85.294837
    )]
    public void A_method_gives(string method, string inputs, double expected, params string[] warnings) =>
        Step.Run(method, inputs).Gives(expected, 1e-6).Warns(warnings);

    [Theory]
    [InlineData("missing-input", "direct-capitalization", "income: 100, rate: 10%")]
    [InlineData(
        "rate-holds-recapture",
        "direct-capitalization",
        "income: 100, capitalization-rate: 20%, recapture: ring"
    )]
    [InlineData("safe-rate-missing", "direct-capitalization", "income: 100, rate: 10%, life: 5, recapture: hoskold")]
    [InlineData(
        "buildings-need-rate",
        "direct-capitalization",
        "income: 100, capitalization-rate: 20%, buildings: { value: 10, amortization: 2% }"
    )]
    [InlineData(
        "growth-with-other-reversion",
        "discounted-income",
        "flows: nominal, other-assets: 0, rate: 20%, income: 1, life: 2, growth: 2%, residual: 1"
    )]
    [InlineData(
        "growth-reaches-rate",
        "discounted-income",
        "flows: nominal, other-assets: 0, rate: 20%, income: 1, life: 2, growth: 20%"
    )]
    [InlineData(
        "reversion-too-early",
        "discounted-income",
        "flows: nominal, other-assets: 0, rate: 20%, income: 1, life: 2, residual: 1, reversion-time: 1"
    )]
    [InlineData("shares-or-costs", "component-wear", "components: [{ share: 50%, wear: 10% }, { cost: 5, wear: 10% }]")]
    [InlineData("used-past-life", "effective-age", "limits: [{ life: 10, used: 11 }]")]
    [InlineData("scrap-share-or-value", "effective-age", "age: 1, life: 5, scrap-value: 5")]
    [InlineData("scrap-above-new", "effective-age", "age: 1, life: 5, scrap-value: 5, new-price: 5")]
    [InlineData(
        "present-value-inputs",
        "excess-cost-obsolescence",
        "equal-utility: yes, rate: 10%, remaining-life: 2, yearly-cost: 2, modern-yearly-cost: 1"
    )]
    [InlineData(
        "present-value-of-running-costs",
        "excess-cost-obsolescence",
        "equal-utility: yes, rate: 10%, remaining-life: 2, tax: 0, yearly-cost: 2, modern-yearly-cost: 1, modern-price: 1, reproduction-cost: 2"
    )]
    [InlineData(
        "runs-cheaper",
        "excess-cost-obsolescence",
        "equal-utility: yes, rate: 10%, remaining-life: 2, tax: 0, yearly-cost: 1, modern-yearly-cost: 2"
    )]
    [InlineData(
        "elements-or-work",
        "diminished-value",
        "undamaged-value: 9, elements: [{ factor: 1 }], frame: { factor: 0.01 }"
    )]
    [InlineData("elements-need-value", "diminished-value", "elements: [{ factor: 1 }]")]
    [InlineData("elements-above-whole", "diminished-value", "undamaged-value: 9, elements: [{ factor: 100 }]")]
    [InlineData(
        "remains-or-parts",
        "salvage-value",
        "parts: [{ price: 1 }], remains: { undamaged-value: 1000, costs-factor: 0.7, age-factor: 0.5, damage-factor: 0.8, sound-share: 50% }"
    )]
    [InlineData("missing-input", "lease-payments", "level: no, cost: 1000, credit-rate: 12%, months: 12")]
    [InlineData(
        "advance-given-twice",
        "lease-payments",
        "level: yes, cost: 1000, credit-rate: 12%, months: 12, advance: 5, advance-share: 5%"
    )]
    [InlineData(
        "buy-out-price-missing",
        "lease-payments",
        "level: yes, cost: 1000, credit-rate: 12%, months: 12, buy-out: yes"
    )]
    [InlineData(
        "instalments-not-whole",
        "lease-payments",
        "level: yes, cost: 1000, credit-rate: 12%, months: 13, instalments: 4"
    )]
    [InlineData(
        "nothing-to-repay",
        "lease-payments",
        "level: yes, cost: 1000, credit-rate: 12%, months: 12, advance: 900, buy-out-price: 200"
    )]
    [InlineData("vat-added-twice", "add-vat", "amount: 120 с НДС, rate: 20%")]
    [InlineData("reason-in-words", "add-vat", "amount: 120, rate: 20%, deduct-again: yes")]
    public void A_method_refuses(string code, string method, string inputs) => Step.Refuses(code, method, inputs);

    [Fact]
    public void A_total_loss_never_calls_the_repair_economic()
    {
        var step = Step.Run(
            "vehicle-damage",
            "undamaged-value: 100, repair-cost: 95, diminished-value: 10, salvage: 2"
        );
        var notes = step.Sheet.Exhibits.OfType<Note>().Select(note => note.Text.ToString()).ToList();
        Assert.Contains(notes, note => note.StartsWith("Repair is not economic", StringComparison.Ordinal));
        Assert.DoesNotContain(notes, note => note.StartsWith("Repair is economic", StringComparison.Ordinal));
    }

    [Fact]
    public void A_second_deduction_needs_a_reason_which_the_reader_is_told()
    {
        const string Steps = """
            steps:
              first: { method: depreciated-cost, new-price: 100, physical: 50%, functional: 0, external: 0 }
              second:
                method: depreciated-cost
                new-price: =first
                physical: 10%
            """;
        Step.Refuses("deducted-twice", () => Step.RunCase(Steps));
        var step = Step.RunCase($"{Steps}\n    deduct-again: Flooded since").Steps[^1];
        var warning = Assert.Single(step.Gives(45).Warnings);
        Assert.Equal("deducted-again", warning.Code);
        Assert.Equal(Audience.Reader, warning.Audience);
        Assert.EndsWith("Flooded since", warning.Cause.ToString());
    }
}
