using Otsenka.Statistics;

namespace Otsenka.Markets.Comparables;

/// <summary>
/// How well the market supplies comparables, which decides the method (Shabeka et al., introduction).
/// </summary>
internal enum AssetClass
{
    Mass,
    Common,
    Rare,
    Unique,
}

/// <summary>
/// How near a listing of the subject's model is: alike in all that is stated, of its year, or of another.
/// </summary>
internal enum Likeness
{
    Identical,
    Close,
    Distant,
}

/// <summary>A listing that was considered as a comparable.</summary>
/// <param name="Row">Its row in the listings.</param>
/// <param name="Likeness">How near it is.</param>
/// <param name="Factors">Its factor for each of <see cref="Selection.Adjusted"/>.</param>
/// <param name="Price">Its price after them.</param>
/// <param name="Oddity">
/// Where it is dropped as out of line, its price as a multiple of what the model's listings suggest.
/// </param>
internal sealed record Pick(int Row, Likeness Likeness, double[] Factors, double Price, double? Oddity);

/// <summary>
/// The comparables of one subject, nearest first, and the value that they give before any bargaining.
/// </summary>
internal sealed record Selection(AssetClass Class, int[] Counts, Trait[] Adjusted, Pick[] Picks, double Widening = 1)
{
    public const int Fewest = 5,
        Most = 15;

    /// <summary>The share of such assets whose price the bounds are meant to cover.</summary>
    public const double Confidence = 0.8;

    // Ages nearer than this are of one year, and show no trend between them.
    private const double SameYear = 0.5;

    // A year apart counts as an adjustment of 10%, and a difference that has no price as one of 1%.
    private const double YearDistance = 0.1,
        UnpricedDistance = 0.01;

    /// <summary>What the filter dropped from the picks that are not out of line; null for a trend.</summary>
    public SampleFilter? Filter { get; private init; }

    /// <summary>The regression that gave the factors.</summary>
    public Family? Family { get; private init; }

    /// <summary>NaN for a unique asset.</summary>
    public double Value { get; private init; } = double.NaN;

    public double Low { get; private init; } = double.NaN;

    public double High { get; private init; } = double.NaN;

    public static Selection Of(ComparableMarket market, Family? family, Profile subject)
    {
        if (family is null || double.IsNaN(subject.Time))
            return new(AssetClass.Unique, new int[3], [], []);

        var own = Array.ConvertAll(family.Adjustments, effect => effect.At(subject[effect.Trait!]));
        var differences = new int[family.Rows.Length];
        foreach (var effect in family.Stated)
            effect.Trait!.CountDifferences(subject[effect.Trait], effect.Values, differences);
        var (likeness, distances) = (new Likeness[family.Rows.Length], new double[family.Rows.Length]);
        int[] counts = new int[3],
            sound = new int[3],
            order = [.. Enumerable.Range(0, distances.Length)];
        foreach (var i in order)
        {
            var (gap, unlike) = (Math.Abs(market.Times[family.Rows[i]] - subject.Time), differences[i]);
            likeness[i] =
                gap >= SameYear ? Likeness.Distant
                : unlike > 0 ? Likeness.Close
                : Likeness.Identical;

            // The last term leaves equally near listings in the order of the file.
            distances[i] = gap * YearDistance + unlike * UnpricedDistance + i * 1e-12;
            for (var j = 0; j < own.Length; j++)
                distances[i] += Math.Abs(Change(j, i));
            counts[(int)likeness[i]]++;
            sound[(int)likeness[i]] += family.Oddity(i) is null ? 1 : 0;
        }
        Array.Sort(distances, order);

        var adjusted = Array.ConvertAll(family.Adjustments, effect => effect.Trait!);
        var none = new Selection(AssetClass.Unique, counts, adjusted, [], family.Widening) { Family = family };
        var ofYear = sound[(int)Likeness.Identical] + sound[(int)Likeness.Close];
        if (
            sound[(int)Likeness.Identical] >= Fewest
            && none.Mean(AssetClass.Mass, Nearest(Likeness.Identical, Most)) is { Filter.IsReliable: true } mass
        )
            return mass;
        if (ofYear >= Fewest || (ofYear >= SampleFilter.Fewest && sound[(int)Likeness.Distant] == 0))
            return none.Mean(AssetClass.Common, Nearest(Likeness.Close, Most));
        return none.Trend(Nearest(Likeness.Distant, Fewest), market.Times, subject.Time);

        // A listing that is silent on a trait is not adjusted for it.
        double Change(int j, int i) =>
            double.IsNaN(family.Adjustments[j].Values[i]) ? 0 : own[j] - family.Adjustments[j].Of(i);

        // A trend needs several years, so no one year may fill its sample.
        Pick[] Nearest(Likeness furthest, int mostOfYear)
        {
            List<Pick> picks = [];
            Dictionary<int, int> years = [];
            for (int next = 0, used = 0; next < order.Length && used < Most; next++)
            {
                var (i, row) = (order[next], family.Rows[order[next]]);
                var year = (int)Math.Round(market.Times[row] - subject.Time);
                if (likeness[i] > furthest || years.GetValueOrDefault(year) == mostOfYear)
                    continue;
                var (factors, price) = (new double[own.Length], market.Listings.Prices[row]);
                for (var j = 0; j < own.Length; j++)
                    price *= factors[j] = Math.Exp(Change(j, i));
                picks.Add(new(row, likeness[i], factors, price, family.Oddity(i)));
                if (family.Oddity(i) is null)
                    (years[year], used) = (years.GetValueOrDefault(year) + 1, used + 1);
            }
            return [.. picks];
        }
    }

    // The bounds rest on the prices before the filter, since one more asset may well be like those that it dropped.
    private Selection Mean(AssetClass kind, Pick[] picks)
    {
        var prices = Array.ConvertAll(Array.FindAll(picks, pick => pick.Oddity is null), pick => pick.Price);
        var filter = SampleFilter.Run(prices, fewest: Fewest);
        var value = filter.Left.Average();
        var margin =
            Widening
            * Sample.Student(Confidence, prices.Length - 1)
            * Sample.Deviation(prices)
            * Math.Sqrt(1 + 1.0 / prices.Length);
        var (low, high) = (Math.Max(0, value - margin), value + margin);
        return this with { Class = kind, Picks = picks, Filter = filter, Value = value, Low = low, High = high };
    }

    private Selection Trend(Pick[] picks, double[] times, double time)
    {
        var used = Array.FindAll(picks, pick => pick.Oddity is null);
        var (x, y) = (
            Array.ConvertAll(used, pick => times[pick.Row]),
            Array.ConvertAll(used, pick => Math.Log(pick.Price))
        );
        if (LeastSquares.Fit([x], y) is not { } fit || x.Max() - x.Min() < SameYear)
            return this;
        var (value, spread) = (
            Math.Exp(fit.Predict([time])),
            Math.Exp(Widening * fit.PredictionMargin([time], Confidence))
        );
        return this with
        {
            Class = AssetClass.Rare,
            Picks = picks,
            Value = value,
            Low = value / spread,
            High = value * spread,
        };
    }
}
