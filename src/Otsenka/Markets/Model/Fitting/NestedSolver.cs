using System.Runtime.CompilerServices;
using Otsenka.Markets.Model.Data;

namespace Otsenka.Markets.Model.Fitting;

/// <summary>
/// Solves the weighted ridge regression in which each group's coefficients are its parent's plus a penalised shift,
/// exactly: groups are eliminated from the narrowest up, then means and covariances are passed back down.
/// </summary>
internal sealed class NestedSolver
{
    // Children of a large group are summed in a fixed number of lanes, so that no sum depends on the number of cores.
    private const int Lanes = 6;

    private readonly Design design;
    private readonly Rows rows;
    private readonly ParallelOptions parallel;
    private double[] weights = [];
    private double[][] priors = [];

    public NestedSolver(TrainingSet training, Design design, double[] targets, CancellationToken cancellation)
    {
        (this.design, parallel) = (design, new() { CancellationToken = cancellation });
        (Fitted, Variances) = (new double[training.Count], new double[training.Count]);
        rows = new(design, targets, parallel);
        Fronts = [.. new Front(training.Hierarchy.Market, design, rows, parallel).All()];
    }

    /// <summary>The whole market's is the first.</summary>
    public Front[] Fronts { get; }

    public double[] Fitted { get; }

    /// <summary>The variance of each fitted value; times the listing's weight it is its leverage.</summary>
    public double[] Variances { get; }

    /// <summary>
    /// Solves for the inverse variances of the listings, and the variances of the shifts by depth and term.
    /// </summary>
    public void Solve(double[] listingWeights, double[][] shiftVariances)
    {
        (weights, priors) = (listingWeights, shiftVariances);
        Eliminate(Fronts[0], default);
        Substitute(Fronts[0], [], default);
    }

    // The normal matrix of the front's listings, with the shifts of its children already eliminated.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Matrix Gather(Front front)
    {
        var (size, lanes, group) = (front.Columns.Length, front.IsWide ? Lanes : 1, front.Groups[0]);
        var normal = Matrix.Rent(lanes * size, size);
        for (var i = group.Start; front.Children.Length == 0 && i < group.End; i++)
        {
            if (weights[i] > 0)
                rows.AddSquare(i, weights[i], normal, size);
        }
        if (front.IsWide)
            Parallel.For(0, lanes, parallel, lane => EliminateChildren(front, lane, lanes, normal.From(lane * size)));
        else
            EliminateChildren(front, 0, 1, normal);
        for (var i = size; i < lanes * size; i++)
        {
            Span<double> sum = normal[i % size],
                part = normal[i];
            for (var j = 0; j < sum.Length; j++)
                sum[j] += part[j];
        }

        // Each pair of columns was added on one side of the diagonal or the other.
        for (var i = 1; i < size; i++)
        {
            var row = normal[i][..i];
            for (var j = 0; j < row.Length; j++)
            {
                row[j] += normal[j, i];
                normal[j, i] = row[j];
            }
        }
        return normal;
    }

    private void EliminateChildren(Front front, int first, int step, Matrix normal)
    {
        for (var c = first; c < front.Children.Length; c += step)
            Eliminate(front.Children[c], normal);
    }

    // With G the normal matrix, Λ the penalties of the own columns S, R the rest and M = (G_SS + Λ)⁻¹, the gain is B =
    // [MΛ | −M·G_SR], and the parent receives Λ(I − B_S), −Λ·B_R and G_RR + G_RS·B_R.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Eliminate(Front front, Matrix parent)
    {
        parallel.CancellationToken.ThrowIfCancellationRequested();
        var (normal, gain, own, size, places) = (
            Gather(front),
            front.Gain,
            front.Own,
            front.Columns.Length,
            front.InParent
        );
        Span<double> scales = stackalloc double[size];
        scales.Fill(-1);
        for (var i = 0; i < own; i++)
        {
            normal[i].CopyTo(gain[i]);
            scales[i] = 1 / front.PriorVariance(priors, design.TermOf[front.Columns[i]]);
            gain[i, i] += scales[i];
        }
        gain.Invert(own);
        var links = Matrix.Rent(size, own);
        for (var i = 0; i < size; i++)
        {
            var row = i < own ? gain[i][..size] : [];
            for (var j = 0; j < row.Length; j++)
                row[j] *= scales[j];
            normal[i][..own].CopyTo(links[i]);
        }
        for (var top = own; top < places.Length; top += Matrix.Lane)
        {
            var left = top / Matrix.Lane * Matrix.Lane;
            normal
                .From(top, left)
                .AddProduct(links.From(top), gain.From(0, left), Math.Min(Matrix.Lane, size - top), own, size - left);
        }
        for (var i = 0; i < places.Length; i++)
        {
            Span<double> source = (i < own ? gain : normal)[i],
                target = parent[places[i]];
            var times = -scales[i];
            for (var j = i; j < places.Length; j++)
                target[places[j]] += times * source[j];
            target[places[i]] += i < own ? scales[i] : 0;
        }
        links.Return();
        normal.Return();
    }

    // With C the parent's covariance, the front's is Q = B·C between S and R, and Q·Bᵀ + M within S.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Substitute(Front front, double[] parentMeans, Matrix parentCovariance)
    {
        parallel.CancellationToken.ThrowIfCancellationRequested();
        var (gain, own, size, places) = (front.Gain, front.Own, front.Columns.Length, front.InParent);
        var (means, covariance) = (new double[size], Matrix.Rent(size, size));
        var (cross, across, within) = (Matrix.Rent(own, size), Matrix.Rent(size, own), Matrix.Rent(own, own));
        means[^1] = -1;
        for (var i = 0; i < places.Length; i++)
        {
            means[i] = parentMeans[places[i]];
            Span<double> source = parentCovariance[places[i]],
                target = covariance[i][..places.Length];
            for (var j = 0; j < target.Length; j++)
                target[j] = source[places[j]];
        }
        cross.AddProduct(gain, covariance, own, places.Length, size);
        for (var i = 0; i < own; i++)
        {
            Span<double> row = gain[i][..size],
                crossed = cross[i];
            var mean = 0.0;
            for (var j = 0; j < row.Length; j++)
                (mean, across[j, i]) = (mean + row[j] * means[j], crossed[j]);
            (front.Shifts[i], front.Variances[i]) = (mean - means[i], covariance[i, i] - 2 * crossed[i]);
        }
        within.AddProduct(gain, across, own, places.Length, own);
        Span<double> prior = stackalloc double[own];
        for (var i = 0; i < size; i++)
        {
            if (i >= own)
            {
                across[i][..own].CopyTo(covariance[i]);
                continue;
            }
            cross[i].CopyTo(covariance[i]);
            prior[i] = front.PriorVariance(priors, design.TermOf[front.Columns[i]]);
            for (var j = 0; j <= i; j++)
                covariance[i, j] = covariance[j, i] = within[i, j] + gain[i, j] * prior[j];
            means[i] += front.Shifts[i];
            front.Variances[i] += covariance[i, i];
        }
        cross.Return();
        across.Return();
        within.Return();
        Descend(front, means, covariance);
        covariance.Return();
    }

    private void Descend(Front front, double[] means, Matrix covariance)
    {
        for (var i = front.Groups[0].Start; front.Children.Length == 0 && i < front.Groups[0].End; i++)
            (Fitted[i], Variances[i]) = rows.Fit(i, means, covariance);
        front.ForEachChild(parallel, c => Substitute(front.Children[c], means, covariance));
    }
}
