using System.Globalization;
using MathNet.Numerics.Distributions;
using Otsenka.Markets;
using Otsenka.Markets.Curves;
using Otsenka.Tables;
using Otsenka.Tests.Methods;

namespace Otsenka.Tests.Markets.Curves;

/// <summary>Small markets for the tests of curves.</summary>
internal static class Prices
{
    public static CurveOptions Published { get; } = new() { Curve = CurveKind.Transition, Loss = CurveLoss.Squares };

    /// <summary>Smolyak's curve for the MTZ-82.1.</summary>
    public static double Tractor(double age) => 697 * (0.29 + 0.71 * Math.Exp(-0.104 * age));

    /// <summary>Rows of age and price at whole ages in turn, with log-normal scatter.</summary>
    public static List<object[]> Around(
        Func<double, double> curve,
        int count,
        double scatter = 0,
        int from = 0,
        int to = 20,
        int seed = 1
    )
    {
        var random = new Random(seed);
        return
        [
            .. Enumerable
                .Range(0, count)
                .Select(i => (double)from + i % (to - from + 1))
                .Select(age =>
                    new object[] { age, curve(age) * Math.Exp(Normal.Sample(random, -scatter * scatter / 2, scatter)) }
                ),
        ];
    }

    public static IEnumerable<object[]> With(this IEnumerable<object[]> rows, object cell) =>
        rows.Select(row => (object[])[.. row, cell]);

    public static Listings Market(this IEnumerable<object[]> rows, params string[] moreHeaders) =>
        Listings.From(
            TableBuilder.From(
                "prices.csv",
                ["age", "price", .. moreHeaders],
                rows.Select(row => Array.ConvertAll(row, Cell))
            ),
            new(2020, 1, 1)
        );

    /// <summary>The rows as the <c>listings</c> of a step.</summary>
    public static string Yaml(this IEnumerable<object[]> rows, params string[] moreHeaders) =>
        "listings: ["
        + string.Join(
            ", ",
            rows.Select(row =>
                $"{{ {string.Join(", ", moreHeaders.Prepend("price").Prepend("age").Zip(row, (key, cell) => $"{key}: {Cell(cell)}"))} }}"
            )
        )
        + "]";

    public static CurveFit Warns(this CurveFit fit, string code)
    {
        Assert.Contains(code, fit.Warnings.Select(warning => warning.Code));
        Step.Reads(fit.Warnings.Select(warning => warning.Message));
        return fit;
    }

    private static string Cell(object cell) => Convert.ToString(cell, CultureInfo.InvariantCulture)!;
}
