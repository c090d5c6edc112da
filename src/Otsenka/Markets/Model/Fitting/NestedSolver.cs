using System.Buffers;
using System.Runtime.CompilerServices;
using Otsenka.Markets.Model.Data;

namespace Otsenka.Markets.Model.Fitting;

/// <summary>
/// Solves the weighted ridge regression in which each group's coefficients are its parent's plus a penalised shift, exactly:
/// groups are eliminated from the narrowest up, then means and covariances are passed back down.
/// </summary>
internal sealed class NestedSolver
{
    // Children of a large group are summed in a fixed number of lanes, so that no sum depends on the number of cores.
    private const int Lanes = 8;
    private const int FewestInParallel = 2000;

    private readonly Design design;
    private readonly ParallelOptions parallel;
    private double[] weights = [];
    private double[][] penalties = [];

    public NestedSolver(Evidence evidence, Design design, double[] targets, CancellationToken cancellation)
    {
        (this.design, parallel) = (design, new() { CancellationToken = cancellation });
        (Fitted, Variances) = (new double[evidence.Count], new double[evidence.Count]);
        Fronts = new Front[evidence.Hierarchy.Groups.Count];
        var rows = new Entry[evidence.Count][];
        Parallel.For(0, rows.Length, parallel, () => new Entry[design.Width + 1], (i, _, row) =>
        {
            var count = design.Row(i, row);
            row[count] = new(design.Width, (float)targets[i]);
            rows[i] = row[..(count + 1)];
            return row;
        }, _ => { });
        foreach (var level in evidence.Hierarchy.Groups.GroupBy(group => group.Depth).Reverse())
        {
            Parallel.ForEach(level, parallel, group => Fronts[group.Id] = new(group, evidence.Hierarchy.TierAt(group.Depth), design,
                [.. group.Children.Select(child => Fronts[child.Id])], group.Children.Count == 0 ? rows[group.Start..group.End] : []));
        }
    }

    /// <summary>By the id of the group.</summary>
    public Front[] Fronts { get; }

    public double[] Fitted { get; }

    /// <summary>The variance of each fitted value; times the listing's weight it is its leverage.</summary>
    public double[] Variances { get; }

    /// <summary>Solves for the inverse variances of the listings, and of the shifts by depth and term.</summary>
    public void Solve(double[] listingWeights, double[][] termPenalties)
    {
        (weights, penalties) = (listingWeights, termPenalties);
        Eliminate(Fronts[0], null, 0);
        Substitute(Fronts[0], null, null);
    }

    private static double[] Rent(int length)
    {
        var array = ArrayPool<double>.Shared.Rent(length);
        array.AsSpan(0, length).Clear();
        return array;
    }

    private static void Return(double[] array) => ArrayPool<double>.Shared.Return(array);

    private static bool IsWide(Front front) => front.Group.Count >= FewestInParallel && front.Children.Length > 1;

    private void PenaltiesOf(Front front, Span<double> own)
    {
        for (var i = 0; i < own.Length; i++)
            own[i] = penalties[front.Group.Depth][design.TermOf[front.Columns[i]]];
    }

    // The normal matrix of the group's listings, in which the children's own shifts are already eliminated.
    private double[] Gather(Front front)
    {
        var size = front.Columns.Length * front.Stride;
        var normal = Rent(size);
        AddListings(front, normal);
        if (!IsWide(front))
        {
            foreach (var child in front.Children)
                Eliminate(child, normal, front.Stride);
            return normal;
        }
        var lanes = Rent(Lanes * size);
        Parallel.For(0, Lanes, parallel, lane =>
        {
            for (var c = lane; c < front.Children.Length; c += Lanes)
                Eliminate(front.Children[c], lanes.AsSpan(lane * size, size), front.Stride);
        });
        Dense.AddRows(normal.AsSpan(0, size), [.. Enumerable.Repeat(1.0, Lanes)], lanes, size);
        Return(lanes);
        return normal;
    }

    // Each pair of cells is added on one side of the diagonal only; Eliminate adds the two sides.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AddListings(Front front, double[] normal)
    {
        for (var r = 0; r < front.Rows.Length; r++)
        {
            var (row, weight) = (front.Rows[r], weights[front.Group.Start + r]);
            for (var a = 0; a < row.Length && weight > 0; a++)
            {
                var line = normal.AsSpan(row[a].Column * front.Stride, front.Stride);
                var times = weight * row[a].Value;
                foreach (var cell in row.AsSpan(0, a))
                    line[cell.Column] += times * cell.Value;
                line[row[a].Column] += times * row[a].Value;
            }
        }
    }

