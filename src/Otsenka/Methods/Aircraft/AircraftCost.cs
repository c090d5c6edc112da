using Otsenka.Figures;
using Otsenka.Methods.Cost;
using static Otsenka.Figures.Figure;

namespace Otsenka.Methods.Aircraft;

/// <summary>The cost approach from losses in money, each measured against the cost new of the whole aircraft.</summary>
[Method(Topic.Aircraft, Work.Kovalev2003)]
public sealed record AircraftCost : Method
{
    [Money]
    public required Figure NewPrice { get; init; }

    [Money(Min = 0)]
    public required IReadOnlyDictionary<string, Figure> Physical { get; init; }

    [Money(Min = 0)]
    public IReadOnlyDictionary<string, Figure> Functional { get; init; } = new Dictionary<string, Figure>();

    [Money(Min = 0)]
    public IReadOnlyDictionary<string, Figure> External { get; init; } = new Dictionary<string, Figure>();

    private protected override Figure Calculate(Worksheet sheet)
    {
        sheet.Gives(KindOfValue.Market, approach: Approach.Cost);
        var behindPrice = NewPrice.Lineage().ToHashSet();
        foreach (var (name, loss) in Functional)
            sheet.RequireOnce(
                !behindPrice.Contains(loss.Renamings().Last()),
                "already-in-cost-new",
                loss.Origin?.Place,
                name
            );
        Figure?[] units = [.. Physical.Values.Select(AircraftWear.CostNewBehind)];
        var total = Sum(units);
        sheet.WarnIf(
            !units.Contains(null) && !(total / NewPrice).IsWithin(0.99, 1.01),
            "units-not-the-whole",
            total,
            NewPrice
        );

        return new DepreciatedCost
        {
            NewPrice = NewPrice,
            Physical = ShareOf(sheet, "physical-share", Physical),
            Functional = ShareOf(sheet, "functional-share", Functional),
            External = ShareOf(sheet, "external-share", External),
        }.On(sheet);
    }

    private Figure? ShareOf(Worksheet sheet, string key, IReadOnlyDictionary<string, Figure> losses)
    {
        if (losses.Count == 0)
            return null;
        var share = (Sum(losses.Values) / NewPrice).In(Unit.Share);
        sheet.WarnIf(share > 1, "losses-above-cost", sheet.Texts[key], share);
        return sheet.Show(key, share > 1 ? Min(1, share) : share, Unit.Share);
    }
}
