using Otsenka.Wording;

namespace Otsenka.Figures;

/// <summary>What accuracy needs to know of a step: its result, and the bounds that its method put on it.</summary>
internal sealed record StepOutcome(string Step, Text Title, Figure Value, Interval? Interval)
{
    /// <summary>
    /// The figure that the interval is about. The result may only rename it, and later steps may refer to it by either
    /// name.
    /// </summary>
    public Figure Estimate
    {
        get
        {
            var figure = Value;
            while (figure is { Operation: Operation.Same, Origin: null })
                figure = figure.Operands[0];
            return figure;
        }
    }

    /// <summary>The figures of this step, without those of the steps it refers to.</summary>
    public IReadOnlyList<Figure> Figures => Value.Lineage(figure => figure.Origin?.Kind == OriginKind.Step);
}

/// <summary>An input and how it moves a result.</summary>
/// <param name="Name">What it is, for a reader.</param>
/// <param name="Input">The figure, with its origin.</param>
/// <param name="Step">The first step that uses it; null for a property of the subject, or an exchange rate.</param>
/// <param name="Slope">The change in the result for a unit change in the input, with all its uses counted.</param>
public sealed record Influence(Text Name, Figure Input, string? Step, double Slope)
{
    /// <summary>The change in the result when the input grows by a hundredth of itself.</summary>
    public double PerPercent => Slope * Input.Value / 100;
}

/// <summary>One independent source of error: an input with a stated error, or a step's own interval.</summary>
/// <param name="Name">What it is, for a reader.</param>
/// <param name="Figure">The input, or the step's result.</param>
/// <param name="Step">As in <see cref="Influence"/>.</param>
/// <param name="Error">Its own margin.</param>
/// <param name="Effect">The margin of the result if this were the only error.</param>
public sealed record ErrorSource(Text Name, Figure Figure, string? Step, Margin Error, Margin Effect)
{
    /// <summary>Its share of the result's variance.</summary>
    public double Share { get; init; }

    internal IntervalKind Kind { get; init; } = IntervalKind.Stated;
}
