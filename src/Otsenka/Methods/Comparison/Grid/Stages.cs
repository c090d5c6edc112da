using Otsenka.Figures;
using Otsenka.Wording;

namespace Otsenka.Methods.Comparison;

/// <summary>How an adjustment's figure acts on a price.</summary>
internal enum StageKind
{
    Factor,
    Percent,
    Discount,
    Amount,
}

/// <summary>An adjustment, worked out for each comparable.</summary>
internal sealed record Stage(Adjustment Adjustment, StageKind Kind, PerComparable Values)
{
    public Text Title => Adjustment.Label.Name;

    /// <summary>How a ready adjustment is found.</summary>
    public Text? Explanation { get; init; }

    /// <summary>The wear of the subject and of the comparables, where the factor follows from it.</summary>
    public (Figure Subject, PerComparable Comparables)? Wear { get; init; }

    /// <summary>The properties that it allows for.</summary>
    public IEnumerable<string> Covers
    {
        get => [.. field ?? [], .. Adjustment.Covers, .. AdjustmentNames.Covered(Adjustment.Name ?? "")];
        init;
    }
}

/// <summary>Turns the adjustments of a grid into figures.</summary>
internal static class Stages
{
    public static Stage[] Of(Worksheet sheet, AdjustmentGrid grid, Characteristics subject)
    {
        sheet.Require(grid.Comparables.Count > 0, "too-few-comparables", nameof(grid.Comparables), 0, 1);
        var ready = new ReadyAdjustments(sheet, grid.Comparables, subject);
        Stage[] stages = [.. OfRows(grid.Comparables), .. grid.Adjustments.Select(each => Of(sheet, each, ready))];
        foreach (
            var same in stages
                .Where(stage => stage.Adjustment.Name is not null)
                .GroupBy(stage => Tables.Spelling.Fold(stage.Adjustment.Name!))
        )
        {
            var last = same.Last();
            if (same.Count() > 1 && SheetLabel.Topic(last.Adjustment.Name!).Count > 0)
                sheet.Warn(
                    new Notice(
                        "adjustment-repeated",
                        sheet.Texts["adjustment-repeated", last.Title],
                        last.Adjustment.Place
                    )
                );
        }
        return stages;
    }

    private static Stage Of(Worksheet sheet, Adjustment given, ReadyAdjustments ready)
    {
        object?[] ways =
        [
            given.Factor,
            given.Percent,
            given.Amount,
            given.Bargaining,
            given.Wear,
            given.Parameter,
            given.Time,
            given.Feature,
        ];
        var title = given.Label.Name;
        sheet.Require(ways.Count(way => way is not null) == 1, "one-way-to-adjust", given.Place, title);
        sheet.Require(given.Parameter is null == given.Exponent is null, "parameter-and-exponent", given.Place, title);
        sheet.Require(given.Feature is null == given.Listings is null, "feature-and-listings", given.Place, title);
        return given switch
        {
            { Factor: { } factor } => new(given, StageKind.Factor, factor),
            { Percent: { } percent } => new(given, StageKind.Percent, percent),
            { Amount: { } amount } => new(given, StageKind.Amount, amount),
            { Bargaining: { } discount } => new(given, StageKind.Discount, discount),
            { Wear: { } wear } => ready.ForWear(given, wear),
            { Parameter: { } key } => ready.ForParameter(given, key),
            { Time.Index: { } index } => ready.ForTime(given, index),
            _ => ready.ForFeature(given),
        };
    }

    // The rows' own factors, as the other comparison methods take them, come first.
    private static IEnumerable<Stage> OfRows(Rows<GridComparable> rows) =>
        from factor in rows.All.SelectMany(row => row.Factors).DistinctBy(factor => factor.Key)
        let adjustment = new Adjustment
        {
            Name = factor.Key,
            Label = factor.Value.Label!,
            Place = factor.Value.Origin?.Place,
        }
        select new Stage(
            adjustment,
            StageKind.Factor,
            new(row => ((Comparable)row).Factors.GetValueOrDefault(factor.Key) ?? 1)
        );
}
