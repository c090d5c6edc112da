using Otsenka.Markets.Model.Data;
using Otsenka.Statistics;

namespace Otsenka.Markets.Model.Fitting;

/// <summary>What one round knew of each listing. A listing with no trust was held out of that round.</summary>
/// <param name="Misses">Its log price less the estimate from all other listings in the round.</param>
/// <param name="Trust">Its weight as evidence, about 1 for an ordinary listing.</param>
/// <param name="Spreads">How large its miss was expected to be.</param>
internal sealed record Round(float[] Misses, float[] Trust, float[] Spreads);

/// <summary>Fits the additive model in rounds, learning in each the size of every block of effects and the weight of every listing.</summary>
internal sealed class Regression
{
    // Student's degrees of freedom for the errors: heavy tails, so that an absurd price weighs almost nothing.
    private const double Tails = 3;

    // In effects: the weight of a term's expected size against its fitted effects.
    private const double PriorWeight = 2;
    private const int Folds = 8;

    // Many listings settle the weights in few rounds.
    private const int MostRounds = 10;
    private const int FewestRounds = 4;
    private const int RowsInAllRounds = 60000;

    private readonly Evidence evidence;
    private readonly Design design;
    private readonly NestedSolver solver;
    private readonly double[][] variances;
    private readonly double[] robustness;
    private readonly double centre;
    private double[] scatters;

    public Regression(Evidence evidence, Design design, CancellationToken cancellation)
    {
        (this.evidence, this.design) = (evidence, design);
        centre = Sample.Median(evidence.LogPrices);
        var (targets, spread) = (Array.ConvertAll(evidence.LogPrices, price => price - centre), Sample.RobustDeviation(evidence.LogPrices));
        solver = new(evidence, design, targets, cancellation);
        variances = Array.ConvertAll(design.Priors, level => level.ToArray());
        var start = Math.Max(0.02, spread / 4);
        Scatter = new(evidence, centre, spread, start);
        scatters = Array.ConvertAll(targets, _ => start);
        robustness = Array.ConvertAll(targets, target => Weight(target / (4 * start + 0.2)));

        var rounds = Math.Clamp(RowsInAllRounds / evidence.Count, FewestRounds, MostRounds);
        List<Round> trials = [];
        for (var round = 0; round < rounds - 1; round++)
        {
            var result = Solve(round is 0 or > Folds ? -1 : round - 1);
            if (round is > 0 and <= Folds)
                trials.Add(result);
            LearnVariances();
        }
        (Trials, Final) = (trials, Solve(-1));
        Shifts = ShareShifts();
        Unexplained = Array.ConvertAll(variances, level => level.Sum());
    }

    /// <summary>The rounds that held listings out, on which later steps can be judged honestly.</summary>
    public IReadOnlyList<Round> Trials { get; }

    public Round Final { get; }

    public Scatter Scatter { get; }

    /// <summary>By the id of the group: the columns in which it differs from its parent, and by how much.</summary>
    public (int[] Columns, double[] Values)[] Shifts { get; }

    /// <summary>By depth: the variance of all that a group with no listings may differ from its parent in.</summary>
    public double[] Unexplained { get; }

    private static double Weight(double standardised) => (Tails + 1) / (Tails + standardised * standardised);

    // Multiplicative hashing spreads neighbouring listings over the folds without a random generator.
    private static int FoldOf(int listing) => (int)(unchecked((uint)listing * 2654435769u) * (ulong)Folds >> 32);

    private Round Solve(int heldOut)
    {
        var count = evidence.Count;
        var (weights, sizes, expected) = (new double[count], new double[count], new double[count]);
        for (var i = 0; i < count; i++)
            weights[i] = FoldOf(i) == heldOut ? 0 : robustness[i] / (scatters[i] * scatters[i]);
        solver.Solve(weights, variances);

        var round = new Round(new float[count], new float[count], new float[count]);
        var doubts = new double[count];
        for (var i = 0; i < count; i++)
        {
            var rest = Math.Max(1e-9, 1 - weights[i] * solver.Variances[i]);
            var miss = (evidence.LogPrices[i] - centre - solver.Fitted[i]) / rest;
            doubts[i] = Math.Max(0, solver.Variances[i]) / rest;
            (round.Misses[i], expected[i]) = ((float)miss, evidence.LogPrices[i] - miss);
            sizes[i] = scatters[i] * Math.Min(Math.Abs(miss) / Math.Sqrt(scatters[i] * scatters[i] + doubts[i]), Clip) * Gain;
        }
        scatters = Scatter.Learn(sizes, expected);
        for (var i = 0; i < count; i++)
        {
            var spread = Math.Sqrt(scatters[i] * scatters[i] + doubts[i]);
            robustness[i] = Weight(round.Misses[i] / spread);
            round.Spreads[i] = (float)spread;
            round.Trust[i] = weights[i] > 0 ? (float)(robustness[i] * Math.Pow(scatters[i] / spread, 2)) : 0;
        }
        return round;
    }

    private const double Clip = 4;
    private const double Gain = 1.1;

    // MacKay's update: a block's variance is its sum of squares over its effective number of parameters.
    private void LearnVariances()
    {
        var squares = Array.ConvertAll(variances, level => new double[level.Length]);
        var freedom = Array.ConvertAll(variances, level => new double[level.Length]);
        foreach (var front in solver.Fronts)
        {
            for (var i = 0; i < front.Own; i++)
            {
                var term = design.TermOf[front.Columns[i]];
                var whole = front.PriorVariance(variances, term);
                foreach (var group in front.Groups)
                {
                    var share = variances[group.Depth][term] / whole;
                    squares[group.Depth][term] += share * share * front.Shifts[i] * front.Shifts[i];
                    freedom[group.Depth][term] += share * Math.Clamp(1 - front.Variances[i] / whole, 0, 1);
                }
            }
        }
        for (var depth = 0; depth < variances.Length; depth++)
        {
            for (var term = 0; term < design.Terms.Length; term++)
                variances[depth][term] = (squares[depth][term] + PriorWeight * design.Priors[depth][term]) / (freedom[depth][term] + PriorWeight);
        }
    }

    // Groups with the same listings share their front's shifts in proportion to their variances.
    private (int[] Columns, double[] Values)[] ShareShifts()
    {
        var shifts = new (int[] Columns, double[] Values)[evidence.Hierarchy.Groups.Count];
        foreach (var front in solver.Fronts)
        {
            foreach (var group in front.Groups)
            {
                var values = new double[front.Own];
                for (var i = 0; i < values.Length; i++)
                {
                    var term = design.TermOf[front.Columns[i]];
                    values[i] = front.Shifts[i] * variances[group.Depth][term] / front.PriorVariance(variances, term);
                }
                shifts[group.Id] = (front.Columns[..front.Own], values);
            }
        }
        shifts[0].Values[0] += centre;
        return shifts;
    }
}
