using Otsenka.Figures;
using static Otsenka.Figures.Figure;

namespace Otsenka.Methods.Cost;

/// <summary>A price that is free of location, plus what it costs to put the asset to work in its place.</summary>
[Method(Topic.Cost, Work.Kovalev2003)]
public sealed record InstalledCost : Method
{
    [Money]
    public required Figure Price { get; init; }

    [Money(Min = 0)]
    public IReadOnlyDictionary<string, Figure> Costs { get; init; } = new Dictionary<string, Figure>();

    [Rate(Min = 0)]
    public IReadOnlyDictionary<string, Figure> Shares { get; init; } = new Dictionary<string, Figure>();

    [Rate(Min = 0)]
    public Figure? Markup { get; init; }

    public PastInstallation? Past { get; init; }

    public IReadOnlyList<string> Included { get; init; } = [];

    private protected override Figure Calculate(Worksheet sheet)
    {
        var basis = ValueBasis.Behind(Price);
        sheet.Gives(basis.Kind, Premise.InUse, basis.Approach);
        string[] items = [.. Costs.Keys, .. Shares.Keys];
        bool[] ways = [items.Length > 0, Markup is not null, Past is not null];
        sheet.Require(ways.Count(given => given) == 1, "one-way-to-install", nameof(Costs));
        foreach (var item in Costs.Keys.Intersect(Shares.Keys, StringComparer.OrdinalIgnoreCase))
            throw sheet.Refuse("cost-given-twice", nameof(Shares), item);
        foreach (var item in items.Intersect(Included, StringComparer.OrdinalIgnoreCase))
            sheet.Warn("already-in-price", item);

        var markup = Markup;
        if (Past is not null)
        {
            sheet.Require(Past.BookCost >= Past.Price, "book-cost-below-price", nameof(Past), Past.BookCost, Past.Price);
            markup = sheet.Show("markup", (Past.BookCost - Past.Price) / Past.Price, Unit.Share);
        }
        var added = markup is null ? Sum([.. Costs.Values, .. Shares.Values.Select(share => Price * share)]) : Price * markup;
        return Price + sheet.Show("added-costs", added);
    }
}

/// <summary>What the asset once cost to buy, and what it was first entered in the books at.</summary>
public sealed record PastInstallation
{
    [Money(KeepsCurrency = true)]
    public required Figure Price { get; init; }

    [Money(KeepsCurrency = true)]
    public required Figure BookCost { get; init; }
}
