using Otsenka.Cases;
using Otsenka.Figures;

namespace Otsenka.Tests.Methods.Analysis;

public class TrendForecastTests
{
    // Kovalev, figures 5.2.6 and 5.2.7.
    private const string Margins = "0.2 0.24 0.383 0.32 0.195 0.201 0.092 0.09 0.127 0.255";

    [Theory]
    [InlineData("linear", 0.0095, 0.0526, 0.2725, 0.7603)]
    [InlineData("logarithmic", 0.06237, 0.09897, 0.2217, 0.5837)]
    [InlineData("exponential", 0.05466, 0.34028, 0.2996, 0.8400)]
    public void The_sales_margin_is_forecast_from_its_last_four_years(
        string model,
        double a,
        double b,
        double forecast,
        double fit
    ) =>
        Trend(Margins, $"model: {model}, last: 4, ceiling: 0.35")
            .Gives(forecast, 0.00005)
            .Gives("a", a, 0.000005)
            .Gives("b", b, 0.000005)
            .Gives("r-squared", fit, 0.00005)
            .Warns("trend-not-significant");

    [Fact]
    public void The_printed_fit_of_the_exponential_is_on_logarithms() =>
        Trend(Margins, "model: exponential, last: 4").Gives("log-r-squared", 0.8175, 0.00005);

    [Fact]
    public void The_linear_forecast_has_a_wide_interval() =>
        Trend(Margins, "last: 4").Gives("low", -0.045, 0.0005).Gives("high", 0.590, 0.0005);

    [Theory]
    [InlineData("quadratic", "2 5 10 17 26", 37)]
    [InlineData("cubic", "1 8 27 64 125", 216)]
    [InlineData("hyperbola", "70 40 30 25 22", 20)]
    public void An_exact_curve_is_continued(string model, string values, double next) =>
        Trend(values, $"model: {model}").Gives(next, 1e-8).Warns();

    // The expected values are from SciPy's curve_fit.
    [Fact]
    public void The_logistic_curve_agrees_with_another_solver() =>
        Trend("6 11 24 40 61 76 88 93", "model: logistic")
            .Gives(95.88164, 0.0001)
            .Gives("a", 98.17696, 0.0001)
            .Gives("b", 0.816836, 0.00001)
            .Gives("margin", 2.98914, 0.0001)
            .Warns();

    [Fact]
    public void Calendar_years_are_counted_from_the_first() =>
        Step.Run(
                "trend-forecast",
                """
                model: exponential, at: 2025, series: [{ time: 2024, value: 8 }, { time: 2021, value: 1 },
                { time: 2022, value: 2 }, { time: 2023, value: 4 }]
                """
            )
            .Gives(16, 1e-9)
            .Gives("period", 5);

    [Fact]
    public void Prices_by_age_give_a_market_value_that_holds_its_depreciation()
    {
        var step = Step.Run(
                "trend-forecast",
                "by-age: yes, at: 4, series: [{ time: 1, price: 90 }, { time: 3, price: 70 }, { time: 5, price: 50 }]"
            )
            .Gives(60)
            .Warns();
        Assert.Equal((Allowance.MarketDepreciation, Approach.Comparison), (step.Value.Allows, step.Basis.Approach));
    }

    [Fact]
    public void A_price_that_rises_with_age_is_warned_of() =>
        Step.Run(
                "trend-forecast",
                "by-age: yes, at: 4, series: [{ time: 1, price: 50 }, { time: 3, price: 70 }, { time: 5, price: 90 }]"
            )
            .Warns("implausible-age-curve");

    [Theory, InlineData("at: 9", "far-forecast"), InlineData("ceiling: 4.5", "above-ceiling")]
    public void A_bold_forecast_is_warned_of(string inputs, string code) => Trend("1 2 3 4", inputs).Warns(code);

    [Theory]
    [InlineData("series-too-short", "1 2 3", "model: quadratic")]
    [InlineData("time-not-positive", "1 2 3", "model: hyperbola, at: 0")]
    [InlineData("values-not-positive", "0 2 3", "model: exponential")]
    [InlineData("curve-undetermined", "1 2 4 8 16 32", "model: logistic")]
    [InlineData("age-needed", "1 2 3", "by-age: yes")]
    public void A_curve_that_the_series_cannot_bear_is_refused(string code, string values, string inputs) =>
        Step.Refuses(code, () => Trend(values, inputs));

    [Theory]
    [InlineData("uneven-series", "{ value: 1 }, { time: 2, value: 2 }, { value: 3 }")]
    [InlineData("uneven-series", "{ time: 1 }, { time: 2 }, { time: 3 }")]
    [InlineData("gap-in-series", "{ value: 1 }, { value: 9, exclude: a misprint }, { value: 3 }, { value: 4 }")]
    [InlineData("forecast-not-positive", "{ price: 25 }, { price: 15 }, { price: 5 }")]
    [InlineData("curve-undetermined", "{ time: 1, value: 1 }, { time: 1, value: 2 }, { time: 1, value: 3 }")]
    public void A_faulty_series_is_refused(string code, string series) =>
        Step.Refuses(code, "trend-forecast", $"series: [{series}]");

    [Fact]
    public void A_very_long_series_is_refused() =>
        Step.Refuses("series-too-long", () => Trend(string.Join(' ', Enumerable.Range(1, 1001)), "model: linear"));

    private static StepResult Trend(string values, string inputs) =>
        Step.Run(
            "trend-forecast",
            $"{inputs}, series: [{string.Join(", ", values.Split(' ').Select(value => $"{{ value: {value} }}"))}]"
        );
}
