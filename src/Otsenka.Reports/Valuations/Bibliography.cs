using Otsenka.Cases;
using Otsenka.Methods;
using Otsenka.Reports.Layout;
using Otsenka.Wording;

namespace Otsenka.Reports.Valuations;

/// <summary>What the signed text cites: the appraiser's methodologies, then the works behind the other steps.</summary>
internal sealed class Bibliography(IReadOnlyList<StepResult> steps)
{
    private readonly List<string> methodologies = [.. steps.Select(MethodologyOf).OfType<string>().Distinct()];
    private readonly List<Work> works = [.. steps.SelectMany(WorksCitedBy).Distinct()];

    /// <summary>The list of literature, in the order of the numbers that the steps cite.</summary>
    public IReadOnlyList<Text> Entries =>
        [.. methodologies.Select(name => Text.Plain(name + ".")), .. works.Select(work => Texts.Term(work))];

    private static TextBook Texts => Document.Texts;

    /// <summary>The sentence that says where the step's method comes from; null where nothing may be cited.</summary>
    public Text? Cite(StepResult step)
    {
        if (MethodologyOf(step) is { } methodology)
            return Texts["methodology-followed", Text.Plain(methodology), Mark(methodologies.IndexOf(methodology))];
        var cited = WorksCitedBy(step);
        if (cited.Count == 0)
            return null;
        var marks = Text.Of(cited.Select(work => Mark(methodologies.Count + works.IndexOf(work))));
        if (step.Entry.Inferred is not null)
            return Texts["method-outlined", marks, step.Entry.Cited];
        return step.Entry.Section is { } section
            ? Texts["method-section", marks, section]
            : Texts["method-source", marks];
    }

    private static string Mark(int index) => $"[{index + 1}]";

    private static string? MethodologyOf(StepResult step) =>
        step.Head.Methodology?.Trim().TrimEnd('.') is { Length: > 0 } name ? name : null;

    // A work is not cited for a method that is inferred from it, unless the method says what the work does print.
    private static IReadOnlyList<Work> WorksCitedBy(StepResult step) =>
        MethodologyOf(step) is not null || step.Entry is { Inferred: not null, Cited: null } ? [] : step.Entry.Works;
}
