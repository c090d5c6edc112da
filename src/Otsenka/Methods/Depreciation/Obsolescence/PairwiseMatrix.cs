using Otsenka.Figures;
using Otsenka.Tables;
using Otsenka.Wording;

namespace Otsenka.Methods.Depreciation;

/// <summary>Which of two features matters more to a buyer; the winner may be <c>tie</c>.</summary>
public sealed record FeaturePair : Row
{
    public required string First { get; init; }

    public required string Second { get; init; }

    public required string Winner { get; init; }
}

/// <summary>
/// Weights from comparing features in pairs: a win earns 2 points and a tie 1, as each pair fills two cells of the
/// matrix.
/// </summary>
internal sealed class PairwiseMatrix(Worksheet sheet, IReadOnlyList<Row> features, Rows<FeaturePair> pairs)
{
    private const int Win = 2,
        Tie = 1;
    private static readonly string[] TieWords = [Spelling.Fold("tie"), Spelling.Fold("равны")];
    private readonly int[] all = [.. Enumerable.Range(0, features.Count)];

    public Figure[] Weights()
    {
        var points = Points(Verdicts());
        var circles =
            from a in all
            from b in all
            where points[a, b] == Win
            from c in all
            where points[b, c] == Win && points[c, a] == Win
            select new[] { features[a].Title, features[b].Title, features[c].Title };
        if (circles.FirstOrDefault() is { } circle)
            sheet.Warn("circular-preferences", Text.Of(circle));

        var scores = Array.ConvertAll(all, i =>
            sheet.Name(
                "score",
                Figure.Sum(all.Where(j => j != i).Select(j => (Figure)points[i, j])),
                index: features[i].Number
            )
        );
        var weights = Array.ConvertAll(all, i =>
            sheet.Name("features.weight", scores[i] / (all.Length * (all.Length - 1)), Unit.Share, features[i].Number)
        );
        sheet.Grid(
            "matrix",
            ["features.name", .. features.Select(feature => feature.Title), "score", "features.weight"],
            all.Select(i =>
                GridRow.Of([
                    features[i].Title,
                    .. all.Select(j => i == j ? "—" : (object)points[i, j]),
                    scores[i],
                    weights[i],
                ])
            )
        );
        return weights;
    }

    // The points of the first feature in each pair as it was written.
    private Dictionary<(int, int), int> Verdicts()
    {
        Dictionary<(int, int), int> verdicts = [];
        foreach (var pair in pairs)
        {
            var first = Find(pair.First, pair);
            var second = Find(pair.Second, pair);
            int? winner = TieWords.Contains(Spelling.Fold(pair.Winner)) ? null : Find(pair.Winner, pair);
            sheet.Require(
                first != second && (winner is null || winner == first || winner == second),
                "winner-not-in-pair",
                pair.Place,
                pair.Winner,
                pair.First,
                pair.Second
            );
            sheet.Require(
                verdicts.TryAdd(
                    (first, second),
                    winner is null ? Tie
                        : winner == first ? Win
                        : 0
                ),
                "pair-repeated",
                pair.Place,
                pair.First,
                pair.Second
            );
        }
        return verdicts;
    }

    private int[,] Points(Dictionary<(int, int), int> verdicts)
    {
        var points = new int[all.Length, all.Length];
        foreach (var (i, j) in all.SelectMany(i => all.Skip(i + 1).Select(j => (i, j))))
        {
            int? above = verdicts.TryGetValue((i, j), out var direct) ? direct : null;
            int? below = verdicts.TryGetValue((j, i), out var mirrored) ? Win - mirrored : null;
            var disagree = above is not null && below is not null && above != below;
            sheet.WarnIf(disagree, "mirror-cells-disagree", features[i].Title, features[j].Title);
            points[i, j] = disagree
                ? Tie
                : above
                    ?? below
                    ?? throw sheet.Refuse("pair-missing", nameof(pairs), features[i].Title, features[j].Title);
            points[j, i] = Win - points[i, j];
        }
        return points;
    }

    private int Find(string name, FeaturePair pair) =>
        Array.FindIndex(all, i => Spelling.Fold(features[i].Name ?? "") == Spelling.Fold(name)) is >= 0 and var index
            ? index
            : throw sheet.Refuse(
                "unknown-choice",
                pair.Place,
                name,
                Names.Suggest(name, features.Select(row => row.Name).OfType<string>())
            );
}
