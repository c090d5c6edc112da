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
        var squares = Array.ConvertAll(Variances, level => new double[level.Length]);
        var counts = Array.ConvertAll(Variances, level => new double[level.Length]);
        foreach (var front in fronts)
        {
            for (var i = 0; i < front.Own; i++)
            {
                var term = design.TermOf[front.Columns[i]];
                var whole = front.PriorVariance(Variances, term);
                foreach (var group in front.Groups)
                {
                    var share = front.Factor(term) * Variances[group.Depth][term] / whole;
                    squares[group.Depth][term] +=
                        share * share * front.Shifts[i] * front.Shifts[i] / front.Factor(term);
                    counts[group.Depth][term] += share * Math.Clamp(1 - front.Variances[i] / whole, 0, 1);
                }
            }
        }
        foreach (var front in fronts.AsSpan(1))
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
    public Shift[] Share(Front[] fronts)
    {
        var shifts = new Shift[fronts.Sum(front => front.Groups.Length)];
        foreach (var front in fronts)
        {
            foreach (var group in front.Groups)
            {
                var values = new double[front.Own];
                for (var i = 0; i < values.Length; i++)
                {
                    var term = design.TermOf[front.Columns[i]];
                    var share =
                        front.Factor(term) * Variances[group.Depth][term] / front.PriorVariance(Variances, term);
                    values[i] = share * front.Shifts[i];
                }
                shifts[group.Id] = new(front.Columns[..front.Own], values);
            }
        }
        return shifts;
    }

    private static bool IsFine(double prior) => prior > 0 && prior < Fine * Fine;

    // The same update for one front's effects together, which gives the groups' differences heavy tails.
    private double Inflation(Front front)
    {
        var seen = InflationWeight;
        var effects = InflationWeight;
        for (var i = 0; i < front.Own; i++)
        {
            if (design.TermOf[front.Columns[i]] is not (> 0 and var term))
                continue;
            var whole = front.PriorVariance(Variances, term);
            seen += front.Inflation * front.Shifts[i] * front.Shifts[i] / whole;
            effects += Math.Clamp(1 - front.Variances[i] / whole, 0, 1);
        }
        return seen / effects;
    }

    // The fine effects of a market tend to be all large or all small, so together they rescale what is expected of
    // each.
    private double FineScale(double[][] squares, double[][] counts)
    {
        var seen = FineWeight;
        var effects = FineWeight;
        foreach (var (depth, priors) in design.Priors.Index())
        {
            for (var term = 0; term < priors.Length; term++)
            {
                var voice = PriorWeight / (PriorWeight + counts[depth][term]);
                if (!IsFine(priors[term]))
                    continue;
                seen += voice * squares[depth][term] / priors[term];
                effects += voice * counts[depth][term];
            }
        }
        return seen / effects;
    }
}
