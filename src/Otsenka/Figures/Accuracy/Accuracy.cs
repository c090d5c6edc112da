using MathNet.Numerics.Distributions;
using Otsenka.Wording;

namespace Otsenka.Figures;

/// <summary>
/// How far a result may be wrong, and which inputs move it most: first-order propagation over its figures (Kovalev,
/// 5.3).
/// </summary>
public sealed partial class Accuracy
{
    // A quoted range or error is read as two standard deviations each way (Kovalev, 5.3).
    private const double StatedConfidence = 0.95;
    private readonly Dictionary<Figure, double> slopes;
    private readonly Dictionary<Figure, StepOutcome> owners;
    private readonly IReadOnlyList<Figure> lineage;
    private readonly Dictionary<string, Text> titles;
    private readonly bool widened;
    private readonly bool hasPlainRanges;

    /// <param name="result">The figure whose accuracy is wanted.</param>
    /// <param name="steps">The steps that it may come from.</param>
    /// <param name="stated">Every input of the case that was given an error.</param>
    internal Accuracy(Figure result, IReadOnlyList<StepOutcome> steps, IReadOnlyList<Figure> stated)
    {
        Result = result;
        lineage = result.Lineage();
        slopes = Slopes.Of(lineage);
        titles = steps.ToDictionary(step => step.Step, step => step.Title);
        owners = OwnersOf(steps);

        StepOutcome[] bounded = [.. steps.Where(step => step.Interval is not null && Moves(step.Estimate))];
        Figure[] uncertain = [.. lineage.Where(figure => figure.Origin?.Margin is not null && Moves(figure))];
        double[] levels = [.. bounded.Select(LevelOf).Concat(uncertain.Select(_ => StatedConfidence)).Distinct()];
        var level = levels.DefaultIfEmpty(StatedConfidence).Max();
        widened = levels.Length > 1;
        hasPlainRanges = uncertain.Length > 0 || bounded.Any(step => step.Interval!.Confidence is null);

        ErrorSource[] sources =
        [
            .. bounded.Select(step => SourceOf(step, level)),
            .. uncertain.Select(input => SourceOf(input, level)),
        ];
        Sources = RankedByShare(sources);
        Unreached = [.. stated.Where(input => !Moves(input))];
        Solved =
        [
            .. steps
                .Where(step => step.Interval is null)
                .SelectMany(step => step.Figures)
                .Where(figure => figure.Origin is { Kind: OriginKind.Solver } && Moves(figure)),
        ];

        var error = sources.Aggregate(default(Margin), (total, source) => total.With(source.Effect));
        if (sources.Length == 0 || !double.IsFinite(Math.Abs(result.Value) + error.Half * 2))
            return;
        Error = error;
        var isStatistical = bounded.Any(step => step.Interval!.Confidence is not null);
        if (sources.Length == 1 && bounded is [var only] && only.Value == result)
            Interval = only.Interval;
        else
            Interval = Around(error, isStatistical ? level : null);
    }

    /// <summary>The figure that this is about, before any rounding.</summary>
    public Figure Result { get; }

    /// <summary>Null where no input has an error and no step an interval.</summary>
    public Margin? Error { get; }

    /// <summary>
    /// The result less and plus its error. It has a confidence only where a statistical interval went into it.
    /// </summary>
    public Interval? Interval { get; }

    /// <summary>Half the interval as a share of the result.</summary>
    public double? RelativeError =>
        Error?.Half / Math.Abs(Result.Value) is { } share && double.IsFinite(share) ? share : null;

    /// <summary>The place of the last reliable digit: 100 for an error of 340.</summary>
    public double? ReliableStep =>
        Error is { Half: > 0 } error ? Math.Pow(10, Math.Floor(Math.Log10(error.Half))) : null;

    /// <summary>What the error is made of, largest first.</summary>
    public IReadOnlyList<ErrorSource> Sources { get; }

    /// <summary>
    /// The inputs by how far a hundredth of each moves the result. Dates and calendar years have no hundredth and are
    /// left out.
    /// </summary>
    public IReadOnlyList<Influence> Influences =>
        field ??= [
            .. lineage
                .Where(figure => figure is { IsGiven: true, Origin.Kind: not OriginKind.Solver } && !IsCalendar(figure))
                .Select(input => new Influence(NameOf(input), input, OwnerOf(input), slopes.GetValueOrDefault(input)))
                .Where(influence =>
                    double.IsFinite(influence.PerPercent)
                    && Math.Abs(influence.PerPercent) > Math.Abs(Result.Value) * 1e-12
                )
                .OrderByDescending(influence => (float)Math.Abs(influence.PerPercent)),
        ];

