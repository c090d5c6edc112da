using Otsenka.Figures;

namespace Otsenka.Methods.Equipment;

/// <summary>
/// A level of automation or a class of accuracy as a number: the subject's index over the comparable's.
/// </summary>
[Method(Topic.Equipment, Work.Kovalev2003)]
public sealed record MachineToolIndex : Method
{
    [OneOf("MachineToolGrades")]
    public required string Grade { get; init; }

    [OneOf("MachineToolGrades")]
    public required string ComparableGrade { get; init; }

    public required bool MetalCutting { get; init; }

    [Preset("MachineToolGrades")]
    public Rows<MachineToolGrade> Grades { get; init; } = [];

    private protected override Figure Calculate(Worksheet sheet)
    {
        var own = Grades.Pick(Grade, sheet, nameof(Grade));
        var other = Grades.Pick(ComparableGrade, sheet, nameof(ComparableGrade));
        sheet.Require(own.Scale == other.Scale, "scales-differ", nameof(ComparableGrade), own.Title, other.Title);
        sheet.WarnIf(!MetalCutting && own.Index.Origin?.Kind == OriginKind.Preset, "not-metal-cutting");
        sheet.Note("grades-used", own.Title, other.Title);
        return sheet.Show("subject-index", own.Index) / sheet.Show("comparable-index", other.Index);
    }
}

/// <summary>A step on a scale of output or of accuracy.</summary>
public sealed record MachineToolGrade : Row
{
    public string? Scale { get; init; }

    [Positive]
    public required Figure Index { get; init; }
}
