using Otsenka.Tables;
using Otsenka.Wording;

namespace Otsenka.Markets.Model.Data;

/// <summary>
/// The listings as the model sees them, in the order of the hierarchy, and what is usual in each group of them.
/// </summary>
internal sealed class TrainingSet
{
    // In listings: how much a group's usual value leans on its parent's.
    public const double ParentWeight = 0.3;

    private const double LeastCorrelation = 0.5;
    private const int MostPartners = 3;
    private const int MostSampled = 5000;

    private readonly Lazy<Listings> listings;
    private readonly double[] values;
    private readonly GroupMeans?[] usual;

    // By meter: its slope on age, both in standard scores.
    private readonly double[] alongAge;

    // Each number with those that tell about it, as length does about beam; the best comes last.
    private readonly (int Feature, int Other, double Slope)[] partners;

    public TrainingSet(
        Lazy<Listings> listings,
        Hierarchy hierarchy,
        NameFeatures names,
        Feature[] features,
        double[] values,
        double[] logPrices
    )
    {
        this.listings = listings;
        this.values = values;
        Hierarchy = hierarchy;
        NameFeatures = names;
        Features = features;
        LogPrices = logPrices;
        Meters = [.. Enumerable.Range(0, Features.Length).Where(f => Features[f].Kind == FeatureKind.Meter)];
        usual = new GroupMeans[Hierarchy.Groups.Count * Features.Length];
        alongAge = Array.ConvertAll(Meters, meter => Math.Max(0, Correlation(meter, Feature.Age)));
        partners = FindPartners();
    }

    public Listings Listings => listings.Value;

    public Hierarchy Hierarchy { get; }

    public NameFeatures NameFeatures { get; }

    /// <summary>Age is the first.</summary>
    public Feature[] Features { get; }

    /// <summary>The features that are not fitted because the register lacks them.</summary>
    public Feature[] Untold { get; init; } = [];

    /// <summary>Which other columns are no features, and why.</summary>
    public Notice[] LeftOut { get; private init; } = [];

    /// <summary>The places of mileage and hours among the features.</summary>
    public int[] Meters { get; }

    public double[] LogPrices { get; }

    /// <summary>The features of each listing in turn.</summary>
    public double[] Values => values;

    public int Count => Hierarchy.Rows.Length;

    public Scale Ages => Features[Feature.Age].Scale;

    public ReadOnlySpan<double> this[int listing] => values.AsSpan(listing * Features.Length, Features.Length);

    /// <summary>Reads the rows, on the columns whose keys are <paramref name="told"/> or on all.</summary>
    public static TrainingSet Of(Listings listings, int[] rows, IReadOnlySet<string>? told = null)
    {
        AssetReader.RefuseDoubts(listings.Table.Columns.Where(column => column.Role != Role.Ignored));
        var growing = Task.Run(() => Hierarchy.Of(listings.Table, rows));
        var chosen = FeatureChoice.Of(listings, rows, told);
        var hierarchy = growing.GetAwaiter().GetResult();
        var names = NameFeatures.Of(hierarchy);
        Feature[] features = [.. chosen.Fitted, .. names.Features];
        var logPrices = Array.ConvertAll(hierarchy.Rows, row => Math.Log(listings.Prices[row]));
        return new(new(listings), hierarchy, names, features, Read(listings, hierarchy, names, features), logPrices)
        {
            LeftOut = chosen.Notices,
            Untold = chosen.Untold,
        };
    }

    /// <summary>The rows that count: each advert once, in an order that depends only on what they hold.</summary>
    public static int[] RowsOf(Listings listings) => listings.Adverts.InOrder(listings.Adverts.Latest);

    public Asset AssetAt(int listing) => new(Hierarchy.Leaves[listing], listing, [.. this[listing]]);

    public GroupMeans Usual(Group group, int feature) =>
        usual[group.Id * Features.Length + feature] ??= Summarise(group, feature);

    /// <summary>The reading of a meter that is usual in a group at an age; both are scores.</summary>
    public double UsualUse(Group group, int meter, double age)
    {
        var f = Meters[meter];
        var excessAge = age - Usual(group, Feature.Age).Mean;
        return Features[f].Scale.Clamp(Usual(group, f).Mean + alongAge[meter] * excessAge);
    }

