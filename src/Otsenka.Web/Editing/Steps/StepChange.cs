using Otsenka.Files.Cases.Editing;

namespace Otsenka.Web.Editing;

/// <summary>A case once a step has been added or removed, and what the appraiser is told of all that changed with it.</summary>
internal sealed record StepChange(CaseText Text, string Step, IReadOnlyList<Text> Notes)
{
    public StepChange Then(CaseText text, string note, params object?[] arguments) =>
        new(text, Step, [.. Notes, Workbench.Texts[note, arguments]]);

    /// <summary>Says so where another step than in <paramref name="before"/> now concludes.</summary>
    public StepChange NotingConclusion(CaseText before) =>
        Text.Concluding() is { } now && now != before.Concluding()
            ? Then(Text, "conclusion-moved", Text.TitleOf(now))
            : this;
}
