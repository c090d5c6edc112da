using Otsenka.Cases;
using Otsenka.Figures;
using static Otsenka.Figures.KindOfValue;

namespace Otsenka.Reports.Checks;

/// <summary>
/// The kinds of value that suit each purpose (Kovalev, 1.3 and 1.4), and the stems by which the purpose's wording gives
/// it away.
/// </summary>
internal static class Purposes
{
    // The narrower purpose comes first: enforcing a pledge is not lending against it.
    private static readonly (PurposeKind Purpose, KindOfValue[] Kinds, string Stems)[] All =
    [
        (PurposeKind.Enforcement, [Liquidation], "enforc|seiz|взыскан|арест"),
        (PurposeKind.ForcedSale, [Liquidation], "forced|вынужден|принудительн"),
        (PurposeKind.Collateral, [Market, Liquidation], "collateral|pledge|secured|залог"),
        (PurposeKind.Insurance, [Market], "insur|страхов"),
        (PurposeKind.CharterCapital, [Market], "charter capital|share capital|уставн"),
        (PurposeKind.Customs, [Special], "customs|таможен"),
        (PurposeKind.Taxation, [Tax], "taxation|налогообл"),
        (PurposeKind.Revaluation, [Reproduction, Replacement], "revaluation|переоценк"),
        (PurposeKind.Merger, [Investment], "merger|слияни|реорганизац"),
        (PurposeKind.InvestmentProject, [Investment], "investment project|инвестиционн"),
        (PurposeKind.Disposal, [Salvage], "scrap|утилизац"),
        (PurposeKind.SaleInPlace, [ExistingUse], "in place|без демонтажа"),
        (PurposeKind.Purchase, [Market], "purchase|покупк|приобретен"),
        (PurposeKind.Sale, [Market], "sale|продаж"),
    ];

    public static PurposeKind? Of(Assignment terms) =>
        terms.PurposeKind
        ?? All.Where(known =>
                known
                    .Stems.Split('|')
                    .Any(stem => $" {terms.Purpose}".Contains($" {stem}", StringComparison.OrdinalIgnoreCase))
            )
            .Select(known => (PurposeKind?)known.Purpose)
            .FirstOrDefault();

    /// <summary>The usual kinds; none where the literature names none.</summary>
    public static KindOfValue[] KindsFor(PurposeKind? purpose) =>
        [.. All.Where(known => known.Purpose == purpose).SelectMany(known => known.Kinds)];
}
