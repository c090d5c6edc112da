using Otsenka.Figures;

namespace Otsenka.Methods;

/// <summary>Weights and shares that must make a whole.</summary>
internal static class Weights
{
    // Lets thirds be typed as 0.333.
    public const double Tolerance = 0.0011;

    /// <summary>The weights, once it is known that they sum to 1.</summary>
    public static Figure[] Checked(Worksheet sheet, IEnumerable<Figure> weights, string input)
    {
        Figure[] all = [.. weights];
        var total = Figure.Sum(all).In(Unit.Share);
        sheet.Require(Math.Abs(total.Value - 1) <= Tolerance, "weights-not-whole", input, total);
        return all;
    }
}

/// <summary>Which way a property improves.</summary>
public enum Better
{
    More,
    Less,
}
