using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using Otsenka.Markets.Model.Data;

namespace Otsenka.Markets.Model.Pricing;

/// <summary>One way in which two assets can differ.</summary>
/// <param name="Feature">The place of the feature, or −1 for a level of the hierarchy.</param>
/// <param name="Depth">The depth of that level.</param>
/// <param name="IsExact">Whether any difference counts as 1, rather than by its size in standard scores.</param>
/// <param name="Start">Its weight in the distance before it is tuned.</param>
internal sealed record DistanceTrait(int Feature, int Depth, bool IsExact, double Start)
{
    /// <summary>Where each listing stands, with room for a last whole vector.</summary>
    public float[] Places { get; init; } = [];

    /// <summary>A larger difference counts as this.</summary>
    public float Cap => IsExact ? 1 : 3;
}

/// <summary>Measures how unlike an asset the listings around it in the hierarchy are.</summary>
internal sealed class Similarity
{
    /// <summary>The place of age among the traits.</summary>
    public const int AgeTrait = 0;

    // The fewest and the most listings searched, which bounds the cost of a row whatever the size of the market.
    private const int Window = 384;
    private const int Widest = 2048;

    private const double LevelStart = 0.8;
    private const double CategoryStart = 0.4;
    private const double FlagStart = 0.15;
    private const double NumberStart = 1.5;
    private const double SameNumberStart = 0.4;
    private const double AgeStart = 2.5;
    private const double NameStart = 2;

    // Scores this far apart are different numbers.
    private const float Sharpness = 1000;

    private readonly TrainingSet training;

    private Similarity(TrainingSet training, DistanceTrait[] traits)
    {
        this.training = training;
        Traits = traits;
    }

    /// <summary>Those of the features, then the levels of the hierarchy from the widest.</summary>
    public DistanceTrait[] Traits { get; }

    /// <summary>Chooses the traits, and places every listing in each.</summary>
    public static Similarity Of(TrainingSet training)
    {
        var depths = Enumerable.Range(1, training.Hierarchy.Levels.Length);
        var levels = depths.Select(depth => new DistanceTrait(Feature: -1, depth, IsExact: true, LevelStart));
        var traits = training.Features.SelectMany(TraitsOf).Concat(levels);
        var room = training.Count + Vector256<float>.Count;
        var similarity = new Similarity(training, [.. traits.Select(trait => trait with { Places = new float[room] })]);
        Parallel.For(0, training.Count, similarity.PlaceListing);
        return similarity;
    }

    /// <summary>A count of listings, rounded up to whole vectors.</summary>
    public static int Padded(int count)
    {
        var width = Vector256<float>.Count;
        return (count + width - 1) / width * width;
    }

    /// <summary>Where an asset stands in each trait; NaN where that is not known.</summary>
    public void Place(Group group, ReadOnlySpan<double> asset, ReadOnlySpan<double> scores, Span<float> places)
    {
        for (var t = Traits.Length - 1; t >= 0; t--)
        {
            var trait = Traits[t];
            if (trait.Feature < 0)
            {
                while (group.Depth > trait.Depth)
                    group = group.Parent!;
                places[t] = group.Depth == trait.Depth ? group.Id : -1;
            }
            else if (!trait.IsExact)
                places[t] = (float)scores[trait.Feature];
            else
                places[t] = Exactly(asset[trait.Feature]);
        }
    }

    /// <summary>The listings to search around one of them.</summary>
    public (int Start, int Length) Around(int listing) => Around(training.Hierarchy.Leaves[listing], listing);

    /// <summary>
    /// The listings to search around a place in the order of the hierarchy, as whole vectors; more in a large group.
    /// </summary>
    public (int Start, int Length) Around(Group group, int place)
    {
        var length = Math.Min(Math.Clamp(group.Count, Window, Widest), training.Count);
        return (Math.Clamp(place - length / 2, 0, training.Count - length), Padded(length));
    }

