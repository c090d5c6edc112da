using System.Globalization;
using System.Text.RegularExpressions;
using Otsenka.Statistics;

namespace Otsenka.Tests.Statistics;

public partial class LeastSquaresTests
{
    // Expected values: the certified ones in each file of the NIST Statistical Reference Datasets.
    [Theory]
    [
        InlineData("Norris", 9),
        InlineData("Pontius", 9),
        InlineData("Longley", 9),
        InlineData("NoInt1", 9),
        InlineData("NoInt2", 9)
    ]
    [InlineData("Wampler1", 9), InlineData("Wampler2", 9), InlineData("Wampler3", 8), InlineData("Wampler4", 6)]
    public void Agrees_with_NIST_to_so_many_digits(string name, int digits)
    {
        var lines = File.ReadAllLines(Needs.Data($"nist/{name}.dat"));
        var certified = lines[..60].Select(line => Certified().Match(line)).Where(match => match.Success).ToArray();
        var rows = lines[60..].Select(Numbers).Where(row => row.Length > 0).ToArray();
        var intercept = certified[0].Groups[1].Value == "0";
        var columns = Enumerable
            .Range(1, certified.Length - (intercept ? 1 : 0))
            .Select(j => Array.ConvertAll(rows, row => row.Length > 2 ? row[j] : Math.Pow(row[1], j)));

        var fit = LeastSquares.Fit([.. columns], Array.ConvertAll(rows, row => row[0]), intercept);

        Assert.NotNull(fit);
        foreach (var (line, found) in certified.Zip(intercept ? fit.Slopes.Prepend(fit.Intercept) : fit.Slopes))
        {
            var expected = Numbers(line.Groups[2].Value);
            Agree(expected[0], found.Value);
            Agree(expected[1], found.StandardError);
        }
        Agree(Numbers(lines.First(line => line.Contains("R-Squared")).Replace("R-Squared", ""))[0], fit.RSquared);

        void Agree(double expected, double found) =>
            Assert.Equal(expected, found, Math.Pow(10, -digits) * (expected == 0 ? 1 : Math.Abs(expected)));
    }

    // The tenth power keeps 6·10⁻⁸ of its length once the lower ones are taken out of it, and the ninth 4·10⁻⁷.
    // Expected values: the normal equations solved in exact fractions, which for degree 10 give NIST's certified ones.
    [Fact]
    public void Filip_is_refused_as_collinear_at_degree_ten_and_solved_at_degree_nine()
    {
        var lines = File.ReadAllLines(Needs.Data("nist/Filip.dat"));
        var rows = lines[60..].Select(Numbers).Where(row => row.Length > 0).ToArray();
        var y = Array.ConvertAll(rows, row => row[0]);
        double[][] powers =
        [
            .. Enumerable.Range(1, 10).Select(j => Array.ConvertAll(rows, row => Math.Pow(row[1], j))),
        ];

        Assert.Null(LeastSquares.Fit(powers, y));

        var fit = LeastSquares.Fit(powers[..9], y);
        Assert.NotNull(fit);
        Assert.Equal(1, fit.Intercept.Value / -174.28044297461418, 1e-6);
        Assert.Equal(1, fit.Slopes[^1].Value / -6.13867079655914e-5, 1e-6);
        Assert.Equal(1, fit.ResidualSquares / 0.0010222499445268513, 1e-6);
    }

    // Expected values: Shabeka et al., example 3.2.
    [Fact]
    public void Gives_the_tests_and_intervals_of_a_spreadsheet()
    {
        var fit = LeastSquares.Fit(
            [
                [1999, 1999, 1998, 1997],
                [975, 744, 1000, 900],
            ],
            [33_945.115, 33_945.115, 34_562.299, 25_440]
        )!;
        Assert.Equal(-1.890817, fit.Intercept.T, 1e-6);
        Assert.Equal(1.897597, fit.Slopes[0].T, 1e-6);
        Assert.Equal(0.6431, fit.Slopes[1].P, 1e-4);
        Assert.Equal(32_067.97, fit.Slopes[0].Value + fit.Slopes[0].Margin(0.95), 0.01);
        Assert.Equal(0.350765, fit.AdjustedRSquared, 1e-6);
        Assert.Equal(1.81041, fit.F, 1e-5);
        Assert.Equal(0.465201, fit.Significance, 1e-6);
        Assert.Equal(108_368, fit.Predict([1998, 1150]) + fit.PredictionMargin([1998, 1150], 0.95), 0.5);
    }

    [Fact]
    public void Has_no_answer_for_dependent_columns_or_too_few_rows()
    {
        Assert.Null(
            LeastSquares.Fit(
                [
                    [2001, 2003, 2004, 2009],
                    [19, 17, 16, 11],
                ],
                [1, 2, 3, 5]
            )
        );
        Assert.Null(
            LeastSquares.Fit(
                [
                    [0.1, 0.1, 0.1],
                ],
                [1, 2, 3]
            )
        );
        Assert.Null(
            LeastSquares.Fit(
                [
                    [1, 2],
                ],
                [1, 2]
            )
        );
    }

    private static double[] Numbers(string line) =>
        [
            .. line.Split(' ', StringSplitOptions.RemoveEmptyEntries)
                .Select(word => double.Parse(word, CultureInfo.InvariantCulture)),
        ];

    [GeneratedRegex(@"^\s+B(\d+)\s+(\S+\s+\S+)\s*$")]
    private static partial Regex Certified();
}
