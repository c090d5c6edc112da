using System.Collections.ObjectModel;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization;
using Otsenka.Cases.Running;
using Otsenka.Figures;
using Otsenka.Methods;
using Otsenka.Tables;
using Otsenka.Wording;

namespace Otsenka.Cases;

/// <summary>A case that has been run.</summary>
[JsonConverter(typeof(ResultConverter<Valuation>))]
public sealed class Valuation : IJsonResult
{
    private readonly IReadOnlyList<Figure> uncertain;
    private readonly Figure? roundTo;

    internal Valuation(
        CaseHead head,
        Circumstances circumstances,
        IReadOnlyList<StepResult> steps,
        StepResult concluding,
        IReadOnlyList<Figure> uncertain
    )
    {
        this.uncertain = uncertain;
        roundTo = head.RoundTo;
        Title = head.Title;
        Assignment = head.Assignment;
        Circumstances = circumstances;
        Steps = steps;
        Concluding = concluding;
        Conclusion = Rounded(concluding.Value, new("conclusion", TextBook.Common["rounded-conclusion"]));
    }

    public string? Title { get; }

    public Assignment? Assignment { get; }

    public ReportSettings Report { get; internal init; } = new();

    /// <summary>The tables that were read from files, by the paths that the case gives.</summary>
    public IReadOnlyList<string> Files { get; internal init; } = [];

    internal IReadOnlyCollection<TableReading> Readings { get; init; } = [];

    /// <summary>What was read from each of <see cref="Files"/>.</summary>
    internal IReadOnlyList<(string Path, Table Table)> Tables { get; init; } = [];

    public Circumstances Circumstances { get; }

    public IReadOnlyList<StepResult> Steps { get; }

    /// <summary>The concluding step's result, rounded as <c>round-to</c> says.</summary>
    public Figure Conclusion { get; }

    /// <summary>The step that the case names as its <c>conclusion</c>, or else the last.</summary>
    internal StepResult Concluding { get; }

    /// <summary>The results that <see cref="ReportSettings.AlsoState"/> names.</summary>
    public IReadOnlyList<Figure> AlsoStated { get; internal init; } = [];

    /// <summary>The results that answer each of <see cref="Assignment.Questions"/>.</summary>
    internal IReadOnlyList<IReadOnlyList<Figure>> Answered { get; init; } = [];

    /// <summary>What the conclusion means, as its step has it or else as the assignment states it.</summary>
    public ValueBasis Basis =>
        Conclusion.Unit.IsMoney ? Concluding.Basis.Or(new(Assignment?.KindOfValue, Assignment?.Premise)) : default;

    /// <summary>
    /// The error of the unrounded conclusion, and the inputs that move it most. It is worked out on first use.
    /// </summary>
    public Accuracy Accuracy => field ??= new(Concluding.Value, [.. Steps.Select(step => step.Outcome)], uncertain);

    /// <summary>
    /// Bounds on the conclusion, from the errors of inputs and the intervals of all steps; null where there are none.
    /// </summary>
    public Interval? Interval =>
        uncertain.Count == 0 && Steps.All(step => step == Concluding || step.Sheet.Interval is null)
            ? Concluding.Sheet.Interval
            : Accuracy.Interval;

    /// <summary>
    /// Whether the conclusion includes VAT: as its amounts have it, or else as the assignment states. Null where that
    /// is not known, or amounts of both kinds went into it.
    /// </summary>
    public bool? WithVat => Conclusion.WithVat(Assignment?.VatIncluded);

    public IReadOnlyList<Notice> Warnings => [.. Steps.SelectMany(step => step.Warnings), .. OwnWarnings];

    /// <summary>The warnings that belong to no step's calculation.</summary>
    internal IReadOnlyList<Notice> OwnWarnings { get; set; } = [];

    /// <summary>"Including VAT" or "excluding VAT", where either can be claimed.</summary>
    internal Text? VatNote =>
        WithVat is { } included ? TextBook.Common[included ? "basis-with-vat" : "basis-without-vat"] : null;

    /// <summary>An amount rounded as <c>round-to</c> says. Anything else is left as it is.</summary>
    internal Figure Rounded(Figure result, Label label) =>
        roundTo is { } step && result.Unit.IsMoney ? (Figure.Round(result / step) * step).Named(label) : result;

    JsonNode IJsonResult.ToJson(Language language) => ValuationJson.ToJson(this, language);
}

/// <summary>One step of a case that has been run.</summary>
[JsonConverter(typeof(ResultConverter<StepResult>))]
public sealed class StepResult : IJsonResult
{
    private ValueBasis? basis;

    internal StepResult(string name, StepHead head, MethodEntry entry, Method inputs, Worksheet sheet, Figure value)
    {
        Name = name;
        Head = head;
        Entry = entry;
        Inputs = inputs;
        Sheet = sheet;
        Value = value;
    }

    public string Name { get; }

    public StepHead Head { get; }

    public MethodEntry Entry { get; }

    /// <summary>
    /// The method with its inputs as they were bound; read them through <see cref="MethodEntry.Inputs"/>.
    /// </summary>
    public Method Inputs { get; }

    public Worksheet Sheet { get; }

    public Figure Value { get; }

    /// <summary>
    /// What an amount means: as the step states, as its method declares, as is usual for its topic, or as the steps it
    /// builds on.
    /// </summary>
    public ValueBasis Basis => basis ??= Value.Unit.IsMoney ? Sheet.Basis.Or(UsualBasis).Or(InheritedBasis) : default;

    public Text Title => Head.Caption is { } caption ? Text.Plain(caption) : Entry.Title;

    /// <summary>The named figures that later steps may refer to as <c>=step.output</c>.</summary>
    public IReadOnlyDictionary<string, Figure> Outputs => Sheet.Outputs;

    public IEnumerable<Notice> Warnings =>
        WarningAnswers
            .Apply(WarningAnswers.Apply(Sheet.Warnings, Head.Answers), AnswersOfCase)
            .Select(warning => warning with { Step = Name });

    /// <summary>The answers that the case gives for all its steps.</summary>
    internal IReadOnlyDictionary<string, string> AnswersOfCase { get; init; } =
        ReadOnlyDictionary<string, string>.Empty;

    internal StepOutcome Outcome => new(Name, Title, Value, Sheet.Interval);

    // A conclusion stands above the approaches that it weighs.
    private ValueBasis InheritedBasis =>
        !Sheet.InheritsKind ? ValueBasis.Behind(Value) with { Kind = null }
        : Entry.Topic == Topic.Conclusion ? ValueBasis.Behind(Value) with { Approach = null }
        : ValueBasis.Behind(Value);

    // A cost is a market value only once it is depreciated.
    private ValueBasis UsualBasis =>
        Entry.Topic switch
        {
            Topic.Comparison => new(KindOfValue.Market, Approach: Approach.Comparison),
            Topic.Income => new(Approach: Approach.Income),
            Topic.Cost or Topic.AgeCurves => new(
                (Value.Allows & Allowance.MarketDepreciation) == 0 ? null : KindOfValue.Market,
                Approach: Approach.Cost
            ),
            _ => default,
        };

    JsonNode IJsonResult.ToJson(Language language) => ValuationJson.ToJson(this);
}
