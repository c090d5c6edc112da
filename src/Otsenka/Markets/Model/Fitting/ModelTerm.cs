using Otsenka.Markets.Model.Data;

namespace Otsenka.Markets.Model.Fitting;

/// <summary>The way a term depends on its feature.</summary>
internal enum TermShape
{
    /// <summary>The price level itself.</summary>
    Level,
    Line,
    Square,

    /// <summary>A line in the number as typed rather than in its score.</summary>
    Straight,

    /// <summary>A broken line through knots.</summary>
    Curve,

    /// <summary>An effect for a blank.</summary>
    Blank,
    Category,
}

/// <summary>A block of effects on log price that share one variance at each level of the hierarchy.</summary>
/// <param name="Feature">The place of its feature.</param>
/// <param name="Shape">How it depends on that feature.</param>
/// <param name="Prior">
/// How large its effects are expected to be at each <see cref="Tier"/>, before the listings are seen.
/// </param>
/// <param name="InteractsWith">The feature whose score multiplies it, or <see cref="NoFeature"/>.</param>
/// <param name="Knots">The knots of a curve.</param>
internal sealed record ModelTerm(
    int Feature,
    TermShape Shape,
    double[] Prior,
    int InteractsWith = ModelTerm.NoFeature,
    double[]? Knots = null
)
{
    public const int NoFeature = -1;

    public bool IsInteraction => InteractsWith != NoFeature;

    /// <summary>Its first column in the design.</summary>
    public int Offset { get; init; }

    public int Width { get; init; }

    /// <summary>
    /// Above 0, the term prices the number that is usual in the asset's group of this depth. Powerful models are dearer
    /// by more than power adds within a model, and a thin or unseen model must be placed by the former.
    /// </summary>
    public int ContextDepth { get; init; }
}
