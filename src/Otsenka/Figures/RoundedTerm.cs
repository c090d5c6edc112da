using Otsenka.Wording;

namespace Otsenka.Figures;

/// <summary>A term that only rounds another, which a report says in words.</summary>
/// <param name="Exact">What is rounded.</param>
/// <param name="Step">The result is a multiple of this.</param>
internal sealed record RoundedTerm(Term Exact, Text Step)
{
    /// <summary>«с округлением до 1 000 руб.»</summary>
    public Text Words => TextBook.Common["rounded-to", Step];

    public static RoundedTerm? Of(Term term) =>
        term switch
        {
            {
                Operation: Operation.Multiply,
                Parts: [{ Operation: Operation.Round, Parts: [{ Operation: Operation.Divide } steps] }, var step]
            } when steps.Parts[1].Figure == step.Figure => new(
                steps.Parts[0],
                step.Figure.In(term.Figure.Unit).ToText()
            ),
            { Operation: Operation.Round } => new(term.Parts[0], TextBook.Common["whole-number"]),
            { Operation: Operation.RoundTo } => new(term.Parts[0], StepOf(term.Figure, term.Parts[1].Figure.Peek)),
            _ => null,
        };

    private static Text StepOf(Figure rounded, double decimals)
    {
        var step = Math.Pow(10, -Math.Clamp(Math.Truncate(decimals), -300, 300));
        return Figure.Constant(step, rounded.Unit == Unit.Date ? Unit.Days : rounded.Unit).ToText();
    }
}
