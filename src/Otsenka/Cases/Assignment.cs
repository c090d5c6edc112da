using Otsenka.Figures;
using Otsenka.Methods;
using Otsenka.Methods.Conclusion;

namespace Otsenka.Cases;

/// <summary>
/// Who asked for the valuation, why and on what terms, and what the appraiser states. A report adds no statement of its
/// own.
/// </summary>
public sealed record Assignment
{
    public string? Number { get; init; }

    public DateOnly? ReportDate { get; init; }

    /// <summary>Where the report is drawn up, or the examination is made.</summary>
    public string? Place { get; init; }

    /// <summary>When an expert's examination began and ended.</summary>
    public string? ExaminationTime { get; init; }

    public string? Grounds { get; init; }

    public string? Client { get; init; }

    public string? Appraiser { get; init; }

    public string? Credentials { get; init; }

    /// <summary>Those who sign, where there are several or their particulars are given one by one.</summary>
    public IReadOnlyList<Signatory> Signatories { get; init; } = [];

    public string? Employer { get; init; }

    public string? Purpose { get; init; }

    /// <summary>The purpose as one of the usual ones. Checks rest on this, and never on its wording.</summary>
    public PurposeKind? PurposeKind { get; init; }

    public string? IntendedUsers { get; init; }

    /// <summary>What a forensic expert is asked.</summary>
    public string? Question { get; init; }

    /// <summary>Several questions, each with its answer.</summary>
    public IReadOnlyList<Question> Questions { get; init; } = [];

    /// <summary>What an expert found relevant but was not asked.</summary>
    public IReadOnlyList<string> OtherFindings { get; init; } = [];

    /// <summary>Who was present at the inspection or the examination.</summary>
    public string? Present { get; init; }

    public KindOfValue? KindOfValue { get; init; }

    /// <summary>Why the kind of value is not the one that is usual for the purpose.</summary>
    public string? KindReason { get; init; }

    public Premise? Premise { get; init; }

    [VatRate]
    public Figure? Vat { get; init; }

    public bool? VatIncluded { get; init; }

    public string? Scope { get; init; }

    public IReadOnlyList<string> Standards { get; init; } = [];

    public string? Description { get; init; }

    public string? Rights { get; init; }

    public string? Inspection { get; init; }

    public DateOnly? InspectionDate { get; init; }

    public InspectionRecord? InspectionRecord { get; init; }

    public IReadOnlyList<Photo> Photographs { get; init; } = [];

    public string? Market { get; init; }

    public string? Liquidity { get; init; }

    public string? Esg { get; init; }

    /// <summary>Why approaches were left out, in a case that has no reconciliation to say so.</summary>
    public Omissions? Omitted { get; init; }

    public IReadOnlyList<string> Assumptions { get; init; } = [];

    public IReadOnlyList<string> Limits { get; init; } = [];

    public IReadOnlyList<string> Documents { get; init; } = [];

    /// <summary>Pages of documents to append. One with no caption continues the document before it.</summary>
    public IReadOnlyList<Photo> Scans { get; init; } = [];

    /// <summary>The appraiser's own definitions, which add to the usual ones or replace them.</summary>
    public IReadOnlyDictionary<string, string> Terms { get; init; } = new Dictionary<string, string>();

    public string? Specialists { get; init; }

    public string? Independence { get; init; }

    public string? Compliance { get; init; }

    /// <summary>A forensic expert's statement of having been warned of liability for a false opinion.</summary>
    public string? Undertaking { get; init; }
}

/// <summary>A JPEG or PNG file beside the case.</summary>
public sealed record Photo
{
    public required string File { get; init; }

    public string? Caption { get; init; }
}

/// <summary>The usual purposes of a valuation (Kovalev, 1.4).</summary>
public enum PurposeKind
{
    Revaluation,
    SaleInPlace,
    Sale,
    ForcedSale,
    Purchase,
    InvestmentProject,
    Insurance,
    CharterCapital,
    Collateral,
    Merger,
    Enforcement,
    Customs,
    Taxation,
    Disposal,
    Other,

    /// <summary>A claim for damages, or an insurer's settlement.</summary>
    Damages,
}
