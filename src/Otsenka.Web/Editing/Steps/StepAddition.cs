using Otsenka.Cases;
using Otsenka.Figures;
using Otsenka.Files.Cases.Editing;

namespace Otsenka.Web.Editing;

/// <summary>Puts a new step where it belongs, and wires it to those around it.</summary>
internal static class StepAddition
{
    private static readonly string[] MarketValueInputs = ["market-value", "undamaged-value"];

    public static StepChange Add(CaseText text, MethodEntry method)
    {
        var name = text.FreeStep(method.Id).Key;
        var added = text.Put(Spot.Steps.Named(name), Nodes.Of(("method", Nodes.Of(method.Id))));
        var change = Joined(text, new StepChange(added, name, []).Then(added, "step-added", method.Title));
        if (
            StepRole.Of(method).Approach is null
            && method.Id != Wiring.Reconciliation
            && !TakesMarketValue(added, name)
        )
            change = AsInput(change);
        return TakingInputs(change).NotingConclusion(text);
    }

    /// <summary>Adds a step of a job, whose steps come in their order and name their own inputs.</summary>
    public static StepChange Append(CaseText text, string name, Mapping step) =>
        Joined(text, new(text.Put(Spot.Steps.Named(name), step), name, []));

    private static StepChange Joined(CaseText before, StepChange change) =>
        change.Text.MethodOf(change.Step)!.Id == Wiring.Reconciliation ? AsReconciliation(before, change)
        : change.Text.RoleOf(change.Step)!.Approach is { } approach ? AsApproach(before, change, approach)
        : OnMarketValue(before, change);

    private static StepChange AsApproach(CaseText before, StepChange change, Approach approach)
    {
        var text = change.Text.Remove(Spot.Root.At("assignment").At("omitted").At(Names.Kebab($"{approach}")));
        if (before.Reconciling() is { } reconciling && !new Reconciled(before, reconciling).IsInFile)
            return change.Then(
                new Reconciled(text.MovedBefore(reconciling), reconciling).With(change.Step),
                "step-reconciled"
            );
        if (before.MarketValue() is not { } value)
            return AsMarketValue(before, change with { Text = text });

        text = text.MovedBefore(After(before, value));
        if (before.ApproachOf(value) == approach)
            return change with { Text = text };
        var name = text.FreeStep(Wiring.Reconciliation);
        var weighed = text.Put(name, Nodes.Of(("method", Nodes.Of(Wiring.Reconciliation))));
        return Reconciling(before, change.Then(weighed, "reconciliation-added"), name.Key, [value, change.Step]);
    }

    private static StepChange AsReconciliation(CaseText before, StepChange change)
    {
        // Of a value and its later adjustments, the last one is the approach's result.
        var values = before.StepNames().FindAll(step => before.ApproachOf(step) is not null);
        var results = values.FindAll(step => !values.Exists(later => before.Uses(later, step)));
        return results is [] || before.Reconciling() is not null
            ? change
            : Reconciling(before, change, change.Step, results);
    }

    // The last step, a new reconciliation, takes over from the step that gave the market value.
    private static StepChange Reconciling(CaseText before, StepChange change, string name, List<string> results)
    {
        var text = change.Text.MovedBefore(After(change.Text, results[^1]));
        var later = text.StepNames().SkipWhile(step => step != name).Skip(1).ToList();
        var value = before.MarketValue();
        var takers = StepReference
            .In(text)
            .Where(reference => reference.Spot.Path is not ["steps", var step, ..] || later.Contains(step))
            .Where(reference => text.Written(reference.Spot).TrimStart('=') == value)
            .ToList();
        text = takers.Aggregate(text, (edited, taker) =>
            edited.Type(taker.Spot, taker.Spot == Wiring.Conclusion ? name : $"={name}")
        );

        // The reasons for leaving approaches out belong to the reconciliation once there is one.
        var omitted = Spot.Root.At("assignment").At("omitted");
        if (text.Root.Find(omitted.Path) is Mapping reasons)
            text = text.Remove(omitted).Put(Spot.Steps.Named(name).At("omitted"), reasons);
        text = results.Aggregate(text, (edited, result) => new Reconciled(edited, name).With(result));
        return takers is [] ? change with { Text = text } : change.Then(text, "reconciled-value-taken");
    }

