using Otsenka.Figures;
using static Otsenka.Tests.Methods.Comparison.Offered;

namespace Otsenka.Tests.Methods.Comparison;

// Expected values: Shabeka et al., example 3.1 and exercise 6, recomputed.
public class ExponentialTrendTests
{
    private const string Id = "exponential-trend";
    private const string Actros =
        "2003 54573; 1994 26877; 1993 16493; 1998 32100; 1997 27729; 1994 21399; 1994 22068; 1993 23840; 1993 9510";

    [Fact]
    public void The_Actros_fits_once_its_outlier_is_excluded()
    {
        var step = Step.Run(Id, Rows("year price exclude", Actros + " outlier"), "year: 2001")
            .Gives(43_777)
            .Gives("slope-year", 0.0956892845, 1e-10)
            .Gives("r-squared", 0.8726596, 1e-7)
            .Warns();
        Assert.Equal(3.05514761, Math.Exp(step.Outputs["intercept"].Value) * 1e79, 1e-7);
        Assert.Equal(
            9_510,
            step.Sheet.Exhibits.OfType<Chart>()
                .Single()
                .Series.Single(series => series.Kind == SeriesKind.Unused)
                .Points.Single()
                .Y
        );
    }

    [Fact]
    public void With_its_outlier_the_trend_is_weak() =>
        Step.Run(Id, Rows("year price", Actros), "year: 2001")
            .Gives(45_110, 0.5)
            .Gives("r-squared", 0.674778, 1e-6)
            .Warns("weak-trend");

    // Each factor is the terms of sale times the adjustment for the engine.
    [Fact]
    public void The_Actros_is_cheaper_with_mileage_counted_once_and_for_the_subject_too() =>
        Step.Run(
                Id,
                "mileage-sensitivity: 10%, average-annual-mileage: 90000, "
                    + Rows(
                        "year mileage price *terms",
                        """
                        2003 520000 56000 0.99; 1994 - 28000 0.95988026; 1993 - 17341 0.95107225; 1998 970000 33000 0.9803675;
                        1997 1300000 29500 0.97036375; 1994 1385000 22500 0.96060065; 1994 1000000 22500 0.96096262; 1993 750000 24000 0.95107225
                        """
                    ),
                "year: 2001, mileage: 1175983.2",
                "2008-05-28"
            )
            .Gives("mileage-factor", 0.91334, 5e-6)
            .Gives("r-squared", 0.9121, 5e-5)
            .Gives(41_583.14, 0.02);

    [Fact]
    public void Exercise_6_takes_the_average_mileage_from_the_comparables() =>
        Step.Run(
                Id,
                "mileage-sensitivity: 15%, "
                    + Rows(
                        "price year mileage *terms",
                        "11500 1996 1630000 0.95; 25000 2005 490000 1.05; 12800 1995 1720000 0.95; 51836 2008 0"
                    ),
                "year: 2005, mileage: 437000",
                "2008-11-01"
            )
            .Gives("average-annual-mileage", 143_825, 0.5)
            .Gives("r-squared", 0.95210, 5e-6)
            .Gives(32_057.16);

    [Theory]
    [InlineData("11016.06; 2005 25715.91; 1995 12306.06", 31_717.90, 0.93774)]
    [InlineData("10834.70; 2005 26795.18; 1995 12015.67", 32_118.86, 0.95210)]
    public void Exercise_6_has_a_trend_for_each_way_of_allowing_for_mileage(string prices, double trend, double fit) =>
        Step.Run(Id, Rows("year price", $"1996 {prices}; 2008 51836"), "year: 2005")
            .Gives(trend, 0.01)
            .Gives("r-squared", fit, 5e-6);

    [Fact]
    public void Exercise_6_gives_the_printed_trend_from_the_printed_prices() =>
        Step.Run(Id, Rows("year price", "1996 11016.0552; 2005 22782.7953; 1995 14142.7752; 2008 51836"), "year: 2005")
            .Gives(30_554.36);

    [Theory]
    [InlineData("2010 100; 2011 200; 2012 400", 2013, 800, "outside-comparables")]
    [InlineData("2010 400; 2011 200; 2012 100", 2011, 200, "older-not-cheaper")]
    public void Warns(string rows, int year, double value, string code) =>
        Step.Run(Id, Rows("year price", rows), $"year: {year}").Gives(value).Warns(code);

    [Theory]
    [InlineData("2010 100; 2010 110; 2010 120", "one-year-only")]
    [InlineData("2010 100; 2011 110", "too-few-comparables")]
    [InlineData("2010 100; 2011 110; - 120", "comparable-lacks-element")]
    [InlineData("2010 100; 2011 110; old 120", "expected-number")]
    [InlineData("new 100; old 110; old 120", "expected-number")]
    public void Refuses(string rows, string code) => Step.Refuses(code, Id, Rows("year price", rows), "year: 2011");
}