    /// <summary>
    /// An asset's scores, with what is usual in its group, given its other numbers, for each number that it lacks.
    /// </summary>
    public void Complete(Group group, ReadOnlySpan<double> asset, Span<double> scores)
    {
        for (var f = 0; f < Features.Length; f++)
        {
            var isKept = double.IsFinite(asset[f]) || Features[f].Kind == FeatureKind.Category;
            scores[f] = isKept ? asset[f] : Usual(group, f).Mean;
        }
        foreach (var (f, other, slope) in partners)
        {
            if (double.IsFinite(asset[f]) || !double.IsFinite(asset[other]))
                continue;
            var excess = Features[other].Scale.Clamp(asset[other]) - Usual(group, other).Mean;
            scores[f] = Features[f].Scale.Clamp(Usual(group, f).Mean + slope * excess);
        }
        if (!double.IsFinite(asset[Feature.Age]))
            ImputeAgeFromMeters(group, scores);
        for (var m = 0; m < Meters.Length; m++)
        {
            if (!double.IsFinite(asset[Meters[m]]))
                scores[Meters[m]] = UsualUse(group, m, scores[Feature.Age]);
        }
    }

    private static double[] Read(Listings listings, Hierarchy hierarchy, NameFeatures names, Feature[] features)
    {
        var values = new double[hierarchy.Rows.Length * features.Length];
        var reader = new AssetReader(features, listings.Table);
        var dates = listings.Table[Role.Date];
        Parallel.For(0, hierarchy.Rows.Length, i =>
        {
            var row = hierarchy.Rows[i];
            reader.Read(
                row,
                AssetReader.AgeOf(listings, row),
                dates?.Date(row) ?? listings.AsOf,
                values.AsSpan(i * features.Length)
            );
        });
        foreach (var named in hierarchy.Names)
        {
            var ofName = names.Of(named.Naming, named.Name, hierarchy.Leaves[named.Start]);
            for (var i = named.Start; i < named.Start + named.Rows.Count; i++)
                ofName.CopyTo(values, (i + 1) * features.Length - ofName.Length);
        }
        return values;
    }

    private void ImputeAgeFromMeters(Group group, Span<double> scores)
    {
        for (var m = 0; m < Meters.Length; m++)
        {
            var f = Meters[m];
            var slope = alongAge[m] / Meters.Length;
            var excess = Features[f].Scale.Clamp(scores[f]) - Usual(group, f).Mean;
            scores[Feature.Age] = Ages.Clamp(scores[Feature.Age] + slope * excess);
        }
    }

    private (int Feature, int Other, double Slope)[] FindPartners()
    {
        int[] numbers = [.. Enumerable.Range(0, Features.Length).Where(f => Features[f].Kind == FeatureKind.Number)];
        List<(int Feature, int Other, double Slope)> found = [];
        foreach (var f in numbers)
        {
            var pairs = numbers.Except([f]).Select(other => (f, other, Slope: Correlation(f, other)));
            var strong = pairs.Where(pair => Math.Abs(pair.Slope) > LeastCorrelation);
            found.AddRange(strong.OrderBy(pair => Math.Abs(pair.Slope)).TakeLast(MostPartners));
        }
        return [.. found];
    }

    private GroupMeans Summarise(Group group, int f)
    {
        var feature = Features[f];
        var isCategory = feature.Kind == FeatureKind.Category;
        var sums = new double[isCategory ? feature.Slots : 1];
        var given = 0;
        var counted = 0;
        for (var i = group.Start; i < group.End; i++)
        {
            var value = this[i][f];
            given += double.IsFinite(value) ? 1 : 0;
            if (isCategory ? double.IsInfinity(value) : !double.IsFinite(value))
                continue;
            counted++;
            if (isCategory)
                sums[feature.Slot(value)]++;
            else
                sums[0] += feature.Scale.Clamp(value);
        }
        var parent = group.Parent is null ? null : Usual(group.Parent, f);
        var whole = parent is null ? Math.Max(counted, 1) : counted + ParentWeight;
        for (var slot = 0; slot < sums.Length; slot++)
            sums[slot] = (sums[slot] + ParentWeight * (parent?.Means[slot] ?? 0)) / whole;
        return new(sums, (double)given / group.Count);
    }

    // Scores have unit variance, so this is the slope of each on the other.
    private double Correlation(int first, int second)
    {
        var sum = 0.0;
        var count = 0;
        for (var i = 0; i < Count; i += 1 + Count / MostSampled)
        {
            var one = this[i][first];
            var other = this[i][second];
            if (!double.IsFinite(one) || !double.IsFinite(other))
                continue;
            sum += Features[first].Scale.Clamp(one) * Features[second].Scale.Clamp(other);
            count++;
        }
        return Math.Clamp(sum / Math.Max(count, 1), -1, 1);
    }
}