    /// <summary>
    /// e to the minus distance from an asset to each listing from <paramref name="start"/>, counting traits from
    /// <paramref name="first"/>.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Measure(
        ReadOnlySpan<float> places,
        ReadOnlySpan<float> weights,
        int first,
        int start,
        Span<float> similarity
    )
    {
        var sums = MemoryMarshal.Cast<float, Vector256<float>>(similarity);
        var unknown = 0f;
        sums.Clear();
        for (var t = first; t < Traits.Length; t++)
        {
            if (float.IsNaN(places[t]))
            {
                unknown += weights[t] / 2;
                continue;
            }
            var others = MemoryMarshal.Cast<float, Vector256<float>>(Traits[t].Places.AsSpan(start, similarity.Length));
            var place = Vector256.Create(places[t]);
            var cap = Vector256.Create(Traits[t].Cap);
            var weight = Vector256.Create(weights[t]);
            for (var v = 0; v < sums.Length; v++)
                sums[v] += weight * Vector256.MinNative(Vector256.Abs(others[v] - place), cap);
        }
        foreach (ref var sum in sums)
            sum = Decay(sum + Vector256.Create(unknown));
    }

    /// <summary>The sum over listings of their difference in one trait, each times its amount.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public float Differences(int trait, float place, int start, ReadOnlySpan<float> amounts)
    {
        if (float.IsNaN(place))
            return 0;
        var times = MemoryMarshal.Cast<float, Vector256<float>>(amounts);
        var others = MemoryMarshal.Cast<float, Vector256<float>>(Traits[trait].Places.AsSpan(start, amounts.Length));
        var own = Vector256.Create(place);
        var cap = Vector256.Create(Traits[trait].Cap);
        var sum = Vector256<float>.Zero;
        for (var v = 0; v < times.Length; v++)
            sum += times[v] * Vector256.MinNative(Vector256.Abs(others[v] - own), cap);
        return Vector256.Sum(sum);
    }

    private void PlaceListing(int listing)
    {
        var group = training.Hierarchy.Leaves[listing];
        Span<double> scores = stackalloc double[training.Features.Length];
        Span<float> places = stackalloc float[Traits.Length];
        training.Complete(group, training[listing], scores);
        Place(group, training[listing], scores, places);
        for (var t = 0; t < places.Length; t++)
            Traits[t].Places[listing] = float.IsNaN(places[t]) ? -1 : places[t];
    }

    // e⁻ᵈ to four digits, several times as fast as the exact one: a power of two, times a cubic in the fraction of its
    // exponent. Beyond a distance of 30 a listing counts for nothing, and smaller floats are slow.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<float> Decay(Vector256<float> distance)
    {
        const float Log2OfE = 1.442695f;
        const int MantissaBits = 23;
        var exponent = Vector256.MinNative(distance, Vector256.Create(30f)) * -Log2OfE;
        var whole = Vector256.Floor(exponent);
        var part = exponent - whole;
        var cubic =
            Vector256<float>.One
            + part * (Vector256.Create(0.6951f) + part * (Vector256.Create(0.2276f) + part * 0.0773f));
        return (cubic.AsInt32() + (Vector256.ConvertToInt32Native(whole) << MantissaBits)).AsSingle();
    }

    private static float Exactly(double value) =>
        value switch
        {
            double.NaN => -1,
            Feature.Typical => float.NaN,
            _ => (float)value * Sharpness,
        };

    private static DistanceTrait[] TraitsOf(Feature feature, int f)
    {
        return feature.Kind switch
        {
            FeatureKind.Age => [BySize(AgeStart)],
            FeatureKind.Meter => [],
            FeatureKind.Category or FeatureKind.Flag when feature.IsName => [],
            FeatureKind.Category => [ByEquality(CategoryStart)],
            FeatureKind.Flag => [ByEquality(FlagStart)],
            FeatureKind.NameNumber => [BySize(NameStart)],
            FeatureKind.Date => [BySize(FlagStart), ByEquality(SameNumberStart)],
            _ => [BySize(NumberStart), ByEquality(SameNumberStart)],
        };

        DistanceTrait BySize(double start) => new(f, Depth: 0, IsExact: false, start);

        DistanceTrait ByEquality(double start) => new(f, Depth: 0, IsExact: true, start);
    }
}
