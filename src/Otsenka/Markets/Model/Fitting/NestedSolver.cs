using System.Runtime.CompilerServices;
using Otsenka.Markets.Model.Data;

namespace Otsenka.Markets.Model.Fitting;

/// <summary>
/// Solves the weighted ridge regression in which each group's coefficients are its parent's plus a penalised shift. It
/// is exact block Gaussian elimination on the tree of groups (the multifrontal method): groups are eliminated from the
/// narrowest up, then posterior means and covariances are substituted back down.
/// </summary>
/// <remarks>
/// A front is one group's block of the system: its own columns, and those that it inherits.
/// In the comments S stands for the own columns of a <see cref="Front"/> and R for the rest, G for its normal matrix, Λ
/// for the penalties of S (the inverses of their prior variances), and M for (G_SS + Λ)⁻¹.
/// </remarks>
internal sealed class NestedSolver
{
    // A large group's children are added into so many partial sums, so that no result depends on the number of cores.
    private const int PartialSums = 6;

    private readonly Design design;
    private readonly SparseRows rows;
    private readonly ParallelOptions parallel;
    private double[] weights = [];
    private double[][] priorVariances = [];

    private NestedSolver(Design design, SparseRows rows, Front market, ParallelOptions parallel)
    {
        this.design = design;
        this.rows = rows;
        this.parallel = parallel;
        Fronts = [.. market.All()];
        Fitted = new double[rows.Count];
        Variances = new double[rows.Count];
    }

    /// <summary>The whole market's is the first.</summary>
    public Front[] Fronts { get; }

    /// <summary>The fitted value of each listing.</summary>
    public double[] Fitted { get; }

    /// <summary>The variance of each fitted value; times the listing's weight it is its leverage.</summary>
    public double[] Variances { get; }

    /// <summary>Lays out the rows and the fronts, which serve every later <see cref="Solve"/>.</summary>
    public static NestedSolver Prepare(
        TrainingSet training,
        Design design,
        double[] targets,
        CancellationToken cancellation
    )
    {
        var parallel = new ParallelOptions { CancellationToken = cancellation };
        var rows = SparseRows.Of(design, targets, parallel);
        var market = Front.Build(training.Hierarchy.Market, design, rows, parallel);
        return new(design, rows, market, parallel);
    }

    /// <summary>Fills <see cref="Fitted"/>, <see cref="Variances"/> and the shifts of every front.</summary>
    /// <param name="listingWeights">The inverse variance of each listing; 0 holds it out.</param>
    /// <param name="shiftVariances">The prior variances of the shifts, by depth and term.</param>
    public void Solve(double[] listingWeights, double[][] shiftVariances)
    {
        weights = listingWeights;
        priorVariances = shiftVariances;
        var market = Fronts[0];
        Eliminate(market, parentNormal: default);
        Substitute(market, parentMeans: [], parentCovariance: default);
    }

    // The upward pass: what the front's listings say of its parent's coefficients, whatever its own shifts are.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Eliminate(Front front, Matrix parentNormal)
    {
        parallel.CancellationToken.ThrowIfCancellationRequested();
        var normal = RentNormalMatrix(front);
        Span<double> penalties = stackalloc double[front.OwnCount];
        for (var i = 0; i < penalties.Length; i++)
            penalties[i] = 1 / PriorVariance(front, i);

        ComputeGain(front, normal, penalties);
        if (!front.IsRoot)
        {
            FormSchurComplement(front, normal);
            AddToParent(front, normal, penalties, parentNormal);
        }
        normal.Return();
    }

