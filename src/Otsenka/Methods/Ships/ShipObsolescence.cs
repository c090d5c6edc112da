using Otsenka.Figures;

namespace Otsenka.Methods.Ships;

/// <summary>
/// Functional obsolescence as the share by which a ship lags behind a modern one in its main parameter.
/// </summary>
[Method(Topic.Ships, Work.Kovalev2003)]
public sealed record ShipObsolescence : Method
{
    [Positive]
    public required Figure Subject { get; init; }

    [Positive]
    public required Figure Modern { get; init; }

    private protected override Figure Calculate(Worksheet sheet)
    {
        sheet.WarnIf(Subject > Modern, "ahead-of-modern", Subject, Modern);
        return Figure.Max(0, 1 - Subject / Modern).In(Unit.Share).Allowing(Allowance.FunctionalObsolescence);
    }
}
