using CsCheck;
using MathNet.Numerics.LinearAlgebra;
using Otsenka.Markets;
using Otsenka.Markets.Model.Data;
using Otsenka.Markets.Model.Fitting;
using Otsenka.Markets.Model.Pricing;

namespace Otsenka.Tests.Markets.Model;

public class NestedSolverTests
{
    // The reference is the same model written as one Gaussian process and solved densely by Math.NET.
    [Theory, InlineData(12), InlineData(150)]
    public void Elimination_gives_the_dense_solution_and_its_leave_one_out_residuals(int count)
    {
        var listings = Listings.From(
            SimulatedMarket.TableOf(SimulatedMarket.Draw(count, seed: 2)),
            SimulatedMarket.Today
        );
        var training = TrainingSet.Of(listings, TrainingSet.RowsOf(listings));
        var design = Design.Of(training);
        double[] targets = [.. training.LogPrices.Select(price => (double)(float)(price - 10))];
        double[] weights = [.. Enumerable.Range(0, count).Select(i => 20.0 + 30 * (i % 5))];
        var solver = NestedSolver.Prepare(training, design, targets, TestContext.Current.CancellationToken);
        solver.Solve(weights, design.Priors);

        var prior = Covariance(training, design);
        var inverse = (prior + Matrix<double>.Build.DenseDiagonal(count, count, i => 1 / weights[i])).Inverse();
        var dual = inverse * Vector<double>.Build.Dense(targets);
        var (fitted, variances) = (prior * dual, (prior - prior * inverse * prior).Diagonal());
        for (var i = 0; i < count; i++)
        {
            Assert.Equal(fitted[i], solver.Fitted[i], 1e-7);
            Assert.Equal(variances[i], solver.Variances[i], 1e-7);
            Assert.Equal(
                dual[i] / inverse[i, i],
                (targets[i] - solver.Fitted[i]) / (1 - weights[i] * solver.Variances[i]),
                1e-6
            );
        }
    }

    [Fact]
    public void A_falling_fit_pools_rising_neighbours_by_their_weights()
    {
        double[] values = [5, 3, 4, 6, 1, 2];
        IsotonicRegression.FitNonIncreasing(values, [1, 2, 1, 1, 3, 1]);
        Assert.Equal([5, 4, 4, 4, 1.25, 1.25], values, (left, right) => Math.Abs(left - right) < 1e-12);
    }

    [Fact]
    public void A_falling_fit_keeps_the_order_of_two_sequences() =>
        Gen.Select(Gen.Double[-1, 1], Gen.Double[0, 1], Gen.Double[0.01, 9])
            .Array[1, 30]
            .Sample(
                points =>
                {
                    double[] lower = [.. points.Select(point => point.Item1)],
                        upper = [.. points.Select(point => point.Item1 + point.Item2)];
                    double[] weights = [.. points.Select(point => point.Item3)];
                    IsotonicRegression.FitNonIncreasing(lower, weights);
                    IsotonicRegression.FitNonIncreasing(upper, weights);
                    return lower.Zip(lower.Skip(1)).All(pair => pair.First >= pair.Second)
                        && lower.Zip(upper).All(pair => pair.First <= pair.Second + 1e-12);
                },
                seed: "0000000000aa",
                threads: 1
            );

    // Two listings share the variance of every level at which they are in one group.
    private static Matrix<double> Covariance(TrainingSet training, Design design)
    {
        var (rows, cells) = (new double[training.Count][], new SparseCell[design.Width]);
        for (var i = 0; i < rows.Length; i++)
        {
            rows[i] = new double[design.Width];
            foreach (var cell in cells[..design.Row(i, cells)])
                rows[i][cell.Column] = cell.Value;
        }
        var leaves = training.Hierarchy.Leaves;
        return Matrix<double>.Build.Dense(rows.Length, rows.Length, (i, j) =>
            leaves[i]
                .Lineage()
                .Intersect(leaves[j].Lineage())
                .Sum(group =>
                    Enumerable
                        .Range(0, design.Width)
                        .Sum(column =>
                            rows[i][column] * rows[j][column] * design.Priors[group.Depth][design.TermOf[column]]
                        )
                )
        );
    }
}
