using Otsenka.Wording;

namespace Otsenka.Figures;

// What the bounds are, what they are made of, and what they leave out.
public sealed partial class Accuracy
{
    // Kovalev (5.3) allows this much only to aggregate estimates.
    private const double RoughError = 0.3;

    /// <summary>The bounds under their own name and what they mean, or that they are not known.</summary>
    public Text Statement =>
        Interval is { } interval ? Text.Join(" ", [Bounds(interval), .. Makeup(interval)]) : Texts["accuracy-unknown"];

    private Text Spread =>
        RelativeError is { } share
            ? Texts["accuracy-spread", PlusMinus(Error!.Value, Result.Unit), Percent(share)]
            : PlusMinus(Error!.Value, Result.Unit);

    private Text Bounds(Interval interval) => Texts["accuracy-bounds", interval.ToText(), Spread];

    private IEnumerable<Text> Makeup(Interval interval)
    {
        var inputs = Sources.Where(source => source.Kind == IntervalKind.Stated).Select(source => source.Name).ToList();
        var steps = Sources
            .Where(source => source.Kind != IntervalKind.Stated)
            .Select(source => Texts["interval-step", titles[source.Step!]])
            .ToList();
        if (interval.Kind == IntervalKind.Stated)
            yield return Texts["accuracy-of-inputs", Listed(inputs)];
        else if (interval.Kind == IntervalKind.Carried)
            yield return Texts["accuracy-of-step", steps[0]];
        else if (interval.Kind == IntervalKind.Combined)
            yield return inputs.Count == 0
                ? Texts["accuracy-of-steps", Listed(steps)]
                : Texts["accuracy-of-steps-and-inputs", Listed(steps), Listed(inputs)];

        if (interval.Roots is not [var only])
            yield return Texts["accuracy-unlike"];
        else if (Texts.Optional($"interval-meaning.{Interval.KeyOf(only)}") is { } meaning)
            yield return meaning;
    }

    // What a reader must know in order not to trust the bounds too far.
    private IEnumerable<Text> Limits()
    {
        if (Interval is { } interval)
        {
            if (RelativeError > RoughError)
                yield return Texts["accuracy-rough"];
            yield return Text.Join(" ", Assumptions(interval));
        }
        if (Solved.Count > 0)
            yield return Texts["accuracy-solved", Listed(Solved.Select(figure => figure.Label!.Name))];
        if (Unreached.Count > 0)
            yield return Texts["accuracy-unreached", Listed(Unreached.Select(NameOf))];
    }

    private IEnumerable<Text> Assumptions(Interval interval)
    {
        if (Sources.Count > 1)
            yield return Texts["accuracy-independent"];
        if (interval.Confidence is not null && hasPlainRanges)
            yield return Texts["accuracy-ranges-as-intervals"];
        if (widened)
            yield return Texts["accuracy-widened"];
        yield return Texts["accuracy-no-bias"];
    }

    private IEnumerable<Text> Advice()
    {
        if (ReliableStep is { } step && Result.Unit.IsMoney && RelativeError < 1)
            yield return Texts["accuracy-rounding", ((Figure)step).In(Result.Unit)];
        var magnified = Influences
            .Where(influence => Math.Abs(influence.PerPercent) * 100 > Magnifying * Math.Abs(Result.Value))
            .ToList();
        if (magnified.Count > 0)
            yield return Texts["accuracy-magnified", Listed(magnified.Select(influence => influence.Name))];
    }
}
