using Otsenka.Figures;

namespace Otsenka.Tests.Methods.Comparison;

// The figures are those of Kovalev, 4.1, unless another section is named.
public class AnalogComparisonTests
{
    private const string Id = "analog-comparison",
        Effect = "parameter-effect";
    private const string Dryers = "pair: [{ parameter: 8, price: 287000 }, { parameter: 12, price: 310000 }]";

    [Fact]
    public void An_identical_press_needs_only_commercial_adjustments()
    {
        const string Press =
            "price: 813200, vat: 20%, new-prices: true, warranty: { offered: 12, normal: 18, monthly-rate: 0.5% }";
        Step.Run(Id, Press).Gives("after-factors", 837_596);
        var press = Step.RunCase(
                $$"""
                steps:
                  time: { method: price-index, price: 813200, months: 14, monthly-index: 1.015, growth: compound }
                  press: { method: {{Id}}, {{Press}}, factors: { time: =time.index }, amounts: { tools: 20000 } }
                """
            )
            .Steps[^1]
            .Gives("after-factors", 1_031_713.67)
            .Gives("after-amounts", 1_051_713.67)
            .Gives(876_428.06)
            .Warns();
        Assert.Equal(KindOfValue.Replacement, press.Basis.Kind);
    }

    [Fact]
    public void A_drill_is_scaled_before_its_reach_is_priced() =>
        Step.RunCase(
                $$"""
                steps:
                  time: { method: price-index, price: 35000, months: 8, monthly-index: 1.035, growth: compound }
                  drill:
                    { method: {{Id}}, price: =time, vat: 0, main: [{ subject: 30, analog: 25, exponent: 0.52 }],
                      minor: [{ subject: 280, analog: 250, unit-price: 50 }] }
                """
            )
            .Steps[^1]
            .Gives("scaled", 50_671.66)
            .Gives(52_171.66)
            .Warns();

    // Tables 5.3.3 to 5.3.5.
    [Theory]
    [InlineData(35_000, 8, "1.04", 25, 250, 48_797, 50_297), InlineData(40_980, 3, "1.06", 25, 320, 51_075, 49_075)]
    [InlineData(43_200, 9, "1.04", 32, 300, 57_625, 56_625), InlineData(35_500, 8, "1.04", 18, 300, 54_621, 53_621)]
    public void Four_drills_are_indexed_simply_and_adjusted(
        int price,
        int months,
        string index,
        int diameter,
        int reach,
        double scaled,
        double value
    ) =>
        Step.RunCase(
                $$"""
                steps:
                  time: { method: price-index, price: {{price}}, months: {{months}}, monthly-index: {{index}}, growth: simple }
                  drill: { method: {{Id}}, price: =time, vat: 0, main: [{ subject: 30, analog: {{diameter}}, exponent: 0.3 }],
                      minor: [{ subject: 280, analog: {{reach}}, unit-price: 50 }] }
                """
            )
            .Steps[^1]
            .Gives("scaled", scaled, 0.5)
            .Gives(value, 0.5);

    // (1000 − 100 − 2 × 10) × 2^1 + 5 × 10 + 70
    [Fact]
    public void What_only_the_comparable_has_is_removed_before_scaling() =>
        Step.Run(
                Id,
                """
                price: 1000, vat: 0, analog-devices: { pump: 100 }, subject-devices: { table: 70 },
                main: [{ subject: 2, analog: 1, exponent: 1 }], minor: [{ analog: 12, standard: 10, subject: 15, unit-price: 10 }]
                """
            )
            .Gives("at-standard", 880)
            .Gives(1880);

    // Exercises 8 and 9; then 7.1, 7.2 and 7.4.
    [Theory]
    [InlineData("price: 96000, vat: 20%, main: [{ subject: 80, analog: 150, exponent: 0.87 }]", 46_299.77)]
    [InlineData(
        "price: 10800, vat: 20%, main: [{ subject: 1.5, analog: 1.2, exponent: 0.87 }, { subject: 1, analog: 1, exponent: 0.92 }]",
        10_928.34
    )]
    [InlineData("price: 10800, vat: 0, main: [{ subject: 1.5, analog: 1.2, exponent: 0.87 }]", 13_114.01)]
    [InlineData("price: 70, vat: 0, main: [{ subject: 320, analog: 400, exponent: 0.6 }]", 61.228)]
    [InlineData("price: 30000, vat: 0, main: [{ subject: 10, analog: 2.5, exponent: 0.5 }]", 60_000)]
    [InlineData("price: 45000000, vat: 0, main: [{ subject: 2520, analog: 3600, exponent: 1 }]", 31_500_000)]
    public void A_main_parameter_scales_the_price(string inputs, double value) => Step.Run(Id, inputs).Gives(value);

