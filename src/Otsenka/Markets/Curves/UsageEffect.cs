using Otsenka.Statistics;
using Otsenka.Tables;

namespace Otsenka.Markets.Curves;

/// <summary>Smolyak's two ways to allow for hours or mileage.</summary>
public enum UsageWay
{
    /// <summary>V(t) + a + b·w.</summary>
    ValueCorrection,

    /// <summary>V(g·t + h·w).</summary>
    EffectiveAge,
}

/// <summary>
/// What usage adds to a curve that is held fixed, on the rows where usage is known. Usage is in thousands.
/// </summary>
/// <param name="Way">How usage enters.</param>
/// <param name="Meters">Hours, mileage or both.</param>
/// <param name="Count">The rows with known usage.</param>
/// <param name="Coefficients">a and b, or g and h; with two meters, a b or an h for each.</param>
/// <param name="Before">The root mean square error by age alone.</param>
/// <param name="After">The same with usage, each row predicted by coefficients fitted without it.</param>
/// <param name="Helps">True where the error falls by enough to matter, and by more than chance would have it.</param>
internal sealed record UsageEffect(
    UsageWay Way,
    Role[] Meters,
    int Count,
    double[] Coefficients,
    double Before,
    double After,
    bool Helps
)
{
    public const int FewestRows = 10;
    public const double Thousand = 1000;
    private const int MostRounds = 20;
    private const double LeastGain = 0.02;
    private const double OneSided95 = 1.645;

    // In medians of the readings.
    private const double AbsurdMeter = 8;

    // The variance inflation beyond which age and usage cannot be told apart.
    private const double MostInflation = 1e4;

    // In years: the step of the numerical derivative.
    private const double Step = 1e-4;

    // The relative change in the sum of squares at which the search stops.
    private const double Tolerance = 1e-5;

    public double Gain => Before > 0 ? 1 - After / Before : 0;

    /// <summary>True where more use gives more value, or more age does.</summary>
    public bool IsPerverse =>
        Way == UsageWay.EffectiveAge ? Coefficients.Any(each => each < 0) : Coefficients.Skip(1).Any(each => each > 0);

    /// <summary>
    /// Both ways for each meter, and for the two together; without those that the rows cannot determine.
    /// </summary>
    public static List<UsageEffect> Of(CurveFit fit)
    {
        List<UsageEffect> effects = [];
        var table = fit.Sample.Listings.Table;
        foreach (var meters in new Role[][] { [Role.Hours], [Role.Mileage], [Role.Hours, Role.Mileage] })
        {
            if (fit.Sample.Count < FewestRows || Array.Exists(meters, meter => table[meter] is null))
                continue;
            var readings = Array.ConvertAll(meters, meter => Readings(fit, table[meter]!));
            var rows = fit.Sample.Where(row =>
                fit.Trust[row] == 1 && Array.TrueForAll(readings, meter => meter[row] >= 0)
            );
            var usage = Array.ConvertAll(readings, meter => Array.ConvertAll(rows, row => meter[row]));
            if (rows.Length < FewestRows)
                continue;
            if (ValueCorrection(fit, meters, rows, usage) is { } byValue)
                effects.Add(byValue);
            if (EffectiveAge(fit, meters, rows, usage) is { } byAge)
                effects.Add(byAge);
        }
        return effects;
    }

    // A zero meter on a used machine means "not stated". The robust loss also sets aside readings such as 9 999 999.
    private static double[] Readings(CurveFit fit, Column meter)
    {
        var typed = fit.Sample.Numbers(meter);
        var most =
            fit.Options.Loss == CurveLoss.Robust && Array.FindAll(typed, each => each > 0) is [_, ..] known
                ? AbsurdMeter * Sample.Median(known)
                : double.MaxValue;
        return fit.Sample.Each(row =>
            typed[row] > most || (typed[row] == 0 && fit.Sample.Ages[row] >= 1) ? double.NaN : typed[row] / Thousand
        );
    }

    private static UsageEffect? ValueCorrection(CurveFit fit, Role[] meters, int[] rows, double[][] usage)
    {
        if (QrDecomposition.Of(usage, centred: true) is not { } design)
            return null;
        var residuals = Array.ConvertAll(rows, row => fit.Sample.Prices[row] - fit.Fitted[row]);
        var line = design.Solve(residuals);
        return Judge(UsageWay.ValueCorrection, meters, line, residuals, i =>
            (residuals[i] - line[0] - Dot(line.AsSpan(1), usage, i))
            / (1 - 1.0 / rows.Length - design.Distance(Row(usage, i)))
        );
    }

    // Gauss–Newton from g = 1 and h = 0, which is the curve itself, halving any step that does not help.
    private static UsageEffect? EffectiveAge(CurveFit fit, Role[] meters, int[] rows, double[][] usage)
    {
        double[][] terms = [Array.ConvertAll(rows, row => fit.Sample.Ages[row]), .. usage];
        if (
            QrDecomposition.Of(terms, centred: false) is not { } plain
            || plain.Variance(0) * Squares(terms[0]) > MostInflation
        )
            return null;
        double[] weights = [1, .. new double[usage.Length]];
        var before = Residuals(weights);
        var residuals = before;
        var stepLength = 1.0;
        var settled = false;
        for (var round = 0; ; round++)
        {
            var slopes = Each(i => (Value(weights, i, Step) - (fit.Sample.Prices[rows[i]] - residuals[i])) / Step);
            var columns = Array.ConvertAll(terms, term => Each(i => term[i] * slopes[i]));
            if (QrDecomposition.Of(columns, centred: false) is not { } design)
                return null;
            if (settled || round == MostRounds)
                return Judge(UsageWay.EffectiveAge, meters, weights, before, i =>
                    residuals[i] / (1 - design.Distance(Row(columns, i)))
                );
            var changes = design.Solve(residuals)[1..];
            double[] next = [.. weights.Zip(changes, (weight, change) => weight + stepLength * change)];
            var after = Residuals(next);
            var fall = 1 - Squares(after) / Squares(residuals);
            if (fall > 0)
            {
                weights = next;
                residuals = after;
                stepLength = 1;
            }
            else
                stepLength /= 2;
            settled = !(Math.Abs(fall) > Tolerance);
        }

        double[] Each(Func<int, double> of) => [.. Enumerable.Range(0, rows.Length).Select(of)];

        double[] Residuals(double[] trial) => Each(i => fit.Sample.Prices[rows[i]] - Value(trial, i, 0));

        double Value(double[] trial, int i, double later) =>
            fit.Chosen.Solution.Levels[fit.Sample.Member[rows[i]]]
            * fit.Curve.Shape.At(Math.Max(fit.Curve.Shape.From, Dot(trial, terms, i) + later));
    }

    // A residual over 1 less its leverage is the error that the row would have had if it had been left out.
    private static UsageEffect? Judge(
        UsageWay way,
        Role[] meters,
        double[] coefficients,
        double[] before,
        Func<int, double> heldOut
    )
    {
        double[] after = [.. Enumerable.Range(0, before.Length).Select(heldOut)];
        var was = Math.Sqrt(Squares(before) / before.Length);
        var now = Math.Sqrt(Squares(after) / before.Length);
        var helps =
            now < (1 - LeastGain) * was
            && CrossValidation.PairedT([.. before.Zip(after, (old, left) => old * old - left * left)]) > OneSided95;
        return double.IsFinite(now) ? new(way, meters, before.Length, coefficients, was, now, helps) : null;
    }

    private static double Squares(double[] values) => values.Sum(value => value * value);

    private static double[] Row(double[][] columns, int row) => Array.ConvertAll(columns, column => column[row]);

    private static double Dot(ReadOnlySpan<double> coefficients, double[][] columns, int row)
    {
        var sum = 0.0;
        for (var j = 0; j < columns.Length; j++)
            sum += coefficients[j] * columns[j][row];
        return sum;
    }
}
