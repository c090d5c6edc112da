using Otsenka.Figures;
using static Otsenka.Figures.Figure;

namespace Otsenka.Methods.Depreciation;

/// <summary>
/// Wear from inspection: a point in the band of a condition class, chosen by one appraiser or pooled from several.
/// </summary>
[Method(Topic.Wear, Work.Kovalev2003)]
public sealed record ConditionScale : Method
{
    [OneOf("ConditionClasses")]
    public string? Condition { get; init; }

    [Share]
    public Figure? Wear { get; init; }

    public Rows<WearOpinion> Opinions { get; init; } = [];

    [Preset("ConditionClasses")]
    public Rows<ConditionClass> Classes { get; init; } = [];

    private protected override Figure Calculate(Worksheet sheet)
    {
        sheet.Require(Wear is null || Opinions.Count == 0, "wear-and-opinions", nameof(Wear));
        sheet.Require(Condition is not null || Opinions.Count > 0, "condition-missing", nameof(Condition));
        foreach (var reversed in Classes.Where(row => row.From > row.To))
            throw sheet.Refuse("band-reversed", reversed.Place, reversed.Title);
        if (Condition is null)
            return Pooled(sheet, Classes.Count > 0 ? Classes[0].Scale : null).Allowing(Allowance.PhysicalWear);

        var band = Classes.Pick(Condition, sheet, nameof(Condition));
        sheet.Note("band-used", band.Title, band.From, band.To);
        sheet.WarnIf(Wear is null && Opinions.Count == 0, "midpoint-assumed");
        var wear = Opinions.Count > 0 ? Pooled(sheet, band.Scale) : Wear ?? (band.From + band.To) / 2;
        var input = Wear is null ? nameof(Opinions) : nameof(Wear);
        sheet.Require(band.Holds(wear), "outside-band", input, wear.In(Unit.Share), band.Title, band.From, band.To);
        sheet.Interval = new(band.From, band.To) { Kind = IntervalKind.ScaleBand };
        return wear.In(Unit.Share).Allowing(Allowance.PhysicalWear);
    }

    private Figure Pooled(Worksheet sheet, string? scale)
    {
        var bands = Classes.Where(row => row.Scale == scale).ToList();
        sheet.WarnIf(!bands.Exists(band => Opinions.All(opinion => band.Holds(opinion.Wear))), "opinions-differ");
        sheet.Grid(
            "opinions",
            ["opinions.name", "wear", "opinions.weight"],
            Opinions.All.Select(opinion => opinion.Shown(opinion.Title, opinion.Wear, opinion.Weight))
        );
        if (Opinions.All(opinion => opinion.Weight is null))
            return Mean(Opinions.Select(opinion => opinion.Wear));
        var weights = Opinions.Select(row =>
            row.Weight ?? throw sheet.Refuse("opinion-unweighted", row.Place, row.Title)
        );
        return Sum(
            Weights.Checked(sheet, weights, nameof(Opinions)).Zip(Opinions, (weight, opinion) => weight * opinion.Wear)
        );
    }
}

/// <summary>A class of condition and its band of wear.</summary>
public sealed record ConditionClass : Row
{
    /// <summary>Which scale the class belongs to, where a table has several.</summary>
    public string? Scale { get; init; }

    [Share]
    public required Figure From { get; init; }

    [Share, Usual(MayBeWhole = true)]
    public required Figure To { get; init; }

    internal bool Holds(Figure wear) => wear.IsWithin(From, To);
}

/// <summary>One estimate of wear, by an expert or by another method.</summary>
public sealed record WearOpinion : Row
{
    [Share]
    public required Figure Wear { get; init; }

    [Share, Usual(MayBeWhole = true)]
    public Figure? Weight { get; init; }
}
