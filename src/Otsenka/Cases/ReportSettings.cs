namespace Otsenka.Cases;

/// <summary>How the report of a case is made.</summary>
public sealed record ReportSettings
{
    public ReportForm Form { get; init; }

    public ReportProfile Profile { get; init; }

    /// <summary>Other results to state beside the conclusion, each as <c>=step</c> or <c>=step.output</c>.</summary>
    public IReadOnlyList<string> AlsoState { get; init; } = [];

    /// <summary>Whether every amount that the report states as an answer is rounded as the conclusion is.</summary>
    public bool RoundAll { get; init; }

    /// <summary>Whether the statistics of samples and the budget of errors are appended.</summary>
    public bool Statistics { get; init; }

    /// <summary>Whether the assignment is appended as a form for both parties to sign.</summary>
    public bool AppendAssignment { get; init; }

    /// <summary>The reason that answers a warning, by its code, in any step or in the case as a whole.</summary>
    public IReadOnlyDictionary<string, string> Answers { get; init; } = new Dictionary<string, string>();

    /// <summary>A firm's DOCX beside the case, whose placeholders a Word report fills.</summary>
    public string? Template { get; init; }

    /// <summary>Whether the case and its tables travel inside the report, so that it can be verified.</summary>
    public bool Embed { get; init; } = true;
}

public enum ReportForm
{
    Full,

    /// <summary>An expert's opinion: question, examination, answer.</summary>
    Forensic,
}

/// <summary>The list of contents that a report is checked against.</summary>
public enum ReportProfile
{
    General,
    FsoVi,
    Ivs106,
}
