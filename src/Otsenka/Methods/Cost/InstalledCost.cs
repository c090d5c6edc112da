using Otsenka.Figures;
using static Otsenka.Figures.Figure;

namespace Otsenka.Methods.Cost;

/// <summary>A price that is free of location, plus what it costs to put the asset to work in its place.</summary>
[Method(Topic.Cost, Work.Kovalev2003)]
public sealed record InstalledCost : Method
{
    // The published markups are rounded to a tenth.
    private const double Leeway = 0.05;

    [Money]
    public required Figure Price { get; init; }

    [Money(Min = 0)]
    public IReadOnlyDictionary<string, Figure> Costs { get; init; } = new Dictionary<string, Figure>();

    [Rate(Min = 0)]
    public IReadOnlyDictionary<string, Figure> Shares { get; init; } = new Dictionary<string, Figure>();

    [Rate(Min = 0), Usual(Max = 10)]
    public Figure? Markup { get; init; }

    [OneOf("InstallationMarkups")]
    public string? EquipmentGroup { get; init; }

    [Preset("InstallationMarkups")]
    public Rows<InstallationMarkup> Markups { get; init; } = [];

    public PastInstallation? Past { get; init; }

    [NamesKey]
    public IReadOnlyList<string> Included { get; init; } = [];

    private protected override Figure Calculate(Worksheet sheet)
    {
        var basis = ValueBasis.Behind(Price);
        sheet.Gives(basis.Kind, Premise.InUse, basis.Approach);
        string[] items = [.. Costs.Keys, .. Shares.Keys];
        bool[] ways = [items.Length > 0, Markup is not null || EquipmentGroup is not null, Past is not null];
        sheet.Require(ways.Count(given => given) == 1, "one-way-to-install", nameof(Costs));
        foreach (var item in Costs.Keys.Intersect(Shares.Keys, StringComparer.OrdinalIgnoreCase))
            throw sheet.Refuse("cost-given-twice", nameof(Shares), item);
        foreach (var item in items.Intersect(Included, StringComparer.OrdinalIgnoreCase))
            sheet.Warn("already-in-price", item);

        var markup = EquipmentGroup is null
            ? Markup
            : OfGroup(sheet, Markups.Pick(EquipmentGroup, sheet, nameof(EquipmentGroup)));
        if (Past is not null)
        {
            sheet.Require(
                Past.BookCost >= Past.Price,
                "book-cost-below-price",
                nameof(Past),
                Past.BookCost,
                Past.Price
            );
            markup = sheet.Show("markup", (Past.BookCost - Past.Price) / Past.Price, Unit.Share);
        }
        var added = markup is null
            ? Sum([.. Costs.Values, .. Shares.Values.Select(share => Price * share)])
            : Price * markup;
        return Price + sheet.Show("added-costs", added);
    }

    private Figure OfGroup(Worksheet sheet, InstallationMarkup usual)
    {
        sheet.Note("group-used", usual.Title);
        if (Markup is null)
            return sheet.Show("markup", usual.From.Value == usual.To.Value ? usual.From : Mean(usual.From, usual.To));
        sheet.WarnIf(
            !Markup.IsWithin(usual.From - Leeway, usual.To + Leeway),
            "markup-unlike-group",
            Markup,
            Mean(usual.From, usual.To)
        );
        return Markup;
    }
}

/// <summary>The usual costs of putting one group of equipment to work, as a share of its price.</summary>
public sealed record InstallationMarkup : Row
{
    [Rate(Min = 0)]
    public required Figure From { get; init; }

    [Rate(Min = 0)]
    public required Figure To { get; init; }
}

/// <summary>What the asset once cost to buy, and what it was first entered in the books at.</summary>
public sealed record PastInstallation
{
    [Money(KeepsCurrency = true), OfAnyDate]
    public required Figure Price { get; init; }

    [Money(KeepsCurrency = true), OfAnyDate]
    public required Figure BookCost { get; init; }
}
