using Microsoft.AspNetCore.Components;
using Otsenka.Cases;
using Otsenka.Figures;
using Otsenka.Files.Cases.Editing;
using Otsenka.Web.Editing;

namespace Otsenka.Web.Pages.Cases;

/// <summary>The form of a reconciliation's results. Weights are typed in per cent.</summary>
public sealed partial class ReconciliationForm
{
    private static readonly MethodEntry Method = Catalogue.Get(Wiring.Reconciliation);
    private bool startsEmpty;

    [CascadingParameter]
    public Desk Desk { get; set; } = null!;

    private Reconciled Weighed => new(Open.Text, Spot.Key);

    // A reason that stands against an approach in use is a fault, and stays in view to be taken away.
    private IEnumerable<Approach> Explained =>
        Enum.GetValues<Approach>()
            .Where(approach => Weighed.LeftOut.Contains(approach) || !Open.Text.IsBlank(Weighed.ReasonFor(approach)));

    private IEnumerable<string> Unweighed =>
        Open
            .Text.StepNames()
            .TakeWhile(step => step != Spot.Key)
            .Where(step => Open.Outcome.Step(step)?.Value.Unit.IsMoney ?? Open.Text.RoleOf(step)?.IsMoney == true)
            .Except(Weighed.Rows.Select(Weighed.StepOf).OfType<string>());

    /// <summary>Null where a weight is a formula, or no number.</summary>
    private double? Sum =>
        Weighed
            .Weighed.Select(Weight)
            .Aggregate((double?)0, (sum, weight) => sum + (weight == "" ? 0 : Typed.Number(weight)));

    protected override void OnInitialized() => startsEmpty = Weighed.Rows is [];

    private static Field Column(string key) =>
        Method.Inputs.First(input => input.Key == "results").Shape.Item!.Fields.First(column => column.Key == key);

    private string Term(string key) => Words(Method.Texts[key]);

    private string TitleOf(Spot row) =>
        Open.Typed(row.At("name")) is not "" and var name ? name
        : Weighed.ApproachOf(row) is { } approach ? Words(TextBook.Common.Term(approach))
        : Weighed.StepOf(row) is { } step ? Words(Open.Text.TitleOf(step))
        : Say("result-number", row.Key);

    private string Weight(Spot row) => Open.Typed(Open.Text.NumberAt(row.At("weight")));

    private string Percent(Spot row) =>
        Weight(row) switch
        {
            ['=', ..] formula => formula,
            [.. var percent, '%'] => percent,
            var other => Typed.Number(other) is { } share ? Digits(share) : other,
        };

    private string Digits(double share) => Words(Math.Round(share * 100, 4));

    private Task Weigh(Spot row, string typed) =>
        Open.Type(
            Open.Text.NumberAt(row.At("weight")),
            typed.Trim() is "" or ['=', ..] ? typed.Trim() : $"{typed.TrimEnd('%')}%"
        );

    // The method divides by the sum of the weights, so three of 33.33% are exact thirds.
    private Task Equalize()
    {
        var rows = Weighed.Weighed.ToList();
        var each = $"{Words(Math.Round(100.0 / Math.Max(1, rows.Count), 2))}%";
        return Open.Edit(text =>
            rows.Aggregate(text, (edited, row) => edited.Type(edited.NumberAt(row.At("weight")), each))
        );
    }

    private Task AddTyped() =>
        Open.Edit(text => text.Put(Weighed.Results.Item(Weighed.Rows.Count + 1), Nodes.Of(("value", Nodes.Of("")))));
}
