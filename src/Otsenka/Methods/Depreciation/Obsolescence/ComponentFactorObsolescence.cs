using Otsenka.Figures;
using static Otsenka.Figures.Figure;

namespace Otsenka.Methods.Depreciation;

/// <summary>
/// Functional obsolescence as the weighted gap to a modern equivalent, with weights from comparing features in pairs.
/// </summary>
[Method(Topic.Obsolescence, Work.Shabeka2019)]
public sealed record ComponentFactorObsolescence : Method
{
    public required Rows<ComparedFeature> Features { get; init; }

    public Rows<FeaturePair> Pairs { get; init; } = [];

    private protected override Figure Calculate(Worksheet sheet)
    {
        sheet.Require(Features.Count >= 2, "too-few-features", nameof(Features));
        sheet.Require(
            Pairs.Count == 0 || Features.All(feature => feature.Weight is null),
            "weights-twice",
            nameof(Pairs)
        );
        var weights = Pairs.Count > 0 ? new PairwiseMatrix(sheet, Features, Pairs).Weights() : GivenWeights(sheet);
        List<Figure> terms = [];
        List<GridRow> rows = [];
        foreach (var (feature, weight) in Features.Zip(weights))
        {
            var behind =
                feature.Better == Better.More ? feature.Modern - feature.Subject : feature.Subject - feature.Modern;
            var gap = sheet.Name("gap", behind / feature.Modern, Unit.Share, feature.Number);
            sheet.WarnIf(weight.Value == 0, "zero-weight", feature.Title);
            sheet.WarnIf(gap < 0, "subject-is-better", feature.Title);
            sheet.WarnIf(gap > 1, "gap-above-one", feature.Title, gap);
            terms.Add(sheet.Name("weighted-gap", weight * gap, Unit.Share, feature.Number));
            rows.Add(
                feature.Shown(
                    feature.Title,
                    sheet.Texts.Term(feature.Better),
                    feature.Subject,
                    feature.Modern,
                    gap,
                    weight,
                    terms[^1]
                )
            );
        }
        sheet.Grid(
            "gaps",
            [
                "features.name",
                "features.better",
                "features.subject",
                "features.modern",
                "gap",
                "features.weight",
                "weighted-gap",
            ],
            rows
        );

        var total = Sum(terms);
        sheet.Require(total < 1, "nothing-left", nameof(Features), total);
        sheet.Require(total >= 0, "not-obsolete", nameof(Features), total);
        return total.Allowing(Allowance.FunctionalObsolescence);
    }

    private Figure[] GivenWeights(Worksheet sheet) =>
        Weights.Checked(
            sheet,
            Features.Select(feature =>
                feature.Weight ?? throw sheet.Refuse("weights-missing", feature.Place, feature.Title)
            ),
            nameof(Features)
        );
}

/// <summary>A property in which the subject may lag behind a modern equivalent.</summary>
public sealed record ComparedFeature : Row
{
    public required Better Better { get; init; }

    [Number(Min = 0)]
    public required Figure Subject { get; init; }

    [Positive]
    public required Figure Modern { get; init; }

    [Share, Usual(MayBeWhole = true)]
    public Figure? Weight { get; init; }
}
