using Otsenka.Wording;

namespace Otsenka.Figures;

/// <summary>Bounds on a result, and the share of cases that they are meant to cover.</summary>
public sealed record Interval(Figure Low, Figure High, double? Confidence = null)
{
    internal IntervalKind Kind { get; init; }

    /// <summary>The distinct kinds that carried or combined bounds come from; empty for any others.</summary>
    internal IReadOnlyList<IntervalKind> MadeOf { get; init; } = [];

    /// <summary>The kinds that these bounds rest on in the end.</summary>
    internal IReadOnlyList<IntervalKind> Roots => MadeOf.Count > 0 ? MadeOf : [Kind];

    /// <summary>What these bounds are, as a reader is told wherever they are stated.</summary>
    internal Text Name =>
        MadeOf.Count == 0
            ? Texts.Term(Kind)
            : Texts[
                $"interval-kind.{KeyOf(Kind)}",
                Listed([.. MadeOf.Select(kind => Texts[$"interval-from.{KeyOf(kind)}"])])
            ];

    private static TextBook Texts => TextBook.Common;

    internal static string KeyOf(IntervalKind kind) => Names.Kebab($"{kind}");

    /// <summary>The name, the confidence and the bounds, with no full stop.</summary>
    internal Text ToText() =>
        Confidence is { } share
            ? Texts["interval-named-at", Name, Low, High, new Text(language => Notation.Percent(share, language))]
            : Texts["interval-named", Name, Low, High];

    private static Text Listed(Text[] parts) =>
        parts is [var only] ? only : Texts["interval-and", Text.Join(", ", parts[..^1]), parts[^1]];
}

/// <summary>What an interval bounds. One sample gives a narrow one for its mean and a wide one for a price.</summary>
internal enum IntervalKind
{
    /// <summary>Not declared, as in an interval that an outside program made.</summary>
    Unspecified,

    /// <summary>Where the price of one such asset falls.</summary>
    SinglePrices,

    /// <summary>The confidence interval of a mean price.</summary>
    Mean,

    /// <summary>Where one more observation falls about a regression or a trend.</summary>
    Prediction,

    /// <summary>The confidence interval of the regression line itself.</summary>
    Regression,

    /// <summary>From the lowest adjusted price to the highest.</summary>
    AdjustedPrices,

    /// <summary>The band that a scale gives to a class.</summary>
    ScaleBand,

    /// <summary>What follows from the ranges and errors that the appraiser stated, and from nothing else.</summary>
    Stated,

    /// <summary>One step's interval, carried through the later formulas.</summary>
    Carried,

    /// <summary>The intervals of several steps, or those of steps with stated ranges.</summary>
    Combined,
}
