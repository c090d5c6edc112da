using CsCheck;
using Otsenka.Statistics;

namespace Otsenka.Tests.Statistics;

public class MinimumTests
{
    [Fact]
    public void The_deeper_of_two_valleys_is_found() =>
        Assert.Equal(
            8.3,
            Minimum.Between(0, 10, x => Math.Min(1 + (x - 4) * (x - 4), 3 * (x - 8.3) * (x - 8.3))),
            1e-7
        );

    [Fact]
    public void A_minimum_on_a_bound_is_exactly_the_bound() =>
        Assert.Equal((0.1, 0.7), (Minimum.Between(0.1, 0.7, x => x), Minimum.Between(0.1, 0.7, x => 1 - x)));

    [Fact]
    public void A_non_negative_solution_meets_the_conditions_of_Kuhn_and_Tucker() =>
        Gen.Double[-1, 1]
            .Array[6]
            .Array[7]
            .Sample(
                rows =>
                {
                    double[][] gram =
                    [
                        .. Enumerable
                            .Range(0, 6)
                            .Select(j =>
                                Enumerable
                                    .Range(0, 6)
                                    .Select(k => rows[..6].Sum(row => row[j] * row[k]) + (j == k ? 0.01 : 0))
                                    .ToArray()
                            ),
                    ];
                    var x = Minimum.NonNegative(gram, rows[6]);
                    Assert.All(Enumerable.Range(0, 6), j =>
                    {
                        var gradient = gram[j].Zip(x, (a, b) => a * b).Sum() - rows[6][j];
                        Assert.True(x[j] >= 0 && gradient > -1e-9 && (x[j] == 0 || gradient < 1e-9));
                    });
                },
                seed: "0N0XIzNsQ0O2",
                iter: 300,
                threads: 1
            );
}
