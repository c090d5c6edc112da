using Otsenka.Figures;
using Otsenka.Wording;

namespace Otsenka.Markets.Curves;

/// <summary>One group's curve with the evidence for it.</summary>
public sealed class CurveFit
{
    private const int OldestByYear = 30;
    private const int OldestInTable = 200;

    internal CurveFit(
        MarketCurve curve,
        PriceSample sample,
        CurveOptions options,
        double[] trust,
        CrossValidation chosen,
        CrossValidation[] tried
    )
    {
        Curve = curve;
        Sample = sample;
        Options = options;
        Trust = trust;
        Chosen = chosen;
        Tried = tried;
        Fitted = sample.Each(row => chosen.Solution.At(sample, row));
        (Rmse, RSquared) = GoodnessOfFit(sample.Prices, Fitted, trust);
        Parameters = Estimates();
        Warnings = new CurveWarnings(this).All();
    }

    public MarketCurve Curve { get; }

    /// <summary>The root mean square of the residuals, each counted as far as its price is trusted.</summary>
    public double Rmse { get; }

    public double RSquared { get; }

    /// <summary>
    /// By the names that JSON gives them, such as <c>new-price</c>, <c>gamma</c>, <c>omega</c> and <c>floor</c>.
    /// </summary>
    public IReadOnlyDictionary<string, Estimate> Parameters { get; }

    /// <summary>The curve at the price level of each pooled model; none where the fit is not pooled.</summary>
    public IEnumerable<MarketCurve> Members =>
        Options.Pool is null
            ? []
            : Sample.Members.Select(
                (member, index) =>
                    Curve with
                    {
                        Group = $"{Curve.Group} {member.Name}".Trim(),
                        Shape = Curve.Shape.Times(Chosen.Solution.Levels[index]),
                    }
            );

    public IReadOnlyList<Notice> Warnings { get; }

    internal PriceSample Sample { get; }

    internal CurveOptions Options { get; }

    internal double[] Trust { get; }

    internal double[] Fitted { get; }

    internal CrossValidation Chosen { get; }

    internal CrossValidation[] Tried { get; }

    internal IReadOnlyList<UsageEffect> Usage => field ??= UsageEffect.Of(this);

    internal int[] Discounted => Sample.Where(row => Trust[row] < 1);

    /// <summary>Fits one curve to all of <paramref name="listings"/>, or refuses with the reason.</summary>
    public static CurveFit Of(Listings listings, CurveOptions? options = null) =>
        CurveFits.Of(listings, null, options).Fits[0];

    /// <summary>The prices, the curve and its band.</summary>
    public Chart Chart() => CurveCharts.Prices(this);

    /// <summary>
    /// All that there is to show: the chart, the parameters, the table by age, usage and the discounted rows.
    /// </summary>
    public IReadOnlyList<Exhibit> Exhibits() => [.. CurveExhibits.Of(this, Chart())];

    /// <summary>The ages of the percent-good table: each year, or every fifth over a long span.</summary>
    internal IEnumerable<int> TableAges()
    {
        var first = (int)Math.Ceiling(Curve.Shape.From);
        var last = (int)Math.Min(Curve.Oldest, OldestInTable);
        return Enumerable.Range(first, Math.Max(0, last - first + 1)).Where(age => age <= OldestByYear || age % 5 == 0);
    }

    internal Estimate? PercentGood(double age) =>
        Curve.NewPrice is null ? null : Chosen.Estimate(each => each.Shape.At(age) / each.Shape.Start, most: 1);

    internal Estimate StartOf(int member) =>
        Chosen.Estimate(each => each.Shape.Start * each.Levels[member], prices: Sample.Members[member].Rows.Length);

    private static (double Rmse, double RSquared) GoodnessOfFit(double[] prices, double[] fitted, double[] trust)
    {
        var mean = Mean(row => prices[row]);
        var rmse = Math.Sqrt(Mean(row => Math.Pow(prices[row] - fitted[row], 2)));
        var variance = Mean(row => Math.Pow(prices[row] - mean, 2));
        return (rmse, 1 - rmse * rmse / variance);

        double Mean(Func<int, double> of) => trust.Select((weight, row) => weight * of(row)).Sum() / trust.Sum();
    }

    private OrderedDictionary<string, Estimate> Estimates()
    {
        OrderedDictionary<string, Estimate> all = [];
        var shape = Curve.Shape;
        if (Curve.NewPrice is null)
            all["start-age"] = new(shape.From);
        Add(Curve.NewPrice is null ? "start-price" : "new-price", each => each.Start);
        if (shape.Kind == CurveKind.Transition && Curve.NewPrice is not null)
            Add("gamma", each => each.Gamma, free: shape.End > 0, most: 1);
        if (shape.Kind is CurveKind.Transition or CurveKind.Exponential)
            Add("omega", each => each.Pace, free: !shape.IsOnBound);
        if (shape.Kind is CurveKind.Transition or CurveKind.AmortizationFund)
            Add(shape.Kind == CurveKind.Transition ? "floor" : "end-price", each => each.End, free: shape.End > 0);
        if (shape.Kind is CurveKind.Linear or CurveKind.AmortizationFund)
            Add("life", each => each.Life, free: !shape.IsOnBound);
        if (shape.Kind == CurveKind.AmortizationFund)
            Add("rate", each => each.Pace, free: !shape.IsOnBound);
        return all;

        void Add(string key, Func<CurveShape, double> of, bool free = true, double most = double.MaxValue) =>
            all[key] = free ? Chosen.Estimate(each => of(each.Shape), most) : new(of(shape));
    }
}
