namespace Otsenka.Tests.Methods.Income;

public class MoneyFactorTests
{
    // Kovalev, 4.3; the first two are 1.1² and 1 + 1.1.
    [Theory]
    [InlineData("future-value, rate: 10%, periods: 2", 1.21)]
    [InlineData("future-annuity, rate: 10%, periods: 2", 2.1)]
    [InlineData("annuity, rate: 21%, periods: 7", 3.507946)]
    [InlineData("present-value, rate: 21%, periods: 7", 0.263331)]
    [InlineData("capital-recovery, rate: 22%, periods: 9", 0.264111)]
    [InlineData("sinking-fund, rate: 15%, periods: 10", 0.049252)]
    [InlineData("sinking-fund, rate: 15%, periods: 11", 0.041069)]
    [InlineData("annuity, rate: 0, periods: 8", 8)]
    [InlineData("sinking-fund, rate: 0, periods: 8", 0.125)]
    [InlineData("capital-recovery, rate: 0, periods: 8, amount: 800", 100)]
    public void Gives_the_published_factors(string inputs, double expected) =>
        Step.Run("money-factor", $"function: {inputs}").Gives(expected, 5e-7);

    [Theory]
    [InlineData("rate: -1%, periods: 2")]
    [InlineData("rate: 1%, periods: 0")]
    public void Refuses_a_negative_rate_or_no_periods(string inputs) =>
        Step.Refuses("out-of-range", "money-factor", $"function: annuity, {inputs}");
}
