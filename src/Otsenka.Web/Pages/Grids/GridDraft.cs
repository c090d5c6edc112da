using Otsenka.Cases;
using Otsenka.Files.Cases.Editing;
using Otsenka.Web.Editing;

namespace Otsenka.Web.Pages.Grids;

/// <summary>The subject, the offers and the adjustments of a grid, to be changed together and written back once.</summary>
internal sealed class GridDraft(CaseText text, Spot step)
{
    public const string Method = "adjustment-grid";

    public static Shape OfferShape => Input("comparables").Shape.Item!;

    public Node Subject { get; set; } = text.Root["subject"] ?? Blank;

    public List<Node> Offers { get; } = [.. text.Root.ItemsAt([.. step.Path, "comparables"])];

    public List<AdjustmentDraft> Adjustments { get; } =
    [.. text.Root.ItemsAt([.. step.Path, "adjustments"]).Select(node => new AdjustmentDraft(node))];

    public string Currency => text.Root.TypedAt("currency");

    /// <summary>The rule of the weights: as it is written, or as the rows imply.</summary>
    public string Weights
    {
        get
        {
            var rule = text.Root.TypedAt([.. step.Path, "weights"]);
            if (rule != "")
                return rule;
            return Offers.Exists(offer => offer.TypedAt("weight") != "") ? "given" : "equal";
        }
    }

    private static Node Blank => Nodes.Of(Array.Empty<(string, Node)>());

    public static Field Input(string key) => Catalogue.Get(Method).Inputs.First(input => input.Key == key);

    public static GridColumn Column(string key) =>
        GridColumn.At(OfferShape, key) ?? new(key, null, Text.Plain(key), null);

    /// <summary>Writes a cell of the offer with this number, from 1. A number past the last adds the offer.</summary>
    public void Write(int number, GridColumn column, string typed)
    {
        if (typed == "" && number > Offers.Count)
            return;
        if (number > TableImport.MostRows)
            throw Editing.Pasting.TablePaste.TooLarge();
        while (Offers.Count < number)
            Offers.Add(Blank);
        Offers[number - 1] = column.WriteIn(Offers[number - 1], typed);
    }

    /// <summary>Removes an offer with its figure in every adjustment.</summary>
    public void RemoveOffer(int number)
    {
        Offers.RemoveAt(number - 1);
        for (var index = 0; index < Adjustments.Count; index++)
            Adjustments[index] = Adjustments[index].Without(number);
    }

    /// <summary>The case with the changes. An adjustment that lists its figures gets an empty one for a new offer.</summary>
    public CaseText Written()
    {
        var written =
            Subject.Children().Count > 0 || text.Root["subject"] is not null
                ? text.Change(Spot.Root.At("subject"), Subject)
                : text;
        written = WithList(written, step.At("comparables"), Offers);
        return WithList(
            written,
            step.At("adjustments"),
            [.. Adjustments.Select(each => each.PaddedTo(Offers.Count).Node)]
        );
    }

    private static CaseText WithList(CaseText written, Spot spot, List<Node> items) =>
        items.Count > 0 ? written.Change(spot, Nodes.Of(items))
        : written.Root.ItemsAt(spot.Path).Count > 0 ? written.Remove(spot)
        : written;
}