    // Exercise 7.
    [Theory]
    [InlineData("unit-price", "minor: [{ subject: 10, analog: 8, unit-price: =b }]", 313_400)]
    [InlineData("exponent", "main: [{ subject: 10, analog: 8, exponent: =b }]", 314_338.17)]
    public void A_dryer_lies_between_two_sizes(string find, string adjustment, double value) =>
        Step.RunCase(
                $$"""
                steps:
                  b: { method: {{Effect}}, find: {{find}}, {{Dryers}} }
                  dryer: { method: {{Id}}, price: 287000, vat: 0, {{adjustment}}, subject-devices: { controls: 14900 } }
                """
            )
            .Steps[^1]
            .Gives(value);

    // Exercise 6.
    [Fact]
    public void A_feeder_bought_abroad_is_added_to_an_indexed_price() =>
        Step.RunCase(
                $$"""
                rates: { USD: 29.37 }
                steps:
                  time: { method: price-index, price: 120000, price-date: 2018-01-01, observed: { earlier: 160500, later: 260000 } }
                  feeder: { method: remove-vat, amount: 570 USD, rate: 20% }
                  whole: { method: {{Id}}, price: =time, vat: 0, subject-devices: { feeder: =feeder } }
                """,
                currency: "RUB"
            )
            .Steps[^1]
            .Gives(208_343.27);

    [Theory]
    [InlineData("unit-price, pair: [{ parameter: 180, price: 21000 }, { parameter: 250, price: 24500 }]", 50)]
    [InlineData("exponent, pair: [{ parameter: 32, price: 59000 }, { parameter: 50, price: 74400 }]", 0.519662)]
    [InlineData($"unit-price, {Dryers}", 5750)]
    [InlineData($"exponent, {Dryers}", 0.190128)]
    public void Two_machines_give_the_effect_of_a_parameter(string inputs, double effect) =>
        Step.Run(Effect, $"find: {inputs}").Gives(effect, 5e-7).Warns();

    [Fact]
    public void The_price_of_a_used_comparable_is_not_depreciated_again() =>
        Step.Refuses("deducted-twice", () => Step.RunCase(
                $$"""
                steps:
                  used: { method: {{Id}}, price: 1000, vat: 0 }
                  cost: { method: depreciated-cost, new-price: =used, physical: 10% }
                """
            ));

    [Theory]
    [InlineData("many-adjustments", "amounts: { a: 1, b: 1, c: 1, d: 1, e: 1, f: 1 }")]
    [InlineData("exponent-unusual", "main: [{ subject: 3, analog: 2, exponent: 1.2 }]")]
    [InlineData("sizes-far-apart", "main: [{ subject: 5, analog: 2, exponent: 0.7 }]")]
    [InlineData("minor-change-large", "minor: [{ subject: 5, analog: 2, unit-price: 100 }]")]
    [InlineData(
        "many-main-parameters",
        """
            main: [{ subject: 3, analog: 2, exponent: 1 }, { subject: 3, analog: 2, exponent: 1 }, { subject: 3, analog: 2, exponent: 1 }]
            """
    )]
    public void Warns_of_a_distant_comparable(string code, string inputs) =>
        Step.Run(Id, $"price: 1000, vat: 0, {inputs}").Warns(code);

    [Theory]
    [InlineData("parameters-close", 105, 104)]
    [InlineData("exponent-unusual", 200, 90)]
    public void Warns_of_a_poor_pair(string code, int parameter, int price) =>
        Step.Run(
                Effect,
                $"find: exponent, pair: [{{ parameter: 100, price: 100 }}, {{ parameter: {parameter}, price: {price} }}]"
            )
            .Warns(code);

    [Theory]
    [InlineData("missing-input", Id, "price: 1000")]
    [InlineData("adjusted-below-zero", Id, "price: 1000, vat: 0, amounts: { discount: -1000 }")]
    [InlineData(
        "adjusted-below-zero",
        Id,
        "price: 1000, vat: 0, analog-devices: { robot: 1200 }, subject-devices: { robot: 5000 }"
    )]
    [InlineData("two-machines-needed", Effect, "find: exponent, pair: [{ parameter: 1, price: 1 }]")]
    [InlineData(
        "parameters-equal",
        Effect,
        "find: unit-price, pair: [{ parameter: 1, price: 1 }, { parameter: 1, price: 2 }]"
    )]
    public void Refuses_what_has_no_meaning(string code, string method, string inputs) =>
        Step.Refuses(code, method, inputs);
}
