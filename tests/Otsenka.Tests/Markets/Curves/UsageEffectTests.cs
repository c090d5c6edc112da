using Otsenka.Markets.Curves;
using static Otsenka.Tests.Markets.Curves.Prices;

namespace Otsenka.Tests.Markets.Curves;

public class UsageEffectTests
{
    /// <summary>Rows of age, price and hours, where a machine works 200 to 800 hours a year.</summary>
    internal static List<object[]> Worked(Func<double, double, double> price, int count = 200, int seed = 1)
    {
        var random = new Random(seed);
        return
        [
            .. Around(_ => 1, count, 0.02, seed: seed)
                .Select(row =>
                {
                    var hours = Math.Round((double)row[0] * random.Next(200, 800));
                    return new object[] { row[0], (double)row[1] * price((double)row[0], hours / 1000), hours };
                }),
        ];
    }

    [Fact]
    public void Weights_of_an_effective_age_are_recovered()
    {
        var fit = CurveFit.Of(Worked((age, hours) => Tractor(0.5 * age + hours)).Market("hours"), Published);
        var effect = fit.Usage.Single(each => each.Way == UsageWay.EffectiveAge);
        Assert.Equal(0.5, effect.Coefficients[0], 0.06);
        Assert.Equal(1, effect.Coefficients[1], 0.12);
        Assert.True(effect.Helps);
    }

    [Fact]
    public void The_held_out_error_of_a_correction_is_that_of_refitting_without_each_row()
    {
        var fit = CurveFit.Of(Worked((age, hours) => Tractor(age) - 4 * hours, 40).Market("hours"), Published);
        var hours = fit.Sample.Numbers(fit.Sample.Listings.Table.Find("hours")!);
        var rows = fit.Sample.Where(row => hours[row] >= 0);
        var misses = fit.Sample.Each(row => fit.Sample.Prices[row] - fit.Fitted[row]);
        var squares = rows.Average(row =>
        {
            var others = Array.FindAll(rows, other => other != row);
            var (a, b) = MathNet.Numerics.Fit.Line(
                [.. others.Select(other => hours[other])],
                [.. others.Select(other => misses[other])]
            );
            return Math.Pow(misses[row] - a - b * hours[row], 2);
        });
        Assert.Equal(Math.Sqrt(squares), fit.Usage[0].After, 1e-8);
    }

    [Fact]
    public void Hours_that_do_not_matter_are_seldom_said_to_help() =>
        Assert.InRange(
            Enumerable
                .Range(1, 40)
                .Count(seed =>
                    CurveFit
                        .Of(Worked((age, _) => Tractor(age), 60, seed).Market("hours"), Published)
                        .Usage.Any(each => each.Helps)
                ),
            0,
            2
        );

    [Fact]
    public void Hours_in_proportion_to_age_give_no_effective_age() =>
        Assert.Equal(
            UsageWay.ValueCorrection,
            Assert
                .Single(
                    CurveFit
                        .Of(
                            Around(Tractor, 60, 0.05)
                                .Select(row => (object[])[.. row, 500 * (double)row[0]])
                                .Market("hours")
                        )
                        .Usage
                )
                .Way
        );
}
