using Otsenka.Figures;
using Otsenka.Markets.Curves;
using Otsenka.Tests.Markets.Curves;
using static Otsenka.Tests.Markets.Curves.Prices;

namespace Otsenka.Tests.Methods.Depreciation;

// Expected values: Smolyak's curve for the MTZ-82.1, from which the prices are made.
public class FittedCurveTests
{
    private const string Saved =
        "group: Light, curve: transition, youngest: 0, date: 2019-06-01, count: 50, oldest: 20, "
        + "new-price: 697, floor: 202.13, omega: 0.104, band: 0.9 1.1 0.9 1.1";

    private static readonly string Young = Around(Tractor, 21).Yaml(),
        Old = Around(Tractor, 20, from: 6, to: 25).Yaml();

    [Fact]
    public void A_case_fits_its_own_curve_which_holds_all_depreciation()
    {
        var step = Step.Run("fitted-curve", $"age: 12, {Young}")
            .Gives(Tractor(12))
            .Gives("percent-good", 0.4938, 5e-5)
            .Gives("gamma", 0.71, 1e-5)
            .Warns();
        Assert.Equal(Allowance.MarketDepreciation, step.Value.Allows);
    }

    [Theory]
    [InlineData(CurveKind.Exponential, "exponential")]
    [InlineData(CurveKind.Linear, "linear")]
    [InlineData(CurveKind.Transition, "transition")]
    [InlineData(CurveKind.AmortizationFund, "amortization-fund")]
    [InlineData(CurveKind.Spline, "spline")]
    public void The_printed_formula_is_the_fitted_curve(CurveKind kind, string key) => Assert.All([0, 6], from =>
        {
            var rows = Around(Tractor, 70, 0.1, from);
            var curve = CurveFit.Of(rows.Market(), new() { Curve = kind }).Curve;
            var step = Step.Run("fitted-curve", $"age: 13.4, curve: {key}, {rows.Yaml()}")
                .Gives(curve.Value(13.4)!.Value, 1e-8);
            Assert.Equal(curve.Band(13.4)!.Value.High, step.Sheet.Interval!.High.Value, 1e-8);
            Assert.Equal(Allowance.MarketDepreciation, step.Value.Allows);
        });

    [Fact]
    public void A_pooled_curve_takes_the_level_of_the_subject_s_model() =>
        Step.Run(
                "fitted-curve",
                $"age: 3, pool: model, {Around(Tractor, 30).With("Light").Concat(Around(age => 2 * Tractor(age), 15, from: 6).With("Heavy")).Yaml("model")}",
                "model: heavy"
            )
            .Gives(2 * Tractor(3), 0.05);

    [Fact]
    public void A_known_new_price_lets_old_listings_value_a_young_machine() =>
        Step.Run("fitted-curve", $"age: 2, new-price: 697, {Old}").Gives(Tractor(2)).Warns();

    [Fact]
    public void An_age_beyond_the_prices_is_a_warning() =>
        Step.Run("fitted-curve", $"age: 30, {Young}").Gives(Tractor(30)).Warns("beyond-the-prices");

    [Fact]
    public void Usage_is_allowed_for_either_way()
    {
        var listings = UsageEffectTests.Worked((age, hours) => Tractor(0.5 * age + hours)).Yaml("hours");
        Step.Run("fitted-curve", $"age: 10, usage: effective-age, {listings}", "hours: 2000")
            .Gives(Tractor(7), 6)
            .Warns();
        double Corrected(int hours) =>
            Step.Run("fitted-curve", $"age: 10, usage: value-correction, {listings}", $"hours: {hours}").Value.Value;
        Assert.True(Corrected(2000) > Corrected(8000));
    }

    [Fact]
    public void Usage_that_is_unknown_or_useless_is_a_warning()
    {
        var inputs =
            $"age: 10, usage: value-correction, {UsageEffectTests.Worked((age, _) => Tractor(age)).Yaml("hours")}";
        Step.Run("fitted-curve", inputs).Gives(377.04, 3).Warns("usage-unknown");
        Assert.Contains(Step.Run("fitted-curve", inputs, "hours: 5000").Warnings, warning =>
            warning.Code == "usage-adds-nothing"
        );
    }

