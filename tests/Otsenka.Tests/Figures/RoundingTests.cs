using Otsenka.Figures;
using Otsenka.Tests.Methods;
using Otsenka.Wording;

namespace Otsenka.Tests.Figures;

/// <summary>A half is rounded away from zero, as in a spreadsheet, and never to the even neighbour.</summary>
public class RoundingTests
{
    [Theory]
    [InlineData("122500", "1000", 123_000)]
    [InlineData("123500", "1000", 124_000)]
    [InlineData("122499.99", "1000", 122_000)]
    [InlineData("10250", "500", 10_500)]
    [InlineData("100.5", "1", 101)]
    public void A_conclusion_is_rounded_up_from_a_half(string amount, string step, double rounded) =>
        Assert.Equal(rounded, Conclusion(step, $"method: stated-value, amount: {amount}"));

    // 45 000 × (1 − 0.3) is 31 500, which binary arithmetic gives as 31 499.999999999996.
    [Fact]
    public void A_half_that_binary_arithmetic_misses_is_still_a_half() =>
        Assert.Equal(
            32_000,
            Conclusion("1000", "method: depreciated-cost, new-price: 45000, physical: 30%, functional: 0, external: 0")
        );

    [Fact]
    public void A_conclusion_that_is_no_amount_is_not_rounded() =>
        Assert.Equal(0.25, Conclusion("1000", "method: formula, gives: share, expression: =1/4"));

    [Theory, InlineData(0.5, 1), InlineData(2.5, 3), InlineData(-2.5, -3), InlineData(2.4999999, 2)]
    public void A_figure_is_rounded_away_from_zero(double value, double rounded) =>
        Assert.Equal(rounded, Figure.Round(value).Value);

    [Theory]
    [InlineData(2.5, 0, "3")]
    [InlineData(-2.5, 0, "−3")]
    [InlineData(0.125, 2, "0.13")]
    [InlineData(1.005, 2, "1.01")]
    public void A_number_is_printed_the_same_way(double value, int decimals, string printed) =>
        Assert.Equal(printed, Notation.Fixed(value, Language.English, decimals));

    private static double Conclusion(string roundTo, string step) =>
        Step.RunCase($"round-to: {roundTo}\nsteps:\n  v: {{ {step} }}").Conclusion.Value;
}
