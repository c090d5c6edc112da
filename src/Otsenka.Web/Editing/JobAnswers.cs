using Otsenka.Cases;
using Otsenka.Figures;

namespace Otsenka.Web.Editing;

/// <summary>What the appraiser says of a job before its steps are laid out.</summary>
internal sealed record JobAnswers(string Id)
{
    /// <summary>The usual jobs, each as the answers that it starts with.</summary>
    public static IReadOnlyList<JobAnswers> Usual { get; } =
    [
        new("comparables"),
        new("equipment") { Asset = AssetKind.Machine, Approaches = [Approach.Cost, Approach.Comparison] },
        new("pledge") { Purpose = PurposeKind.Collateral },
        new("damage") { Purpose = PurposeKind.Damages },
        new("stolen") { Purpose = PurposeKind.Damages, IsStolen = true },
    ];

    /// <summary>The purposes that need a market value, or a liquidation value that follows from it.</summary>
    public static IReadOnlyList<PurposeKind> Purposes { get; } =
    [
        PurposeKind.Sale,
        PurposeKind.Purchase,
        PurposeKind.Collateral,
        PurposeKind.Insurance,
        PurposeKind.CharterCapital,
        PurposeKind.ForcedSale,
        PurposeKind.Enforcement,
        PurposeKind.Other,
    ];

    public string Name { get; init; } = "";

    public AssetKind Asset { get; init; } = AssetKind.Vehicle;

    public PurposeKind Purpose { get; init; } = PurposeKind.Sale;

    public IReadOnlyList<Approach> Approaches { get; init; } = [Approach.Comparison];

    /// <summary>True where the comparison rests on a file of listings, and not on a few offers.</summary>
    public bool HasListings { get; init; }

    /// <summary>True where the cost new comes from a past price and an index, and not from today's price.</summary>
    public bool HasPastPrice { get; init; }

    public bool IsStolen { get; init; }

    public bool AsksDiminishedValue { get; init; } = true;

    /// <summary>True where the damage is the repair less the wear of the parts that are replaced.</summary>
    public bool DeductsWear { get; init; }

    public DateOnly Date { get; init; }

    public string Currency { get; init; } = "";

    public VatBasis Vat { get; init; }

    /// <summary>In per cent, as it was typed.</summary>
    public string VatRate { get; init; } = "";

    public bool IsForensic => Purpose == PurposeKind.Damages;

    public bool IsAccident => IsForensic && !IsStolen;

    public bool ConcludesWithLiquidation => Purpose is PurposeKind.ForcedSale or PurposeKind.Enforcement;

    public Text Title => Workbench.Texts[$"job-{Id}"];
}