    // With G the normal matrix, Λ the penalties of the own columns S, R the rest and M = (G_SS + Λ)⁻¹, the gain is B = [MΛ | −M·G_SR],
    // and the parent receives Λ(I − B_S), −Λ·B_R and G_RR + G_RS·B_R.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Eliminate(Front front, Span<double> parent, int parentStride)
    {
        parallel.CancellationToken.ThrowIfCancellationRequested();
        var (normal, gain, own, size, stride) = (Gather(front), front.Gain, front.Own, front.Columns.Length, front.Stride);
        for (var i = 1; i < size; i++)
        {
            for (var j = 0; j < i; j++)
                normal[j * stride + i] = normal[i * stride + j] += normal[j * stride + i];
        }
        Span<double> penalty = stackalloc double[own];
        PenaltiesOf(front, penalty);
        normal.AsSpan(0, gain.Length).CopyTo(gain);
        for (var i = 0; i < own; i++)
            gain[i * stride + i] += penalty[i];
        Dense.Invert(gain, own, stride);
        for (var i = 0; i < own; i++)
        {
            var row = gain.AsSpan(i * stride, size);
            for (var j = 0; j < row.Length; j++)
                row[j] *= j < own ? penalty[j] : -1;
        }

        Span<double> links = stackalloc double[own];
        for (var i = 0; i < front.InParent.Length; i++)
        {
            var source = (i < own ? gain : normal).AsSpan(i * stride, stride);
            var target = parent.Slice(front.InParent[i] * parentStride, parentStride);
            if (i < own)
                target[front.InParent[i]] += penalty[i];
            else
            {
                var from = i / Dense.Lane * Dense.Lane;
                source[..own].CopyTo(links);
                Dense.AddRows(source[from..], links, gain.AsSpan(from), stride);
            }
            var (times, places) = (i < own ? -penalty[i] : 1, front.InParent);
            for (var j = i; j < places.Length; j++)
                target[places[j]] += times * source[j];
        }
        Return(normal);
    }

    // With C the parent's covariance, the group's is Q = B·C between S and R, and Q·Bᵀ + M within S.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Substitute(Front front, double[]? parentMeans, double[]? parentCovariance)
    {
        parallel.CancellationToken.ThrowIfCancellationRequested();
        var (gain, own, size, stride, places) = (front.Gain, front.Own, front.Columns.Length, front.Stride, front.InParent);
        var (means, covariance, narrow) = (new double[stride], Rent(size * stride), Dense.Padded(own));
        var (cross, across) = (Rent(own * stride), Rent(size * narrow));
        means[size - 1] = -1;
        for (var i = 0; i < places.Length; i++)
        {
            means[i] = parentMeans![places[i]];
            var source = parentCovariance.AsSpan(places[i] * parentMeans.Length, parentMeans.Length);
            var target = covariance.AsSpan(i * stride, places.Length);
            for (var j = 0; j < target.Length; j++)
                target[j] = source[places[j]];
        }
        for (var i = 0; i < own; i++)
        {
            var row = gain.AsSpan(i * stride, size);
            Dense.AddRows(cross.AsSpan(i * stride, stride), row[..places.Length], covariance, stride);
            var mean = 0.0;
            for (var j = 0; j < row.Length; j++)
                (mean, across[j * narrow + i]) = (mean + row[j] * means[j], cross[i * stride + j]);
            (front.Shifts[i], front.Variances[i]) = (mean - means[i], covariance[i * stride + i] - 2 * cross[i * stride + i]);
        }

        Span<double> penalty = stackalloc double[own], within = stackalloc double[narrow];
        PenaltiesOf(front, penalty);
        for (var i = 0; i < own; i++)
        {
            var width = Dense.Padded(i + 1);
            within.Clear();
            Dense.AddRows(within[..width], gain.AsSpan(i * stride, places.Length), across, narrow);
            for (var j = 0; j <= i; j++)
                covariance[i * stride + j] = covariance[j * stride + i] = within[j] + gain[i * stride + j] / penalty[j];
            for (var j = own; j < size; j++)
                covariance[i * stride + j] = covariance[j * stride + i] = cross[i * stride + j];
            means[i] += front.Shifts[i];
            front.Variances[i] += covariance[i * stride + i];
        }
        Return(cross);
        Return(across);
        Descend(front, means, covariance);
        Return(covariance);
    }

    private void Descend(Front front, double[] means, double[] covariance)
    {
        FitListings(front, means, covariance);
        if (IsWide(front))
            Parallel.For(0, front.Children.Length, parallel, c => Substitute(front.Children[c], means, covariance));
        else
            Array.ForEach(front.Children, child => Substitute(child, means, covariance));
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void FitListings(Front front, double[] means, double[] covariance)
    {
        for (var r = 0; r < front.Rows.Length; r++)
        {
            var row = front.Rows[r].AsSpan(..^1);
            var (mean, variance) = (0.0, 0.0);
            for (var a = 0; a < row.Length; a++)
            {
                var line = covariance.AsSpan(row[a].Column * front.Stride, front.Stride);
                var sum = 0.0;
                foreach (var cell in row[..a])
                    sum += line[cell.Column] * cell.Value;
                variance += row[a].Value * (2 * sum + line[row[a].Column] * row[a].Value);
                mean += row[a].Value * means[row[a].Column];
            }
            (Fitted[front.Group.Start + r], Variances[front.Group.Start + r]) = (mean, variance);
        }
    }
}
