using Otsenka.Cases;
using Otsenka.Files.Cases.Editing;
using Otsenka.Methods;
using Otsenka.Methods.Conclusion;

namespace Otsenka.Web.Editing;

/// <summary>An input that a step cannot do without, and that is still blank.</summary>
internal sealed record Awaited(Spot Spot, Text Title)
{
    private static readonly Mapping Usual = Job.Read("inputs").Root;

    /// <summary>The inputs that the form of a usual job's method shows first; null for any other method.</summary>
    public static Node? ShownFirst(MethodEntry method) => Usual.Find([method.Id, "shows"]);

    public static IEnumerable<Awaited> In(CaseText text, string step) =>
        text.MethodOf(step) switch
        {
            null => [],
            { Id: Wiring.Reconciliation } => InReconciliation(new(text, step)),
            var method => InStep(text, Spot.Steps.Named(step), method),
        };

    /// <summary>
    /// A refusal of a step that is only unfinished, as a request for its next input. One about something that was
    /// written stays as it is.
    /// </summary>
    public static Notice Instead(Notice refusal, CaseText text)
    {
        var place = refusal.Place?.Key?.Split('.') ?? [];
        var isOfBlank =
            place is ["steps", _] or ["steps", _, "results", _]
            || (place is ["steps", ..] && Wiring.IsBlank(text.Root.Find(place)));
        if (!isOfBlank || refusal.Step is not { } step || In(text, step).FirstOrDefault() is not { } next)
            return refusal;
        var request = TextBook.Common["missing-input", next.Spot.Key, next.Title];
        return new("missing-input", request, refusal.Place! with { Key = next.Spot.Dotted }) { Step = step };
    }

    private static IEnumerable<Awaited> InStep(CaseText text, Spot step, MethodEntry method)
    {
        var usual = (Usual.Find([method.Id, "awaits"])?.Children() ?? []).Select(entry =>
            entry.Value is Sequence any
                ? [.. any.Items.Cast<Scalar>().Select(key => key.Text)]
                : new[] { ((Scalar)entry.Value).Text }
        );
        var required = method
            .Inputs.Where(input => input.IsUsuallyRequired && !input.HasPreset && !input.TakesRest)
            .Select(input => (string[])[input.Key, .. input.RequiredUnless ?? []])
            .Where(keys => !usual.Any(awaited => keys.Contains(awaited[0])));

        // Each is a list of inputs, any one of which will do.
        return usual
            .Concat(required)
            .Select(keys => keys.Select(key => method.Inputs.First(input => input.Key == key)).ToList())
            .Where(any => !any.SelectMany(WaysOf).Any(IsGiven))
            .Select(any => new Awaited(PlaceOf(any[0]), any[0].Label.Name))
            .Distinct();

        // What the subject's form asks for is typed there, once for all the steps.
        Spot PlaceOf(Field input) =>
            input.IsFromSubject && text.Root.Find(["subject", input.Key]) is not null
                ? Spot.Root.At("subject").At(input.Key)
                : step.At(input.Key);

        IEnumerable<Field> WaysOf(Field input) =>
            input.OneWayOf is null ? [input] : method.Inputs.Where(other => other.OneWayOf == input.OneWayOf);

        bool IsGiven(Field input) =>
            !text.IsBlank(step.At(input.Key))
            || (input.IsFromSubject && !text.IsBlank(Spot.Root.At("subject").At(input.Key)));
    }

    private static IEnumerable<Awaited> InReconciliation(Reconciled weighed)
    {
        var texts = Method.TextsOf(typeof(Reconciliation));
        if (weighed.IsInFile)
            return [];
        if (weighed.Rows is [])
            return [new(weighed.Results, texts["results"])];
        var cells =
            from row in weighed.Weighed
            from key in (string[])["value", "weight", "reason"]
            select new Awaited(row.At(key), texts[key]);
        var reasons = weighed.Rows.All(row => weighed.ApproachOf(row) is not null)
            ? weighed.LeftOut.Select(approach => new Awaited(weighed.ReasonFor(approach), texts["omitted"]))
            : [];
        return cells.Concat(reasons).Where(input => weighed.Text.IsBlank(input.Spot));
    }
}
