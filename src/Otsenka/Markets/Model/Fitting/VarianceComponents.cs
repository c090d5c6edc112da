namespace Otsenka.Markets.Model.Fitting;

/// <summary>
/// Learns how large each term's shifts are at each depth of the hierarchy, which sets how strongly they are shrunk.
/// </summary>
internal sealed class VarianceComponents(Design design)
{
    // In fitted effects: the weight of what was expected of a term, of the fine terms together, and of a group.
    private const double PriorWeight = 2;
    private const double FineWeight = 3;
    private const double InflationWeight = 4;

    // A term is fine when its effects are expected to be below this.
    private const double Fine = 0.075;

    /// <summary>By depth and term.</summary>
    public double[][] Variances { get; } = Array.ConvertAll(design.Priors, level => level.ToArray());

    /// <summary>
    /// MacKay's update ("Bayesian Interpolation"): a variance is the sum of squared shifts over their effective number.
    /// </summary>
    public void Learn(Front[] fronts)
    {
        var (squares, counts) = SumShifts(fronts);
        foreach (var front in fronts.Where(front => !front.IsRoot))
            front.Inflation = Inflation(front);
        var fineScale = FineScale(squares, counts);
        foreach (var (depth, priors) in design.Priors.Index())
        {
            for (var term = 0; term < priors.Length; term++)
            {
                var expected = priors[term] * (IsFine(priors[term]) ? fineScale : 1);
                Variances[depth][term] =
                    (squares[depth][term] + PriorWeight * expected) / (counts[depth][term] + PriorWeight);
            }
        }
    }

    /// <summary>
    /// Each group's shifts by its id. Groups with the same listings share their front's in proportion to their
    /// variances.
    /// </summary>
    public Shift[] ShiftsByGroup(Front[] fronts)
    {
        var shifts = new Shift[fronts.Sum(front => front.Groups.Length)];
        foreach (var front in fronts)
        {
            foreach (var group in front.Groups)
            {
                var values = new double[front.OwnCount];
                for (var i = 0; i < values.Length; i++)
                {
                    var term = design.TermOf[front.Columns[i]];
                    var share =
                        front.Factor(term) * Variances[group.Depth][term] / front.PriorVariance(Variances, term);
                    values[i] = share * front.Shifts[i];
                }
                shifts[group.Id] = new(front.Columns[..front.OwnCount], values);
            }
        }
        return shifts;
    }

    private static bool IsFine(double prior) => prior > 0 && prior < Fine * Fine;

    // How far the listings rather than the prior determine a shift, from 0 to 1.
    private static double EffectiveCount(double posterior, double prior) => Math.Clamp(1 - posterior / prior, 0, 1);

    // By depth and term: the sum of the squared shifts, and their effective number.
    private (double[][] Squares, double[][] Counts) SumShifts(Front[] fronts)
    {
        var squares = Array.ConvertAll(Variances, level => new double[level.Length]);
        var counts = Array.ConvertAll(Variances, level => new double[level.Length]);
        foreach (var front in fronts)
        {
            for (var i = 0; i < front.OwnCount; i++)
            {
                var term = design.TermOf[front.Columns[i]];
                var prior = front.PriorVariance(Variances, term);
                var shift = front.Shifts[i];
                foreach (var group in front.Groups)
                {
                    var share = front.Factor(term) * Variances[group.Depth][term] / prior;
                    squares[group.Depth][term] += share * share * shift * shift / front.Factor(term);
                    counts[group.Depth][term] += share * EffectiveCount(front.Variances[i], prior);
                }
            }
        }
        return (squares, counts);
    }

    // The same update for one front's effects together, which gives the groups' differences heavy tails.
    private double Inflation(Front front)
    {
        var squares = InflationWeight;
        var count = InflationWeight;
        for (var i = 0; i < front.OwnCount; i++)
        {
            var term = design.TermOf[front.Columns[i]];
            if (term == ModelTerms.PriceLevel)
                continue;
            var prior = front.PriorVariance(Variances, term);
            squares += front.Inflation * front.Shifts[i] * front.Shifts[i] / prior;
            count += EffectiveCount(front.Variances[i], prior);
        }
        return squares / count;
    }

    // The fine effects of a market tend to be all large or all small, so together they rescale what is expected of
    // each.
    private double FineScale(double[][] squares, double[][] counts)
    {
        var allSquares = FineWeight;
        var allCount = FineWeight;
        foreach (var (depth, priors) in design.Priors.Index())
        {
            for (var term = 0; term < priors.Length; term++)
            {
                if (!IsFine(priors[term]))
                    continue;
                var weight = PriorWeight / (PriorWeight + counts[depth][term]);
                allSquares += weight * squares[depth][term] / priors[term];
                allCount += weight * counts[depth][term];
            }
        }
        return allSquares / allCount;
    }
}
