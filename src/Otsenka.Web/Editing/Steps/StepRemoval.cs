using Otsenka.Cases;
using Otsenka.Files.Cases.Editing;

namespace Otsenka.Web.Editing;

/// <summary>Takes a step away, and mends each place that referred to it.</summary>
internal static class StepRemoval
{
    public static StepChange Remove(CaseText before, string step)
    {
        var title = before.TitleOf(step);
        var change = new StepChange(before, step, []).Then(
            before.Remove(Spot.Steps.Named(step)),
            "step-removed",
            title
        );
        var heir = HeirOf(before, step);

        // From the end, so that taking an item out of a list does not renumber those that are still to be mended.
        foreach (var reference in StepReference.In(before).Where(reference => reference.Step == step).Reverse())
        {
            if (!Spot.Steps.Named(step).Covers(reference.Spot.Dotted))
                change = Mended(change, reference, before.Written(reference.Spot).TrimStart('=') == step ? heir : null);
        }
        var text = change.Text;
        var used = StepReference.In(text).Select(reference => reference.Step).ToHashSet();
        foreach (
            var idle in text.StepNames()
                .Where(other => before.Uses(step, other) && !used.Contains(other) && other != text.Concluding())
        )
            change = change.Then(text, "step-idle", text.TitleOf(idle));
        return change.NotingConclusion(before);
    }

    // A reconciliation of one result passes its part on to that result.
    private static string? HeirOf(CaseText text, string step) =>
        text.Reconciling() == step && new Reconciled(text, step) is { Rows: [var only] } weighed
            ? weighed.StepOf(only)
            : null;

    private static StepChange Mended(StepChange change, StepReference reference, string? heir)
    {
        var text = change.Text;
        var spot = reference.Spot;
        if (spot == Wiring.Conclusion)
            return change with { Text = text.Type(spot, heir ?? "") };
        if (spot.Path is not ["steps", var taker, .. var keys])
            return heir is not null ? change with { Text = text.Type(spot, $"={heir}") }
                : spot.Path is ["assignment", "questions", var number, ..]
                    ? Once(change, text.Remove(spot), "question-unanswered", number)
                : Once(change, text.Remove(spot), "no-longer-stated");

        var input = LabelOf(text.MethodOf(taker), keys);
        if (!reference.IsAlone)
            return change.Then(text, "formula-orphaned", input, text.TitleOf(taker));
        if (heir is not null)
            return change.Then(
                text.Type(spot, $"={heir}"),
                "step-wired",
                input,
                text.TitleOf(taker),
                text.TitleOf(heir)
            );
        if (text.MethodOf(taker)?.Id == Wiring.Reconciliation && keys is ["results", var row, "value", ..])
            return change.Then(text.Remove(Spot.Steps.Named(taker).At("results").Named(row)), "no-longer-reconciled");

        // An item of a list keeps its place, since the others may belong to comparables by their order.
        return change.Then(text.Type(spot, ""), "input-cleared", input, text.TitleOf(taker));
    }

    private static StepChange Once(StepChange change, CaseText text, string note, params object?[] arguments)
    {
        var told = change.Then(text, note, arguments);
        return told with { Notes = [.. told.Notes.DistinctBy(said => said.In(Language.English))] };
    }

    private static Text LabelOf(MethodEntry? method, string[] keys) =>
        method?.Inputs.FirstOrDefault(input => input.Key == keys[0])?.Label.Name ?? Text.Plain(keys[0]);
}
