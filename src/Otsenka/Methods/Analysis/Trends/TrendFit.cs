using MathNet.Numerics.Distributions;
using Otsenka.Figures;
using Otsenka.Statistics;
using static Otsenka.Figures.Figure;

namespace Otsenka.Methods.Analysis;

/// <summary>The curves of Kovalev's table 5.1.5.</summary>
public enum TrendModel
{
    Linear,
    Quadratic,
    Cubic,
    Exponential,
    Logarithmic,
    Hyperbola,
    Logistic,
}

/// <summary>One curve fitted to a series by least squares.</summary>
internal sealed class TrendFit
{
    // For the logistic curve this is its tangent model, which serves only for the interval.
    private readonly LeastSquares linear;
    private readonly Func<double, double[]> terms;

    private TrendFit(
        TrendModel model,
        double[] coefficients,
        LeastSquares linear,
        Func<double, double[]> terms,
        double[] t,
        double[] y
    )
    {
        Model = model;
        Coefficients = coefficients;
        this.linear = linear;
        this.terms = terms;
        var mean = y.Average();
        var total = y.Sum(value => (value - mean) * (value - mean));
        RSquared = total > 0 ? 1 - t.Zip(y, (time, value) => Math.Pow(value - At(time), 2)).Sum() / total : 0;
    }

    public TrendModel Model { get; }

    /// <summary>a, b, c and d of <see cref="Curve"/>.</summary>
    public double[] Coefficients { get; }

    /// <summary>On the values themselves for every model, so that models can be compared.</summary>
    public double RSquared { get; }

    /// <summary>On the scale of the fit: the logarithms for the exponential curve.</summary>
    public double FittedRSquared => Model == TrendModel.Logistic ? RSquared : linear.RSquared;

    /// <summary>The probability of so good a fit where there is no trend.</summary>
    public double Significance
    {
        get
        {
            if (Model != TrendModel.Logistic)
                return linear.Significance;
            if (RSquared is > 0 and < 1)
                return 1 - FisherSnedecor.CDF(2, linear.Freedom, RSquared / 2 / (1 - RSquared) * linear.Freedom);
            return RSquared > 0 ? 0 : 1;
        }
    }

    public static int CoefficientsOf(TrendModel model) =>
        model switch
        {
            TrendModel.Cubic => 4,
            TrendModel.Quadratic or TrendModel.Logistic => 3,
            _ => 2,
        };

    public static bool NeedsPositiveTime(TrendModel model) => model is TrendModel.Logarithmic or TrendModel.Hyperbola;

    public static bool NeedsPositiveValues(TrendModel model) => model is TrendModel.Exponential or TrendModel.Logistic;

    /// <summary>The fit, or null where the series cannot determine this curve.</summary>
    public static TrendFit? Of(TrendModel model, double[] t, double[] y)
    {
        if (
            t.Length <= CoefficientsOf(model)
            || (NeedsPositiveTime(model) && t.Min() <= 0)
            || (NeedsPositiveValues(model) && y.Min() <= 0)
        )
            return null;
        if (model == TrendModel.Logistic)
            return Logistic(t, y);
        Func<double, double[]> terms = model switch
        {
            TrendModel.Logarithmic => time => [Math.Log(time)],
            TrendModel.Hyperbola => time => [1 / time],
            _ => time => [.. Enumerable.Range(1, CoefficientsOf(model) - 1).Select(power => Math.Pow(time, power))],
        };
        var inLogarithms = model == TrendModel.Exponential;
        var observed = inLogarithms ? Array.ConvertAll(y, value => Math.Log(value)) : y;
        if (LeastSquares.Fit(Columns(terms, t), observed) is not { } fit)
            return null;
        double[] found =
        [
            inLogarithms ? Math.Exp(fit.Intercept.Value) : fit.Intercept.Value,
            .. fit.Slopes.Select(slope => slope.Value),
        ];
        return found.All(double.IsFinite) && (!inLogarithms || found[0] > 0)
            ? new(model, found, fit, terms, t, y)
            : null;
    }

    /// <summary>The curve at <paramref name="t"/>.</summary>
    public Figure Curve(Figure[] c, Figure t) =>
        Model switch
        {
            TrendModel.Exponential => c[0] * Exp(c[1] * t),
            TrendModel.Logarithmic => c[0] + c[1] * Ln(t),
            TrendModel.Hyperbola => c[0] + c[1] / t,
            TrendModel.Logistic => c[0] / (1 + Exp(c[1] * (c[2] - t))),
            _ => Sum(
                c.Select(
                    (coefficient, power) => power == 0 ? coefficient : coefficient * (power == 1 ? t : Pow(t, power))
                )
            ),
        };

    public double At(double time) => Curve(Array.ConvertAll(Coefficients, value => (Figure)value), time).Value;

    /// <summary>Half the interval for one more observation, on the scale of the fit.</summary>
    public double Margin(double time, double confidence) => linear.PredictionMargin(terms(time), confidence);

    private static double[][] Columns(Func<double, double[]> terms, double[] t)
    {
        var rows = Array.ConvertAll(t, time => terms(time));
        return [.. rows[0].Select((_, j) => Array.ConvertAll(rows, row => row[j]))];
    }

    // The limit follows from the rate and the midpoint by linear least squares, so only those two are searched for.
    private static TrendFit? Logistic(double[] t, double[] y)
    {
        const double Steepest = 40,
            Furthest = 2,
            MostGrowth = 20;
        var first = t.Min();
        var span = t.Max() - t.Min();
        if (span == 0)
            return null;
        var earliest = first - Furthest * span;
        var latest = first + (1 + Furthest) * span;
        var rate = Minimum.Between(-Steepest / span, Steepest / span, trial => Best(trial, MidpointFor(trial)).Squares);
        var midpoint = MidpointFor(rate);
        var limit = Best(rate, midpoint).Limit;
        if (midpoint == earliest || midpoint == latest || !(limit < MostGrowth * y.Max()))
            return null;

        double[] residuals = [.. t.Zip(y, (time, value) => value - limit * Share(rate, midpoint, time))];
        return LeastSquares.Fit(Columns(Gradient, t), residuals, intercept: false) is { } tangent
            ? new(TrendModel.Logistic, [limit, rate, midpoint], tangent, Gradient, t, y)
            : null;

        double MidpointFor(double b) => Minimum.Between(earliest, latest, trial => Best(b, trial).Squares);
        static double Share(double b, double c, double time) => 1 / (1 + Math.Exp(b * (c - time)));

        double[] Gradient(double time)
        {
            var s = Share(rate, midpoint, time);
            return [s, s * (1 - s) * (time - midpoint), s * (1 - s)];
        }

        (double Limit, double Squares) Best(double b, double c)
        {
            var shares = Array.ConvertAll(t, time => Share(b, c, time));
            var a = shares.Zip(y, (share, value) => share * value).Sum() / shares.Sum(share => share * share);
            return (a, shares.Zip(y, (share, value) => (value - a * share) * (value - a * share)).Sum());
        }
    }
}
