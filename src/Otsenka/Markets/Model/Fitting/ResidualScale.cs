using Otsenka.Markets.Model.Data;

namespace Otsenka.Markets.Model.Fitting;

/// <summary>What a <see cref="ResidualScale"/> has learned.</summary>
/// <param name="Centre">The median log price.</param>
/// <param name="Spread">The robust deviation of log prices.</param>
/// <param name="Slopes">Of the logarithm of the scale.</param>
/// <param name="Sums">By the id of the group: the sizes of its residuals, each over its smooth scale.</param>
internal sealed record ScaleParameters(double Centre, double Spread, double[] Slopes, double[] Sums);

/// <summary>
/// How far log prices stray from the model: a smooth function of age and price, times a factor for each group.
/// </summary>
internal sealed class ResidualScale(TrainingSet training, ScaleParameters parameters)
{
    private const int Regressors = 6;
    private const int MostRows = 8000;

    // In listings: the pull of each slope towards 0, and of each group's factor towards its parent's.
    private const double SlopePull = 25;
    private const double GroupPull = 25;
    private const double Least = 0.005;

    private readonly double[] slopes = parameters.Slopes;
    private readonly double[] sums = parameters.Sums;

    public ScaleParameters Parameters => parameters;

    /// <summary>The scale <paramref name="start"/> for every asset, for log prices of this centre and spread.</summary>
    public static ResidualScale Constant(TrainingSet training, double centre, double spread, double start)
    {
        var slopes = new double[Regressors];
        slopes[0] = Math.Log(Math.Max(start, Least));
        double[] sums = [.. training.Hierarchy.Groups.Select(group => (double)group.Count)];
        return new(training, new(centre, Math.Max(spread, Least), slopes, sums));
    }

    /// <summary>The residual scale of an asset that is not among the listings.</summary>
    public double Of(Group group, double age, double logPrice) =>
        Math.Max(Least, Smooth(age, logPrice) * Factor(group, 0, 0));

    /// <summary>
    /// Moves towards the sizes of the listings' errors, and returns each listing's residual scale as the others tell
    /// it.
    /// </summary>
    public double[] Learn(double[] sizes, double[] logPrices, bool varies)
    {
        if (!varies)
        {
            var mean = Math.Max(Least, sizes.Average());
            slopes[0] = Math.Log(mean);
            return Array.ConvertAll(sizes, _ => mean);
        }

        // One scoring step of a gamma regression with a logarithmic link.
        var every = 1 + sizes.Length / MostRows;
        var step = new Ridge(sizes.Length / every + 1, Regressors);
        for (var i = 0; i < sizes.Length; i += every)
        {
            var row = step[i / every];
            Describe(training[i][Feature.Age], logPrices[i], row);
            row[Regressors] = sizes[i] / Smooth(training[i][Feature.Age], logPrices[i]) - 1;
        }
        for (var j = 1; j < Regressors; j++)
            step.Pull(j, -slopes[j], SlopePull);
        foreach (var (j, change) in step.Solve().Index())
            slopes[j] += Math.Clamp(change, -1, 1);

        var smooth = new double[sizes.Length];
        Array.Clear(sums);
        Parallel.For(0, sizes.Length, i => smooth[i] = Smooth(training[i][Feature.Age], logPrices[i]));
        for (var i = 0; i < sizes.Length; i++)
        {
            for (var group = training.Hierarchy.Leaves[i]; group is not null; group = group.Parent)
                sums[group.Id] += sizes[i] / smooth[i];
        }
        Parallel.For(0, sizes.Length, i =>
            smooth[i] = Math.Max(Least, smooth[i] * Factor(training.Hierarchy.Leaves[i], sizes[i] / smooth[i], 1))
        );
        return smooth;
    }

    private double Factor(Group? group, double ownSum, int ownCount) =>
        group is null
            ? 1
            : (sums[group.Id] - ownSum + GroupPull * Factor(group.Parent, ownSum, ownCount))
                / (group.Count - ownCount + GroupPull);

    private double Smooth(double age, double logPrice)
    {
        Span<double> row = stackalloc double[Regressors];
        Describe(age, logPrice, row);
        var sum = 0.0;
        for (var j = 0; j < Regressors; j++)
            sum += slopes[j] * row[j];
        return Math.Max(Least, Math.Exp(sum));
    }

    private void Describe(double age, double logPrice, Span<double> row)
    {
        var old = double.IsFinite(age) ? training.Ages.Clamp(age) : 0;
        var dear = Math.Clamp((logPrice - parameters.Centre) / parameters.Spread, -2.5, 2.5);
        ReadOnlySpan<double> regressors = [1, old, old * old / 2, dear, dear * dear / 2, double.IsNaN(age) ? 1 : 0];
        regressors.CopyTo(row);
    }
}
