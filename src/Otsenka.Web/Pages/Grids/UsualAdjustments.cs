using Otsenka.Cases;
using Otsenka.Cases.Binding;
using Otsenka.Files.Cases.Editing;
using Otsenka.Tables.Reading;
using Otsenka.Web.Editing;

namespace Otsenka.Web.Pages.Grids;

/// <summary>The adjustments that one click adds. None brings a size of its own: that is the appraiser's to state.</summary>
internal static class UsualAdjustments
{
    public static string[] For(GridDraft grid)
    {
        bool Has(string key) => grid.Offers.Append(grid.Subject).Any(asset => asset.TypedAt(key) != "");
        string[] use =
            !Has("hours") ? ["mileage"]
            : Has("mileage") ? ["mileage", "hours"]
            : ["hours"];
        return ["bargaining", "year", "wear", .. use, "condition", "equipment", "parameter", "date", "own"];
    }

    /// <summary>The figure that leaves a price as it is.</summary>
    public static string Neutral(string way) =>
        way switch
        {
            "factor" => "1",
            "amount" => "0",
            _ => "0%",
        };

    public static AdjustmentDraft New(string kind, GridDraft grid, Language language)
    {
        (string, Node) name = ("name", Nodes.Of(Workbench.Texts.Optional($"grid-named.{kind}")?.In(language) ?? ""));
        var blank = Nodes.Of("");
        var formula = Array.Find(RateFormula.All, usual => usual.Property == kind);
        (string, Node)[] keys = kind switch
        {
            _ when formula is not null => [name, (formula.Way, blank), ("covers", Nodes.Of([Nodes.Of(kind)]))],
            "bargaining" => [("bargaining", blank), ("in-weights", Nodes.Of("no"))],
            "wear" when grid.Subject.TypedAt("wear") != "" => [("wear", Nodes.Of("yes"))],
            "wear" => [("wear", Nodes.Of(("method", Nodes.Of("effective-age")), ("life", blank)))],
            "condition" => [name, ("percent", Nodes.Of(Neutral("percent")))],
            "equipment" => [name, ("amount", Nodes.Of(Neutral("amount")))],
            "parameter" => [("parameter", Nodes.Of(Parameters(grid).FirstOrDefault() ?? "power")), ("exponent", blank)],
            "date" => [("time", Nodes.Of(("monthly-index", blank), ("growth", Nodes.Of("compound"))))],
            _ => [("percent", Nodes.Of(Neutral("percent")))],
        };
        return new(Nodes.Of(keys));
    }

    /// <summary>The offers' properties that are sizes, and not their age or use.</summary>
    public static IEnumerable<string> Parameters(GridDraft grid) =>
        from column in GridColumn.In(grid.Offers, GridDraft.OfferShape)
        where column.Shape is null && Properties.MeasureOf(column.Key) is null && column.Key is not ("wear" or "model")
        where grid.Offers.Exists(offer => Numeral.Read(column.ReadIn(offer)) is not null)
        select column.Key;
}
