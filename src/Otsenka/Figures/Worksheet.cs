using System.Diagnostics.CodeAnalysis;
using Otsenka.Wording;

namespace Otsenka.Figures;

/// <summary>What all steps of a case share.</summary>
public sealed record Circumstances(DateOnly Date, string Currency, Characteristics Subject, ExchangeRates Rates)
{
    /// <summary>The date of valuation as a figure.</summary>
    public Figure Day { get; } =
        Figure.Leaf(
            Date,
            new("date", TextBook.Common["valuation-date"]),
            new(OriginKind.Input, new(null, Key: "date"))
        );

    public Unit Money { get; } = Rates.UnitOf(Currency);

    /// <summary>A currency, named so that it cannot be taken for another of this case. By default its own.</summary>
    internal Unit MoneyIn(string? currency) =>
        currency is null ? Money : Unit.Money(currency) with { IsAmongRoubles = Money.IsAmongRoubles };
}

/// <summary>Where a method shows its work. Every key names an entry of the method's texts.</summary>
public sealed class Worksheet
{
    private readonly List<Exhibit> exhibits = [];
    private readonly List<Notice> warnings = [];
    private readonly OrderedDictionary<string, Figure> outputs = [];
    private readonly Func<string?, Place?> locate;
    private string? reasonToDeductAgain;

    internal Worksheet(Circumstances circumstances, TextBook texts, Func<string?, Place?> locate)
    {
        Case = circumstances;
        Texts = texts;
        this.locate = locate;
    }

    public Circumstances Case { get; }

    public TextBook Texts { get; internal set; }

    /// <summary>Bounds on the result, where the method knows them.</summary>
    public Interval? Interval { get; set; }

    /// <summary>What the step states of its result, and then what its method has declared.</summary>
    public ValueBasis Basis { get; internal set; }

    public IReadOnlyList<Exhibit> Exhibits => exhibits;

    public IReadOnlyList<Notice> Warnings => warnings;

    public IReadOnlyDictionary<string, Figure> Outputs => outputs;

    /// <summary>False where the result need not be the kind of value that it is made from.</summary>
    internal bool InheritsKind { get; set; } = true;

    /// <summary>What the appraiser calls the step.</summary>
    internal string? Caption { get; set; }

    /// <summary>The number of the comparable that all its figures belong to, where it serves one.</summary>
    internal string? Index { get; init; }

    /// <summary>The steps that have run before this one.</summary>
    internal IEnumerable<StepOutcome> Earlier { get; set; } = [];

    /// <summary>The offers that the step shows.</summary>
    internal List<OfferEvidence> Offers { get; } = [];

    /// <summary>Those of the steps before it.</summary>
    internal IEnumerable<OfferEvidence> EarlierOffers { get; set; } = [];

    /// <summary>True where the step runs for each row of a register, and so describes no market.</summary>
    internal bool IsOfRegister { get; set; }

    /// <summary>The accuracy of an input, from the errors and intervals behind it.</summary>
    internal Accuracy AccuracyOf(Figure input) => new(input, [.. Earlier], []);

    /// <summary>Declares what the result means. What the step states, or was declared before, stands.</summary>
    public void Gives(KindOfValue? kind = null, Premise? premise = null, Approach? approach = null) =>
        Basis = Basis.Or(new(kind, premise, approach));

    /// <summary>Names a figure and shows it with its formula.</summary>
    public Figure Show(string key, Figure figure, Unit? unit = null, object? index = null) =>
        Show(Name(key, figure, unit, index));

    /// <summary>Shows a figure that has a name already.</summary>
    public Figure Show(Figure named)
    {
        exhibits.Add(new Line(named));
        return named;
    }

    /// <summary>
    /// Names a figure, as for a cell of a grid. With no <paramref name="index"/> it is also an output of the step.
    /// </summary>
    public Figure Name(string key, Figure figure, Unit? unit = null, object? index = null) =>
        Keep(figure.Named(Label(key, index), unit));

    /// <summary>Names a number that <paramref name="solver"/> found.</summary>
    public Figure Solved(string key, double value, Unit unit, Text solver, object? index = null) =>
        Keep(Figure.Leaf(value, unit, Label(key, index), new(OriginKind.Solver, Source: solver)));

    /// <summary>Makes one of several like figures an output of the step, under a key of its own.</summary>
    internal Figure Output(string key, Figure named) => outputs[key] = named;

    /// <summary>The date given in an input, as a figure.</summary>
    public Figure Day(string input, DateOnly day) =>
        Figure.Leaf(day, Label(Names.Kebab(input)), new(OriginKind.Input, PlaceOf(input)));

