using System.Runtime.CompilerServices;
using Otsenka.Figures;

namespace Otsenka.Files.Cases.Building;

/// <summary>Figures that only hold the place of a reference, a formula or evidence until the case is written.</summary>
internal static class StandIns
{
    private static readonly ConditionalWeakTable<Figure, object> Written = [];

    public static Figure For(object written)
    {
        // 0 / 0 is no number, so a stand-in that strays into a calculation is refused.
        var standIn = Figure.Unchecked(Operation.Divide, 0, 0);
        Written.Add(standIn, written);
        return standIn;
    }

    /// <summary>What the figure stands in for; null for an ordinary figure.</summary>
    public static object? Behind(Figure figure) => Written.TryGetValue(figure, out var written) ? written : null;
}
