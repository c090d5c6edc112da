using MathNet.Numerics.Statistics;
using Otsenka.Figures;
using Otsenka.Statistics;
using Otsenka.Wording;

namespace Otsenka.Methods.Analysis;

/// <summary>A machine of a fleet, with any properties.</summary>
public sealed record FleetItem : Row
{
    [Rest]
    public Characteristics Properties { get; init; } = Characteristics.None;
}

/// <summary>How the distance between two machines is measured.</summary>
public enum Metric
{
    /// <summary>Allows for features that go together.</summary>
    Mahalanobis,

    /// <summary>In standard deviations of each feature.</summary>
    Euclidean,
}

/// <summary>Splits a fleet into groups of like machines, by merging nearest neighbours.</summary>
[Method(Topic.Statistics, Work.Kovalev2003)]
public sealed record ClusterAnalysis : Method
{
    private const int MostFeatures = 30,
        MergesShown = 30;

    public required Rows<FleetItem> Items { get; init; }

    [NamesKey]
    public required IReadOnlyList<string> Features { get; init; }

    public Metric Distance { get; init; }

    [Positive(Max = 1000)]
    public IReadOnlyDictionary<string, Figure> Weights { get; init; } = new Dictionary<string, Figure>();

    [Number(Min = 1)]
    public int? Groups { get; init; }

    [Positive]
    public Figure? Threshold { get; init; }

    private protected override Figure Calculate(Worksheet sheet)
    {
        sheet.Require(Groups is null != Threshold is null, "groups-or-threshold", nameof(Groups));
        sheet.Require(
            Items.Count >= Math.Max(3, Groups ?? 0),
            "too-few-items",
            nameof(Items),
            Items.Count,
            Math.Max(3, Groups ?? 0)
        );
        sheet.Require(Features.Count <= MostFeatures, "too-many-features", nameof(Features), MostFeatures);
        if (Weights.Keys.FirstOrDefault(key => !Features.Contains(key)) is { } stray)
            throw sheet.Refuse("weight-of-no-feature", nameof(Weights), stray);

        var tree = new SingleLinkage(Points(sheet, [.. Features.Select(feature => Column(sheet, feature))]));
        var merges = Groups is { } wanted
            ? Items.Count - wanted
            : tree.Merges.Count(merge => merge.Distance <= Threshold!.Value);
        var groups = Items.Select(item => item.Number).Zip(tree.Groups(merges)).ToDictionary();
        sheet.Grid(
            "items",
            ["name", .. Features.Select(feature => Characteristics.LabelOf(feature).Name), "group"],
            Items.All.Select(item =>
                item.Shown([
                    item.Title,
                    .. Features.Select(feature => item.Properties[feature]?.Number),
                    item.Exclude ?? (object)groups[item.Number],
                ])
            )
        );
        sheet.Grid(
            "merges",
            ["neighbour", "other-neighbour", "merge-distance", "groups-left"],
            tree.Merges.Select(
                    (merge, i) =>
                        GridRow.Of(
                            Items[merge.First].Title,
                            Items[merge.Second].Title,
                            merge.Distance,
                            Items.Count - i - 1
                        ) with
                        {
                            Style = i < merges ? RowStyle.Normal : RowStyle.Unused,
                        }
                )
                .TakeLast(MergesShown)
        );

        if (tree.Quality() is { } quality)
            sheet.Show(sheet.Solved("quality", quality, Unit.None, sheet.Texts["solver"]));
        return sheet.Show(sheet.Solved("result", Items.Count - merges, Unit.None, sheet.Texts["solver"]));
    }

    private double[] Column(Worksheet sheet, string feature)
    {
        double[] column =
        [
            .. Items.Select(item =>
                (
                    item.Properties.Number(feature)
                    ?? throw sheet.Refuse("item-lacks-feature", item.Place, item.Title, Mention.OfProperty(feature))
                ).Value
            ),
        ];
        sheet.Require(!Sample.IsConstant(column), "constant-feature", nameof(Features), Mention.OfProperty(feature));
        sheet.Require(column.All(value => Math.Abs(value) < 1e100), "feature-too-large", nameof(Features), feature);
        double[] levels = [.. column.Distinct().Order()];
        sheet.WarnIf(
            levels.Length is > 2 and < 10 && levels.Index().All(level => level.Item == level.Index + 1),
            "feature-looks-coded",
            feature
        );
        sheet.WarnIf(feature.Equals("price", StringComparison.OrdinalIgnoreCase), "price-as-feature");
        return column;
    }

    // Coordinates in which the chosen distance is the plain Euclidean one.
    private double[][] Points(Worksheet sheet, double[][] columns)
    {
        double[] weights = [.. Features.Select(feature => Weights.GetValueOrDefault(feature)?.Value ?? 1)];
        var weighted = Enumerable
            .Range(0, Items.Count)
            .Select(i => columns.Select((column, j) => weights[j] * (column[i] - column[0])));
        if (Distance == Metric.Euclidean)
        {
            var deviations = Array.ConvertAll(columns, ArrayStatistics.StandardDeviation);
            return [.. weighted.Select(point => point.Select((value, j) => value / deviations[j]).ToArray())];
        }
        var design = Items.Count > columns.Length ? QrDecomposition.Of(columns, centred: true) : null;
        sheet.Require(design is not null, "features-dependent", nameof(Features));
        return
        [
            .. weighted.Select(point => design.Whiten([.. point.Select(value => value * Math.Sqrt(Items.Count - 1))])),
        ];
    }
}
