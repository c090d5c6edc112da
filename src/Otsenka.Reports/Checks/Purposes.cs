using Otsenka.Cases;
using Otsenka.Figures;
using static Otsenka.Figures.KindOfValue;

namespace Otsenka.Reports.Checks;

/// <summary>The kinds of value that suit each purpose (Kovalev, 1.3 and 1.4).</summary>
internal static class Purposes
{
    /// <summary>The usual kinds; none where the literature names none.</summary>
    public static KindOfValue[] KindsFor(PurposeKind? purpose) =>
        purpose switch
        {
            PurposeKind.Enforcement or PurposeKind.ForcedSale => [Liquidation],
            PurposeKind.Collateral => [Market, Liquidation],
            PurposeKind.Insurance or PurposeKind.CharterCapital or PurposeKind.Purchase or PurposeKind.Sale => [Market],
            PurposeKind.Customs => [Special],
            PurposeKind.Taxation => [Tax],
            PurposeKind.Revaluation => [Reproduction, Replacement],
            PurposeKind.Merger or PurposeKind.InvestmentProject => [Investment],
            PurposeKind.Disposal => [Salvage],
            PurposeKind.SaleInPlace => [ExistingUse],
            _ => [],
        };
}