    [Theory]
    [InlineData("younger-than-market", "age: 2")]
    [InlineData("older-than-spline", "age: 26, curve: spline")]
    [InlineData("curve-at-zero", "age: 90, curve: linear")]
    [InlineData("usage-not-fitted", "age: 9, usage: effective-age, hours: 4000")]
    public void Refuses(string code, string inputs) => Step.Refuses(code, "fitted-curve", $"{inputs}, {Old}");

    [Fact]
    public void A_saved_curve_gives_its_value_or_its_percent_good()
    {
        Step.Run("saved-curve", $"age: 10, curves: [{{ {Saved}, currency: USD }}]")
            .Gives(377.04)
            .Gives("curve-low", 339.34)
            .Warns();
        Step.Run("saved-curve", $"age: 12, new-price: 1000, curves: [{{ {Saved} }}]", date: "2030-01-01")
            .Gives(493.8, 0.05)
            .Warns();
        Step.Run("saved-curve", $"age: 10, curves: [{{ {Saved} }}]", date: "2030-01-01")
            .Warns("stale-curve", "curve-without-currency");
    }

    [Fact]
    public void A_curve_in_another_currency_needs_a_rate()
    {
        var steps = $"steps:\n  a: {{ method: saved-curve, age: 10, curves: [{{ {Saved}, currency: EUR }}] }}";
        Step.Refuses("missing-rate", () => Step.RunCase(steps));
        Step.RunCase($"rates: {{ date: 2020-01-01, EUR: 2 }}\n{steps}").Steps[0].Gives(754.08, 0.01);
    }

    [Theory]
    [InlineData("curve-group-missing", "", "Light", "Heavy")]
    [InlineData("curve-group-unknown", "group: Medium,", "Light", "Heavy")]
    [InlineData("curve-damaged", "group: Heavy,", "Light, curve: transition", "Heavy, curve: parabola")]
    [InlineData("curve-damaged", "group: Heavy,", "Light, curve: transition", "Heavy, curve: spline")]
    [InlineData(
        "no-percent-good",
        "group: Heavy, new-price: 900,",
        "Light, curve: transition, youngest: 0",
        "Heavy, curve: transition, youngest: 6, start-price: 400"
    )]
    public void A_saved_curve_refuses(string code, string inputs, string old, string changed) =>
        Step.Refuses(
            code,
            "saved-curve",
            $"age: 10, {inputs} curves: [{{ {Saved} }}, {{ {Saved.Replace(old, changed, StringComparison.Ordinal)} }}]"
        );

    [Fact]
    public void An_effective_age_feeds_the_curve() =>
        Step.RunCase(
                """
                steps:
                  effective: { method: usage-effective-age, age: 10, hours: 5000, age-weight: 0.72, hours-weight: 0.94 }
                  market: { method: transition-curve, machine: mtz-82.1, new-price: 697, age: =effective }
                """
            )
            .Steps[1]
            .Gives("age", 11.9)
            .Gives(345.68);

    [Fact]
    public void Given_coefficients_are_applied_to_thousands()
    {
        const string Crane = "age: 10, age-weight: 0.725, hours-weight: 0.356, mileage-weight: 0.025";
        Step.Run("usage-effective-age", Crane, "hours: 5000, mileage: 80000").Gives(11.03).Warns();
        Step.Run("usage-effective-age", Crane, "hours: 5000").Gives(10).Warns("usage-unknown");
        Step.Run("usage-value-correction", "value: 400, constant: 20, per-thousand-km: -0.5, mileage: 100000")
            .Gives(370)
            .Warns();
        Step.Run("usage-value-correction", "value: 400, constant: 0, per-thousand-hours: 2, hours: 1000")
            .Gives(402)
            .Warns("usage-raises-value");
        Step.Refuses("usage-coefficient-missing", "usage-value-correction", "value: 400, constant: 20");
        Step.Refuses(
            "correction-exceeds-value",
            "usage-value-correction",
            "value: 400, constant: 0, per-thousand-hours: -50, hours: 9000"
        );
        Step.Refuses(
            "effective-age-negative",
            "usage-effective-age",
            "age: 1, age-weight: 1.04, mileage-weight: -0.098, mileage: 50000"
        );
    }
}
