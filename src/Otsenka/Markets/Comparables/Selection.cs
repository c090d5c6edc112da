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
    public const int Fewest = 5;
    public const int Most = 15;

    /// <summary>The share of such assets whose price the bounds are meant to cover.</summary>
    public const double Confidence = 0.8;

    /// <summary>The length of <see cref="Counts"/>, which has an entry for each <see cref="Likeness"/>.</summary>
    public const int Likenesses = 3;

    /// <summary>What the filter dropped from the picks that are not out of line; null for a trend.</summary>
    public SampleFilter? Filter { get; private init; }

    /// <summary>The regression that gave the factors.</summary>
    public Family? Family { get; private init; }

    /// <summary>NaN for a unique asset.</summary>
    public double Value { get; private init; } = double.NaN;

    public double Low { get; private init; } = double.NaN;

    public double High { get; private init; } = double.NaN;

    public static Selection Of(ComparableMarket market, Family? family, SubjectTraits subject)
    {
        if (family is null || double.IsNaN(subject.Time))
            return new(AssetClass.Unique, new int[Likenesses], [], []);

        var candidates = Candidates.Rank(market, family, subject);
        var adjusted = Array.ConvertAll(family.Adjustments, effect => effect.Trait!);
        var none = new Selection(
            AssetClass.Unique,
            candidates.Counts(withOutliers: true),
            adjusted,
            [],
            family.Widening
        )
        {
            Family = family,
        };

        var sound = candidates.Counts(withOutliers: false);
        var identical = sound[(int)Likeness.Identical];
        var ofYear = identical + sound[(int)Likeness.Close];
        var ofOtherYears = sound[(int)Likeness.Distant];
        if (identical >= Fewest)
        {
            var mass = none.Mean(AssetClass.Mass, candidates.Nearest(Likeness.Identical, mostOfYear: Most));
            if (mass.Filter is { IsReliable: true })
                return mass;
        }
        if (ofYear >= Fewest || (ofYear >= SampleFilter.Fewest && ofOtherYears == 0))
            return none.Mean(AssetClass.Common, candidates.Nearest(Likeness.Close, mostOfYear: Most));
        return none.Trend(candidates.Nearest(Likeness.Distant, mostOfYear: Fewest), market.Times, subject.Time);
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
        var low = Math.Max(0, value - margin);
        var high = value + margin;
        return this with { Class = kind, Picks = picks, Filter = filter, Value = value, Low = low, High = high };
    }

    private Selection Trend(Pick[] picks, double[] times, double time)
    {
        var used = Array.FindAll(picks, pick => pick.Oddity is null);
        var x = Array.ConvertAll(used, pick => times[pick.Row]);
        var y = Array.ConvertAll(used, pick => Math.Log(pick.Price));
        if (LeastSquares.Fit([x], y) is not { } fit || x.Max() - x.Min() < Candidates.SameYear)
            return this;
        var value = Math.Exp(fit.Predict([time]));
        var spread = Math.Exp(Widening * fit.PredictionMargin([time], Confidence));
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
