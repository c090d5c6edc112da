using Otsenka.Figures;
using static Otsenka.Figures.Figure;

namespace Otsenka.Methods.Depreciation;

/// <summary>Effective age: the calendar age scaled by shifts, load within a shift and surroundings.</summary>
[Method(Topic.Wear, Work.Kovalev2003)]
public sealed record UsageAdjustedAge : AgedMethod
{
    [Positive(Max = 4)]
    public Figure? Shifts { get; init; }

    [Positive(Max = 4)]
    public Figure? NormalShifts { get; init; }

    [OneOf("ProductionKinds")]
    public string? Production { get; init; }

    [Positive]
    public Figure? LoadFactor { get; init; }

    [OneOf("SurroundingsKinds")]
    public string? Surroundings { get; init; }

    [Positive]
    public Figure? SurroundingsFactor { get; init; }

    [Preset("ProductionKinds")]
    public Rows<DutyBand> ProductionKinds { get; init; } = [];

    [Preset("SurroundingsKinds")]
    public Rows<DutyBand> SurroundingsKinds { get; init; } = [];

    private protected override Figure Calculate(Worksheet sheet)
    {
        sheet.Require(
            Shifts is null == NormalShifts is null,
            "both-shifts",
            Shifts is null ? nameof(Shifts) : nameof(NormalShifts)
        );
        var age = AgeOn(sheet);
        Figure?[] factors =
        [
            Shifts is null ? null : sheet.Show("shift-factor", Shifts / NormalShifts!),
            Factor(sheet, "load-factor", LoadFactor, ProductionKinds, Production, nameof(Production)),
            Factor(
                sheet,
                "surroundings-factor",
                SurroundingsFactor,
                SurroundingsKinds,
                Surroundings,
                nameof(Surroundings)
            ),
        ];
        sheet.Require(factors.Any(factor => factor is not null), "no-duty", nameof(Shifts));
        var utilisation = sheet.Show("utilisation", Product(factors));
        sheet.Note("whole-past-life");
        return (age * utilisation).In(Unit.Years);
    }

    private static Figure? Factor(
        Worksheet sheet,
        string key,
        Figure? given,
        Rows<DutyBand> bands,
        string? kind,
        string input
    )
    {
        if (kind is null)
        {
            if (given is not null && bands.Count > 0)
                sheet.WarnIfUnusual(given, Min(bands.Select(row => row.From)), Max(bands.Select(row => row.To)));
            return given;
        }
        var band = bands.Pick(kind, sheet, input);
        var isRange = band.From < band.To;
        sheet.Note(isRange ? "band-used" : "factor-used", band.Title, band.From, band.To);
        sheet.WarnIf(given is null && isRange, "midpoint-assumed", band.Title, sheet.Texts.Mention(key));
        var factor = sheet.Show(key, given ?? (isRange ? (band.From + band.To) / 2 : band.From));
        sheet.WarnIfUnusual(factor, band.From, band.To);
        return factor;
    }
}

/// <summary>A kind of duty and the band of its factor.</summary>
public sealed record DutyBand : Row
{
    [Positive]
    public required Figure From { get; init; }

    [Positive]
    public required Figure To { get; init; }
}