    // G: the normal matrix of the front's listings, with the shifts of its children already eliminated.
    private Matrix RentNormalMatrix(Front front)
    {
        var size = front.Size;
        var parts = front.IsWide ? PartialSums : 1;
        var normal = Matrix.Rent(parts * size, size);
        if (front.IsLeaf)
            AddListings(front, normal);
        else if (front.IsWide)
            EliminateChildrenInParallel(front, normal);
        else
            EliminateChildren(front, first: 0, step: 1, normal);

        // Each pair of columns was added on one side of the diagonal or the other.
        normal.AddAcrossDiagonal(size);
        return normal;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AddListings(Front front, Matrix normal)
    {
        for (var listing = front.Widest.Start; listing < front.Widest.End; listing++)
        {
            if (weights[listing] > 0)
                rows.AddOuterProduct(listing, weights[listing], normal, front.Size);
        }
    }

    // The partial sums stand one under another, and are then added into the first.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void EliminateChildrenInParallel(Front front, Matrix normal)
    {
        var size = front.Size;
        Parallel.For(0, PartialSums, parallel, part =>
            EliminateChildren(front, part, PartialSums, normal.From(part * size))
        );
        for (var i = size; i < PartialSums * size; i++)
        {
            var total = normal[i % size];
            var partial = normal[i];
            for (var j = 0; j < total.Length; j++)
                total[j] += partial[j];
        }
    }

    private void EliminateChildren(Front front, int first, int step, Matrix normal)
    {
        for (var child = first; child < front.Children.Length; child += step)
            Eliminate(front.Children[child], normal);
    }

    // The gain is B = [MΛ | −M·G_SR].
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void ComputeGain(Front front, Matrix normal, ReadOnlySpan<double> penalties)
    {
        var gain = front.Gain;
        var own = front.OwnCount;
        for (var i = 0; i < own; i++)
        {
            normal[i].CopyTo(gain[i]);
            gain[i, i] += penalties[i];
        }
        gain.Invert(own);
        for (var i = 0; i < own; i++)
        {
            var row = gain[i][..front.Size];
            for (var j = 0; j < own; j++)
                row[j] *= penalties[j];
            for (var j = own; j < row.Length; j++)
                row[j] = -row[j];
        }
    }

    // Turns G_RR into G_RR + G_RS·B_R. It is symmetric, so the blocks below the diagonal are skipped.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void FormSchurComplement(Front front, Matrix normal)
    {
        var own = front.OwnCount;
        var size = front.Size;
        var ownColumns = Matrix.Rent(size, own);
        for (var i = own; i < size; i++)
            normal[i][..own].CopyTo(ownColumns[i]);
        for (var top = own; top < size; top += Matrix.Lane)
        {
            var left = top / Matrix.Lane * Matrix.Lane;
            var height = Math.Min(Matrix.Lane, size - top);
            normal.From(top, left).AddProduct(ownColumns.From(top), front.Gain.From(0, left), height, own, size - left);
        }
        ownColumns.Return();
    }

    // The parent receives the upper triangle: Λ(I − B) in the rows of S, and the Schur complement in those of R.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void AddToParent(Front front, Matrix normal, ReadOnlySpan<double> penalties, Matrix parentNormal)
    {
        var places = front.InParent;
        for (var i = 0; i < front.OwnCount; i++)
        {
            var source = front.Gain[i];
            var target = parentNormal[places[i]];
            var penalty = penalties[i];
            for (var j = i; j < places.Length; j++)
                target[places[j]] -= penalty * source[j];
            target[places[i]] += penalty;
        }
        for (var i = front.OwnCount; i < places.Length; i++)
        {
            var source = normal[i];
            var target = parentNormal[places[i]];
            for (var j = i; j < places.Length; j++)
                target[places[j]] += source[j];
        }
    }

    // The downward pass: the front's coefficients, from its parent's and its gain.
    private void Substitute(Front front, double[] parentMeans, Matrix parentCovariance)
    {
        parallel.CancellationToken.ThrowIfCancellationRequested();
        var means = new double[front.Size];
        var covariance = Matrix.Rent(front.Size, front.Size);
        CopyFromParent(front, parentMeans, parentCovariance, means, covariance);
        UpdateMeans(front, means);
        UpdateCovariance(front, covariance);
        if (front.IsLeaf)
        {
            for (var listing = front.Widest.Start; listing < front.Widest.End; listing++)
                (Fitted[listing], Variances[listing]) = rows.Predict(listing, means, covariance);
        }
        front.ForEachChild(parallel, child => Substitute(child, means, covariance));
        covariance.Return();
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void CopyFromParent(
        Front front,
        double[] parentMeans,
        Matrix parentCovariance,
        double[] means,
        Matrix covariance
    )
    {
        // The last column is the log price, which enters every equation with the coefficient −1.
        means[^1] = -1;
        var places = front.InParent;
        for (var i = 0; i < places.Length; i++)
        {
            means[i] = parentMeans[places[i]];
            var source = parentCovariance[places[i]];
            var target = covariance[i][..places.Length];
            for (var j = 0; j < target.Length; j++)
                target[j] = source[places[j]];
        }
    }

    // The own means are B times the parent's.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void UpdateMeans(Front front, double[] means)
    {
        for (var i = 0; i < front.OwnCount; i++)
        {
            var row = front.Gain[i][..means.Length];
            var mean = 0.0;
            for (var j = 0; j < row.Length; j++)
                mean += row[j] * means[j];
            front.Shifts[i] = mean - means[i];
        }
        for (var i = 0; i < front.OwnCount; i++)
            means[i] += front.Shifts[i];
    }

    // With C the parent's covariance, the front's is Q = B·C between S and R, and B·Qᵀ + M within S.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void UpdateCovariance(Front front, Matrix covariance)
    {
        var gain = front.Gain;
        var own = front.OwnCount;
        var size = front.Size;
        var inherited = front.InParent.Length;

        var cross = Matrix.Rent(own, size);
        cross.AddProduct(gain, covariance, own, inherited, size);
        var crossTransposed = cross.RentTransposed(own, size);
        var within = Matrix.Rent(own, own);
        within.AddProduct(gain, crossTransposed, own, inherited, own);

        Span<double> priors = stackalloc double[own];
        for (var i = 0; i < own; i++)
            priors[i] = PriorVariance(front, i);
        for (var i = 0; i < own; i++)
        {
            var parentVariance = covariance[i, i];
            cross[i].CopyTo(covariance[i]);
            for (var j = 0; j <= i; j++)
            {
                // B_S is MΛ, so M is B_S times the prior variances.
                var cell = within[i, j] + gain[i, j] * priors[j];
                covariance[i, j] = cell;
                covariance[j, i] = cell;
            }

            // A shift is the difference of two correlated coefficients.
            front.Variances[i] = parentVariance - 2 * cross[i, i] + covariance[i, i];
        }
        for (var i = own; i < size; i++)
            crossTransposed[i][..own].CopyTo(covariance[i]);

        cross.Return();
        crossTransposed.Return();
        within.Return();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double PriorVariance(Front front, int ownColumn) =>
        front.PriorVariance(priorVariances, design.TermOf[front.Columns[ownColumn]]);
}
