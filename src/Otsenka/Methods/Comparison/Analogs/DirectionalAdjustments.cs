using Otsenka.Figures;
using Otsenka.Wording;
using static Otsenka.Figures.Figure;

namespace Otsenka.Methods.Comparison;

/// <summary>
/// Places the subject between cheaper and dearer comparables, knowing only the direction, or the rough weight, of each
/// difference.
/// </summary>
[Method(Topic.Comparison, Work.Kovalev2003)]
public sealed record DirectionalAdjustments : ComparisonMethod
{
    // Every pair is a line of the report.
    private const int MostComparables = 20;

    public IReadOnlyDictionary<string, Better> Features { get; init; } = new Dictionary<string, Better>();

    /// <summary>
    /// Signed weights by comparable and feature. One replaces the ±1 that <see cref="Features"/> would give.
    /// </summary>
    [Number]
    public IReadOnlyDictionary<string, IReadOnlyDictionary<string, Figure>> Scores { get; init; } =
        new Dictionary<string, IReadOnlyDictionary<string, Figure>>();

    private protected override Figure Calculate(Worksheet sheet)
    {
        if (NewPrices)
            sheet.Gives(KindOfValue.Replacement);
        sheet.Require(
            Comparables.Count <= MostComparables,
            "too-many-to-bracket",
            nameof(Comparables),
            MostComparables
        );
        var offers = Adjust(sheet, fewest: 2, Scores.Count > 0 ? Differences.All : [.. Features.Keys]);
        var nets = Nets(sheet, offers);

        var sides = offers.Used.ToLookup(offer => Math.Sign(Math.Round(nets[offer].Value, 9)));
        sheet.Require(sides[1].Any() && sides[-1].Any(), "not-bracketed", nameof(Comparables));
        sheet.WarnIf(sides[1].Count() > 1 && sides[-1].Count() > 1, "several-on-both-sides");
        List<Figure> estimates = [];
        foreach (var (lower, upper) in sides[1].SelectMany(_ => sides[-1], (lower, upper) => (lower, upper)))
        {
            sheet.Require(
                upper.Price > lower.Price,
                "better-but-cheaper",
                upper.Row.Place,
                upper.Row.Title,
                lower.Row.Title
            );
            var estimate = lower.Price + (upper.Price - lower.Price) * nets[lower] / (nets[lower] - nets[upper]);
            var label = sheet.Label("estimate", $"{lower.Row.Number},{upper.Row.Number}");
            estimates.Add(
                sheet.Show(
                    estimate.Named(label with { Name = sheet.Texts["estimate", lower.Row.Title, upper.Row.Title] })
                )
            );
        }
        foreach (var level in sides[0])
        {
            sheet.Warn("comparable-level", level.Row.Title);
            estimates.Add(level.Price);
        }
        return (estimates is [var only] ? only : Mean(estimates)).Allowing(offers.Allows);
    }

    private Dictionary<Offer, Figure> Nets(Worksheet sheet, Offers offers)
    {
        string[] features = [.. Features.Keys.Union(Scores.Values.SelectMany(scores => scores.Keys))];
        sheet.Require(features.Length > 0, "no-features", nameof(Features));
        foreach (var name in Scores.Keys.Where(name => Comparables.All.Count(row => NameOf(row) == name) != 1))
            throw sheet.Refuse("scores-unmatched", nameof(Scores), name, Comparables.All.Select(NameOf).ToArray());

        var used = offers.Used;
        var scores = used.ToDictionary(
            offer => offer,
            offer => Array.ConvertAll(features, feature => Score(sheet, offer.Row, feature))
        );
        var nets = used.ToDictionary(
            offer => offer,
            offer => sheet.Name("net", Sum(scores[offer]), Unit.None, offer.Row.Number)
        );
        offers.Show([.. features.Where(feature => sheet.Case.Subject[feature] is not null)]);
        sheet.Grid(
            "directions",
            ["feature", .. used.Select(offer => offer.Row.Title)],
            [
                .. features.Select(
                    (feature, i) =>
                        GridRow.Of([Characteristics.LabelOf(feature).Name, .. used.Select(offer => scores[offer][i])])
                ),
                GridRow.Of([sheet.Texts["net"], .. used.Select(offer => nets[offer])]) with
                {
                    Style = RowStyle.Strong,
                },
            ]
        );
        return nets;
    }

    private Figure? Score(Worksheet sheet, Comparable row, string feature)
    {
        var stated = Scores.GetValueOrDefault(NameOf(row))?.GetValueOrDefault(feature);
        if (!Features.TryGetValue(feature, out var better))
            return stated;
        var ours = sheet.Case.Subject.Number(feature)
            ?? throw sheet.Refuse("subject-lacks-feature", nameof(Features), Mention.OfProperty(feature));
        var theirs = row.Properties.Number(feature)
            ?? throw sheet.Refuse("comparable-lacks-element", row.Place, row.Title, Mention.OfProperty(feature));
        var sign = Math.Sign(ours.Value - theirs.Value) * (better == Better.More ? 1 : -1);
        sheet.WarnIf(
            stated is not null && Math.Sign(stated.Value) * sign < 0,
            "score-against-direction",
            row.Title,
            feature
        );
        return stated ?? sign;
    }

    private static string NameOf(Comparable row) => row.Name ?? $"{row.Number}";
}