    public Label Label(string key, object? index = null) =>
        new(key, Texts[key], Texts.Symbol(key), index?.ToString() ?? Index);

    public void Note(string key, params object?[] arguments) => exhibits.Add(new Note(Texts[key, arguments]));

    /// <summary>Shows a table. Each column is the key of its heading, or a text.</summary>
    public void Grid(string key, IEnumerable<object> columns, IEnumerable<GridRow> rows) =>
        exhibits.Add(
            new Grid(Texts[key], [.. columns.Select(column => column as Text ?? Texts[$"{column}"])], [.. rows])
        );

    public void Add(Exhibit exhibit) => exhibits.Add(exhibit);

    /// <summary>Whatever <paramref name="show"/> shows goes to another part of the report than the step's own.</summary>
    internal void ShowIn(Placing placing, Action show)
    {
        var first = exhibits.Count;
        show();
        for (var i = first; i < exhibits.Count; i++)
            exhibits[i] = exhibits[i] with { Placing = placing };
    }

    /// <summary>Names a figure that the result does not need, and shows it among the statistics.</summary>
    internal Figure ShowStatistic(string key, Figure figure, Unit? unit = null)
    {
        var named = Name(key, figure, unit);
        ShowIn(Placing.Statistics, () => Show(named));
        return named;
    }

    /// <summary>Says that the result is doubtful.</summary>
    public void Warn(string code, params object?[] arguments) => Warn(new Notice(code, Texts[code, arguments]));

    public void Warn(Notice warning) => warnings.Add(warning with { Place = warning.Place ?? locate(null) });

    /// <summary>Warns, unless the step has this warning already.</summary>
    internal void WarnOnce(string code, params object?[] arguments) =>
        WarnIf(!warnings.Exists(warning => warning.Code == code), code, arguments);

    public void WarnIf(bool doubtful, string code, params object?[] arguments)
    {
        if (doubtful)
            Warn(code, arguments);
    }

    /// <summary>
    /// The refusal to throw when <paramref name="input"/>, given with <c>nameof</c>, makes the result meaningless.
    /// </summary>
    public RefusalException Refuse(string code, string input, params object?[] arguments) =>
        Refuse(code, PlaceOf(input), arguments);

    /// <summary>The refusal to throw when the fault lies at <paramref name="place"/>, such as in one row.</summary>
    public RefusalException Refuse(string code, Place? place, params object?[] arguments) =>
        new(Texts, code, place ?? locate(null), arguments);

    public void Require([DoesNotReturnIf(false)] bool condition, string code, string input, params object?[] arguments)
    {
        if (!condition)
            throw Refuse(code, input, arguments);
    }

    public void Require([DoesNotReturnIf(false)] bool condition, string code, Place? place, params object?[] arguments)
    {
        if (!condition)
            throw Refuse(code, place, arguments);
    }

    /// <summary>Shows the step's reason for a second deduction, if it states one.</summary>
    internal void AllowDeductingAgain(string? reason)
    {
        if (string.IsNullOrWhiteSpace(reason))
            return;
        Require(Typed.Flag(reason) is null, "reason-in-words", "DeductAgain");
        reasonToDeductAgain = reason;
        Note("reason-to-deduct-again", reason);
    }

    /// <summary>
    /// Refuses a second deduction of one thing, or only warns of it where the step states its reason.
    /// </summary>
    internal void RequireOnce(bool isFirst, string code, Place? place, params object?[] arguments)
    {
        if (isFirst)
            return;
        var refusal = Refuse(code, place, arguments);
        if (reasonToDeductAgain is null)
            throw refusal;
        WarnOnce("deducted-again", refusal.Notice.Cause, reasonToDeductAgain);
    }

    /// <summary>Where an input, given with <c>nameof</c>, stands in the case.</summary>
    public Place? PlaceOf(string input) => locate(Names.Kebab(input));

    /// <summary>True where a warning has quoted this input, under any of its names.</summary>
    internal bool HasWarnedOf(Figure input) =>
        warnings.Count > 0
        && warnings.Exists(warning =>
            warning.Message.Phrase?.Arguments.OfType<Figure>().Any(figure => figure.Renamings().Contains(input)) == true
        );

    /// <summary>Counts all that went into the result, the outputs and the lines shown as used.</summary>
    internal void MarkResultsRead(Figure result)
    {
        result.MarkRead();
        foreach (var output in outputs.Values)
            output.MarkRead();
        foreach (var line in exhibits.OfType<Line>())
            line.Figure.MarkRead();
        Interval?.Low.MarkRead();
        Interval?.High.MarkRead();
    }

    private Figure Keep(Figure named)
    {
        if (named.Label is { } label && label.Index == Index)
            outputs[label.Key] = named;
        return named;
    }
}