    // Steps that have lost their market value take the new one.
    private static StepChange AsMarketValue(CaseText before, StepChange change)
    {
        var value = change.Step;
        var takers = before.StepNames().FindAll(step => TakesMarketValue(before, step));
        change = change with { Text = change.Text.MovedBefore(takers.FirstOrDefault()) };
        foreach (
            var input in takers
                .SelectMany(step => Inputs(before, step, MarketValueInputs))
                .Where(input => before.IsBlank(input.Spot))
        )
            change = Wired(change, value, input);
        var isAlsoStated = before
            .At(Wiring.AlsoStated)
            .Exists(item => (item.Value as Scalar)?.Text.TrimStart('=') == before.Concluding());
        return isAlsoStated ? change with { Text = change.Text.Type(Wiring.Conclusion, value) } : change;
    }

    // A liquidation value is stated beside the market value, unless it is what the assignment asks for.
    private static StepChange OnMarketValue(CaseText before, StepChange change)
    {
        if (before.MarketValue() is not { } value)
            return change;
        foreach (var input in Inputs(change.Text, change.Step, MarketValueInputs))
            change = Wired(change, value, input);
        var text = change.Text;
        if (text.RoleOf(change.Step)!.Kind != KindOfValue.Liquidation)
            return TakesMarketValue(text, change.Step) && Taker(change) is not null ? AsInput(change) : change;

        var isAsked = text.Written(Spot.Root.At("assignment").At("kind-of-value")) == "liquidation";
        var beside = isAsked ? value : change.Step;
        if (!StepReference.Under(text, Wiring.AlsoStated).Any(stated => stated.Step == beside))
            text = text.Put(
                Wiring.AlsoStated.Item(CountOf(text.Root.Find(Wiring.AlsoStated.Path)) + 1),
                Nodes.Of($"={beside}")
            );
        return change.Then(
            text.Type(Wiring.Conclusion, isAsked ? "" : before.Concluding()!),
            "also-stated",
            text.TitleOf(beside)
        );

        static int CountOf(Node? list) =>
            list is Sequence items ? items.Items.Count
            : Wiring.IsBlank(list) ? 0
            : 1;
    }

    // A step that gives an input goes before the step that takes it; any other keeps the conclusion where it is.
    private static StepChange AsInput(StepChange change)
    {
        if (Taker(change) is not { } input)
            return change.Text.RoleOf(change.Step)!.Kind is null
                ? change with
                {
                    Text = change.Text.MovedBefore(change.Text.Reconciling()),
                }
                : change;
        var taker = input.Spot.Parent!.Key;
        change = change with { Text = change.Text.MovedBefore(taker) };
        return change.Text.IsBlank(input.Spot)
            ? Wired(change, change.Step, input)
            : change.Then(change.Text, "step-not-wired", input.Field.Label.Name, change.Text.TitleOf(taker));
    }

    private static Input? Taker(StepChange change) =>
        change
            .Text.RoleOf(change.Step)!
            .Serves.SelectMany(key =>
                change
                    .Text.StepNames()
                    .Where(step => step != change.Step)
                    .SelectMany(step => Inputs(change.Text, step, [key]))
            )
            .Where(input => change.Text.RoleOf(input.Spot.Parent!.Key)!.Kind is not null)
            .OrderBy(input => !change.Text.IsBlank(input.Spot))
            .FirstOrDefault();

    // Earlier results that nothing uses yet go into the inputs that they are for.
    private static StepChange TakingInputs(StepChange change)
    {
        var used = StepReference.In(change.Text).Select(reference => reference.Step).ToHashSet();
        foreach (var earlier in change.Text.StepNames().TakeWhile(step => step != change.Step).Except(used))
        {
            var inputs = Inputs(change.Text, change.Step, change.Text.RoleOf(earlier)?.Serves ?? []);
            if (inputs.Find(input => change.Text.IsBlank(input.Spot)) is { } blank)
                change = Wired(change, earlier, blank);
        }
        return change;
    }

    private static StepChange Wired(StepChange change, string source, Input input) =>
        change.Then(
            change.Text.Type(input.Spot, $"={source}"),
            "step-wired",
            input.Field.Label.Name,
            change.Text.TitleOf(input.Spot.Parent!.Key),
            change.Text.TitleOf(source)
        );

    private static bool TakesMarketValue(CaseText text, string step) => Inputs(text, step, MarketValueInputs) is not [];

    private static List<Input> Inputs(CaseText text, string step, string[] keys) =>
        [
            .. from field in text.MethodOf(step)?.Inputs ?? []
            where field.Shape.Kind == ShapeKind.Figure && keys.Contains(field.Key)
            select new Input(Spot.Steps.Named(step).At(field.Key), field),
        ];

    private static string? After(CaseText text, string step) =>
        text.StepNames().SkipWhile(name => name != step).ElementAtOrDefault(1);

    private sealed record Input(Spot Spot, Field Field);
}