    /// <summary>
    /// Inputs whose stated error no formula carries to the result: they feed a solver, a choice, a check or an unused
    /// step.
    /// </summary>
    public IReadOnlyList<Figure> Unreached { get; }

    /// <summary>
    /// What solvers found in steps that give no interval. These figures, and the data behind them, are taken as exact.
    /// </summary>
    public IReadOnlyList<Figure> Solved { get; }

    /// <summary>The first step that uses each input.</summary>
    private static Dictionary<Figure, StepOutcome> OwnersOf(IReadOnlyList<StepOutcome> steps)
    {
        Dictionary<Figure, StepOutcome> owners = [];
        foreach (var step in steps)
        {
            foreach (var figure in step.Figures.Where(figure => figure.Origin is not null))
                owners.TryAdd(figure, step);
        }
        return owners;
    }

    /// <summary>The sources with their shares of the variance, largest first.</summary>
    private static ErrorSource[] RankedByShare(ErrorSource[] sources)
    {
        var whole = sources.Aggregate(0.0, (total, source) => double.Hypot(total, source.Effect.Half));
        var shared = sources.Select(source =>
            source with
            {
                Share = whole > 0 ? Math.Pow(source.Effect.Half / whole, 2) : 0,
            }
        );
        return [.. shared.OrderByDescending(source => source.Share)];
    }

    private static bool IsCalendar(Figure input) =>
        input.Unit == Unit.Date || input.Origin?.Meaning == Meaning.PointInTime;

    private static double LevelOf(StepOutcome step) => step.Interval!.Confidence ?? StatedConfidence;

    private static Margin Widened(Margin margin, double from, double to) =>
        from == to ? margin : margin.Times(Normal.InvCDF(0, 1, (1 + to) / 2) / Normal.InvCDF(0, 1, (1 + from) / 2));

    // An input that is a whole step goes by that step's heading.
    private Text NameOf(Figure input) =>
        owners.GetValueOrDefault(input) is { } step && step.Estimate == input ? step.Title
        : input.Label is { Number: { } index } label ? Text.Join(" ", [label.Name, Text.Plain(index)])
        : input.Label?.Name ?? Text.Empty;

    private bool Moves(Figure figure) => slopes.GetValueOrDefault(figure) != 0;

    private string? OwnerOf(Figure input) =>
        input.Origin?.Place?.Key?.Split('.') is ["subject" or "rates", _, ..]
            ? null
            : owners.GetValueOrDefault(input)?.Step;

    private ErrorSource SourceOf(Figure input, double level)
    {
        var margin = Widened(input.Origin!.Margin!.Value, StatedConfidence, level);
        return new(NameOf(input), input, OwnerOf(input), margin, margin.Times(slopes[input]));
    }

    private ErrorSource SourceOf(StepOutcome step, double level)
    {
        var value = step.Value.Value;
        var interval = step.Interval!;
        var margin = Widened(
            new(Math.Max(0, value - interval.Low.Value), Math.Max(0, interval.High.Value - value)),
            LevelOf(step),
            level
        );
        return new(
            TextBook.Common["accuracy-own-interval", step.Title, interval.Name],
            step.Value,
            step.Step,
            margin,
            margin.Times(slopes[step.Estimate])
        )
        {
            Kind = interval.Kind,
        };
    }

    private IntervalKind KindOf(IntervalKind[] kinds)
    {
        if (kinds is [IntervalKind.Stated])
            return IntervalKind.Stated;
        if (Sources is not [var only])
            return IntervalKind.Combined;

        // A mere reference to a step has that step's own interval.
        return Result.Renamings().Contains(only.Figure) ? only.Kind : IntervalKind.Carried;
    }

    private Interval Around(Margin error, double? confidence)
    {
        IntervalKind[] kinds = [.. Sources.Select(source => source.Kind).Distinct().Order()];
        var kind = KindOf(kinds);
        return new(
            (Result - Found("accuracy-below", error.Below)).Named(Called("accuracy-low"), Result.Unit),
            (Result + Found("accuracy-above", error.Above)).Named(Called("accuracy-high"), Result.Unit),
            confidence
        )
        {
            Kind = kind,
            MadeOf = kind is IntervalKind.Carried or IntervalKind.Combined ? kinds : [],
        };

        Figure Found(string key, double value) =>
            Figure.Leaf(
                value,
                Result.Unit,
                Called(key),
                new(OriginKind.Solver, Source: TextBook.Common["accuracy-solver"])
            );
        static Label Called(string key) => new(key, TextBook.Common[key], TextBook.Common.Symbol(key));
    }
}
