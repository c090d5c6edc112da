using System.ComponentModel;
using Otsenka.Figures;
using Otsenka.Methods;

namespace Otsenka.Cases;

/// <summary>The top level of a case.</summary>
internal sealed record CaseHead
{
    [Number(Min = 1)]
    public required int Format { get; init; }

    public string? Title { get; init; }

    public required DateOnly Date { get; init; }

    public required string Currency { get; init; }

    public Characteristics Subject { get; init; } = Characteristics.None;

    public Assignment? Assignment { get; init; }

    public ReportSettings? Report { get; init; }

    public RateTable? Rates { get; init; }

    [Positive]
    public Figure? RoundTo { get; init; }

    /// <summary>The step whose result is the conclusion, where that is not the last.</summary>
    public string? Conclusion { get; init; }

    public required Node Steps { get; init; }
}

/// <summary>The keys that any step may have beside its method's inputs.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed record StepHead
{
    public required string Method { get; init; }

    /// <summary>The step's heading in the report.</summary>
    public string? Caption { get; init; }

    /// <summary>The appraiser's reasoning, for the report.</summary>
    public string? Comment { get; init; }

    /// <summary>The methodology that the appraiser follows, cited in place of the method's literature.</summary>
    public string? Methodology { get; init; }

    /// <summary>Why the step deducts what its input already allows for. Without a reason that is refused.</summary>
    public string? DeductAgain { get; init; }

    /// <summary>The reason that answers a warning of this step, by its code. The report prints it instead.</summary>
    public IReadOnlyDictionary<string, string> Answers { get; init; } = new Dictionary<string, string>();

    /// <summary>The kind of value of the result, where it is not what the method gives.</summary>
    public KindOfValue? KindOfValue { get; init; }

    public Premise? Premise { get; init; }

    public Approach? Approach { get; init; }
}
