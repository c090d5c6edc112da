using Otsenka.Figures;

namespace Otsenka.Methods.Cost;

/// <summary>Full cost from its largest item and the cost structure of a like product.</summary>
[Method(Topic.Cost, Work.Kovalev2003)]
public sealed record DominantCostItem : Method
{
    [Money]
    public required Figure ItemCost { get; init; }

    [Share(Above = 0), Usual(MayBeWhole = true)]
    public required Figure Share { get; init; }

    [Share]
    public IReadOnlyDictionary<string, Figure> OtherShares { get; init; } = new Dictionary<string, Figure>();

    private protected override Figure Calculate(Worksheet sheet)
    {
        if (OtherShares.Count > 0)
            Weights.Checked(sheet, [Share, .. OtherShares.Values], nameof(OtherShares));
        foreach (var (name, share) in OtherShares.Where(other => other.Value > Share))
            sheet.Warn("item-not-largest", name, share, Share);
        return ItemCost / Share;
    }
}
