using Otsenka.Figures;

namespace Otsenka.Methods;

/// <summary>Ranges that the literature calls usual. Their ends belong to them.</summary>
internal static class UsualRange
{
    // 35% as typed and 0.35 as computed may differ in the last bit.
    private const double Slack = 1e-9;

    public static bool IsWithin(this Figure figure, Figure low, Figure high) =>
        figure.Value >= low.Value - Slack && figure.Value <= high.Value + Slack;

    public static void WarnIfUnusual(this Worksheet sheet, Figure figure, Figure low, Figure high) =>
        sheet.WarnIf(
            !figure.IsWithin(low, high),
            "unusual-figure",
            figure.Label?.Name,
            figure,
            low.In(figure.Unit),
            high.In(figure.Unit)
        );
}
