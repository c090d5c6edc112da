using Otsenka.Cases;
using Otsenka.Reports.Checks;
using Otsenka.Wording;

namespace Otsenka.Reports;

/// <summary>
/// What a report must hold under a profile, and the faults that reviewers often find. It claims no compliance with any
/// standard.
/// </summary>
public sealed record Checklist(ReportProfile Profile, IReadOnlyList<ChecklistItem> Items, IReadOnlyList<Notice> Faults)
{
    public IEnumerable<ChecklistItem> Missing => Items.Where(item => !item.IsPresent);

    /// <summary>A report is a draft while anything is missing. A fault only warns.</summary>
    public bool IsDraft => Missing.Any();

    public static Checklist Of(Valuation valuation) =>
        new(valuation.Report.Profile, [.. Requirements.Of(valuation)], [.. KnownFaults.In(valuation)]);
}

/// <summary>One thing that a report must hold.</summary>
/// <param name="Key">Where the case supplies it, such as <c>assignment.client</c>.</param>
/// <param name="Title">Its name for a reader.</param>
/// <param name="IsPresent">Whether the case supplies it.</param>
/// <param name="Detail">What exactly is lacking, where the title does not tell.</param>
public sealed record ChecklistItem(string Key, Text Title, bool IsPresent, Text? Detail = null) : IReadable
{
    public Text ToText() =>
        Detail is null ? Text.Join(" ", [Title, Text.Plain($"({Key})")]) : Text.Join(": ", [Title, Detail]);
}
