using Otsenka.Cases;

namespace Otsenka.Reports.Checks;

/// <summary>What each profile and form requires of a report, in the order of the checklist.</summary>
internal static class Profiles
{
    // Kovalev, 8.2, with the inspection of 2.2 and the accuracy of 5.3.
    private static readonly Requirement[] General =
    [
        Requirement.Number,
        Requirement.ReportDate,
        Requirement.Grounds,
        Requirement.Purpose,
        Requirement.KindOfValue,
        Requirement.Appraiser,
        Requirement.Credentials,
        Requirement.Standards,
        Requirement.Subject,
        Requirement.Rights,
        Requirement.Inspection,
        Requirement.Assumptions,
        Requirement.Omitted,
        Requirement.Sources,
        Requirement.Documents,
        Requirement.Accuracy,
        Requirement.Limits,
    ];

    // ФСО VI, items 7 and 8; ФСО № 9 adds liquidity for collateral.
    private static readonly Requirement[] FsoVi =
    [
        Requirement.Number,
        Requirement.ReportDate,
        Requirement.Grounds,
        Requirement.Purpose,
        Requirement.KindOfValue,
        Requirement.Client,
        Requirement.Appraiser,
        Requirement.Credentials,
        Requirement.Employer,
        Requirement.Independence,
        Requirement.Specialists,
        Requirement.Standards,
        Requirement.Subject,
        Requirement.Rights,
        Requirement.Assumptions,
        Requirement.Market,
        Requirement.Liquidity,
        Requirement.Omitted,
        Requirement.Sources,
        Requirement.SourceDates,
        Requirement.Documents,
        Requirement.Limits,
    ];

    // IVS 106 (2025), 30.6.
    private static readonly Requirement[] Ivs106 =
    [
        Requirement.Scope,
        Requirement.Subject,
        Requirement.Appraiser,
        Requirement.Client,
        Requirement.Purpose,
        Requirement.IntendedUsers,
        Requirement.KindOfValue,
        Requirement.Sources,
        Requirement.Esg,
        Requirement.Assumptions,
        Requirement.Limits,
        Requirement.Specialists,
        Requirement.Compliance,
        Requirement.ReportDate,
    ];

    // УПК art. 204, АПК art. 86 and ГПК art. 86.
    private static readonly Requirement[] Forensic =
    [
        Requirement.Number,
        Requirement.ReportDate,
        Requirement.ExaminationTime,
        Requirement.Place,
        Requirement.Grounds,
        Requirement.Client,
        Requirement.Employer,
        Requirement.Appraiser,
        Requirement.Credentials,
        Requirement.Undertaking,
        Requirement.Question,
        Requirement.Answers,
        Requirement.Documents,
        Requirement.Present,
        Requirement.Subject,
        Requirement.Inspection,
        Requirement.Sources,
    ];

    /// <summary>An expert's opinion adds its own requirements to a standard's, or replaces the general ones.</summary>
    public static IEnumerable<Requirement> RequirementsOf(ReportProfile profile, ReportForm form)
    {
        var isOpinion = form == ReportForm.Forensic;
        var ofProfile = profile switch
        {
            ReportProfile.FsoVi => FsoVi,
            ReportProfile.Ivs106 => Ivs106,
            _ => isOpinion ? [] : General,
        };
        return isOpinion ? ofProfile.Union(Forensic) : ofProfile;
    }
}
