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
    private const int Intercept = 0;
    private const int MostRows = 8000;

    // In listings: the penalties that draw each slope towards 0, and each group's factor towards its parent's.
    private const double SlopePenalty = 25;
    private const double GroupPenalty = 25;
    private const double Least = 0.005;

    // In robust deviations: a log price further from the centre counts as this.
    private const double FurthestPrice = 2.5;

    private readonly double[] slopes = parameters.Slopes;
    private readonly double[] sums = parameters.Sums;

    public ScaleParameters Parameters => parameters;

    /// <summary>The scale <paramref name="start"/> for every asset, for log prices of this centre and spread.</summary>
    public static ResidualScale Constant(TrainingSet training, double centre, double spread, double start)
    {
        var slopes = new double[Regressors];
        slopes[Intercept] = Math.Log(Math.Max(start, Least));
        double[] sums = [.. training.Hierarchy.Groups.Select(group => (double)group.Count)];
        return new(training, new(centre, Math.Max(spread, Least), slopes, sums));
    }

    /// <summary>The residual scale of an asset that is not among the listings.</summary>
    public double Of(Group group, double age, double logPrice) =>
        Math.Max(Least, Smooth(age, logPrice) * GroupFactor(group, ownSum: 0, ownCount: 0));

    /// <summary>
    /// Moves towards the sizes of the listings' errors, and returns each listing's residual scale as the others tell
    /// it.
    /// </summary>
    public double[] Learn(double[] sizes, double[] logPrices, bool varies)
    {
        if (!varies)
        {
            var mean = Math.Max(Least, sizes.Average());
            slopes[Intercept] = Math.Log(mean);
            return Array.ConvertAll(sizes, _ => mean);
        }
        LearnSlopes(sizes, logPrices);
        return LearnGroupFactors(sizes, logPrices);
    }

    // One scoring step of a gamma regression with a logarithmic link.
    private void LearnSlopes(double[] sizes, double[] logPrices)
    {
        var every = 1 + sizes.Length / MostRows;
        var step = new Ridge(sizes.Length / every + 1, Regressors);
        for (var i = 0; i < sizes.Length; i += every)
        {
            var row = step[i / every];
            WriteRegressors(training[i][Feature.Age], logPrices[i], row);
            row[Regressors] = sizes[i] / Smooth(training[i][Feature.Age], logPrices[i]) - 1;
        }
        for (var j = Intercept + 1; j < Regressors; j++)
            step.Penalise(j, -slopes[j], SlopePenalty);
        foreach (var (j, change) in step.Solve().Index())
            slopes[j] += Math.Clamp(change, -1, 1);
    }

    private double[] LearnGroupFactors(double[] sizes, double[] logPrices)
    {
        var smooth = new double[sizes.Length];
        Array.Clear(sums);
        Parallel.For(0, sizes.Length, i => smooth[i] = Smooth(training[i][Feature.Age], logPrices[i]));
        for (var i = 0; i < sizes.Length; i++)
        {
            for (var group = training.Hierarchy.Leaves[i]; group is not null; group = group.Parent)
                sums[group.Id] += sizes[i] / smooth[i];
        }
        var scales = new double[sizes.Length];
        Parallel.For(0, sizes.Length, i =>
        {
            var factor = GroupFactor(training.Hierarchy.Leaves[i], ownSum: sizes[i] / smooth[i], ownCount: 1);
            scales[i] = Math.Max(Least, smooth[i] * factor);
        });
        return scales;
    }

    // The group's mean relative size of a residual, without a listing's own, shrunk towards its parent's.
    private double GroupFactor(Group? group, double ownSum, int ownCount)
    {
        if (group is null)
            return 1;
        var parent = GroupFactor(group.Parent, ownSum, ownCount);
        return (sums[group.Id] - ownSum + GroupPenalty * parent) / (group.Count - ownCount + GroupPenalty);
    }

    private double Smooth(double age, double logPrice)
    {
        Span<double> row = stackalloc double[Regressors];
        WriteRegressors(age, logPrice, row);
        var sum = 0.0;
        for (var j = 0; j < Regressors; j++)
            sum += slopes[j] * row[j];
        return Math.Max(Least, Math.Exp(sum));
    }

    private void WriteRegressors(double age, double logPrice, Span<double> row)
    {
        var ageScore = double.IsFinite(age) ? training.Ages.Clamp(age) : 0;
        var priceScore = Math.Clamp((logPrice - parameters.Centre) / parameters.Spread, -FurthestPrice, FurthestPrice);
        var isAgeBlank = double.IsNaN(age) ? 1 : 0;
        ReadOnlySpan<double> regressors =
        [
            1,
            ageScore,
            ageScore * ageScore / 2,
            priceScore,
            priceScore * priceScore / 2,
            isAgeBlank,
        ];
        regressors.CopyTo(row);
    }
}
