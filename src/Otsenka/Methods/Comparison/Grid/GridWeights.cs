using Otsenka.Figures;
using Otsenka.Wording;
using static Otsenka.Figures.Figure;

namespace Otsenka.Methods.Comparison;

/// <summary>What the weight of a comparable is proportional to.</summary>
internal enum Weighting
{
    Equal,
    Given,
    Inverse,
    InversePlusOne,
    Share,
    Count,
}

/// <summary>The weights of the comparables in use, in their order. They sum to 1.</summary>
/// <param name="Rule">The rule that was followed.</param>
/// <param name="Shares">The weights.</param>
/// <param name="Counts">The numbers of adjustments, where the weights follow from them.</param>
/// <param name="Scores">What they are proportional to, where they are computed.</param>
internal sealed record GridWeights(Weighting Rule, Figure[] Shares, Figure[]? Counts = null, Figure[]? Scores = null)
{
    // Half of the last digit of a weight such as 0.33.
    private const double Rounding = 0.0051;

    public bool AreEqual => Rule == Weighting.Equal;

    public static GridWeights Of(Worksheet sheet, AdjustmentGrid grid, Chain[] chains)
    {
        var areStated = chains.Any(chain => chain.Row.Weight is not null);
        var rule = grid.Weights ?? (areStated ? Weighting.Given : Weighting.Equal);
        if (rule == Weighting.Given)
            return Given(sheet, grid, chains);

        var weights = Computed(sheet, rule, chains);
        Text[] others =
        [
            .. chains
                .Where(
                    (chain, i) =>
                        chain.Row.Weight is { } stated && Math.Abs(stated.Value - weights.Shares[i].Value) > Rounding
                )
                .Select(chain => chain.Row.Title),
        ];
        sheet.WarnIf(others.Length > 0, "weights-differ", others, sheet.Texts.Term(rule));
        return weights;
    }

    private static GridWeights Given(Worksheet sheet, AdjustmentGrid grid, Chain[] chains)
    {
        if (Array.Find(chains, chain => chain.Row.Weight is null)?.Row is { } row)
            throw sheet.Refuse("weight-missing", row.Place, row.Title);
        Figure[] stated = [.. chains.Select(chain => chain.Row.Weight!)];
        var gap = Math.Abs(Sum(stated).Value - 1);
        if (gap < 1e-12)
            return new(Weighting.Given, stated);
        if (gap > grid.File.WeightsRounding)
            Weights.Checked(sheet, stated, nameof(grid.Comparables));
        return new(Weighting.Given, Scaled(sheet, chains, stated));
    }

    private static GridWeights Computed(Worksheet sheet, Weighting rule, Chain[] chains)
    {
        if (rule == Weighting.Equal || chains.Length == 1 || chains.All(chain => chain.Count == 0))
        {
            var equal = (Figure)1 / chains.Length;
            return new(
                Weighting.Equal,
                [.. chains.Select(chain => sheet.Name("weight", equal, Unit.Share, chain.Row.Number))]
            );
        }
        if (rule == Weighting.Inverse && Array.Find(chains, chain => chain.Count == 0)?.Row is { } row)
            throw sheet.Refuse("weight-infinite", nameof(AdjustmentGrid.Weights), row.Title);

        var counts = rule == Weighting.Count ? Array.ConvertAll(chains, chain => CountOf(sheet, chain)) : null;
        var measures = counts ?? Array.ConvertAll(chains, chain => chain.Gross);
        var total = counts is null
            ? Sum(measures).Named(sheet.Label("gross-total"), Unit.Share)
            : Sum(measures).Named(sheet.Label("count-total"));
        var scores = measures.Select(measure =>
            rule switch
            {
                Weighting.Inverse => 1 / measure,
                Weighting.InversePlusOne => 1 / (1 + measure),
                _ => total - measure,
            }
        );
        Figure[] named =
        [
            .. scores.Select((score, i) => sheet.Name("weight-score", score, Unit.None, chains[i].Row.Number)),
        ];
        return new(rule, Scaled(sheet, chains, named), counts, named);
    }

    private static Figure CountOf(Worksheet sheet, Chain chain) =>
        sheet.Solved("adjustment-count", chain.Count, Unit.None, sheet.Texts["adjustments-counted"], chain.Row.Number);

    private static Figure[] Scaled(Worksheet sheet, Chain[] chains, Figure[] scores)
    {
        var total = Sum(scores).Named(sheet.Label("score-total"));
        return [.. scores.Select((score, i) => sheet.Name("weight", score / total, Unit.Share, chains[i].Row.Number))];
    }
}
