namespace Otsenka.Reports.Checks;

/// <summary>
/// A thing that a report may have to hold. One with no summary is the property of the assignment of the same name.
/// </summary>
internal enum Requirement
{
    Appraiser,
    Assumptions,
    Client,
    Compliance,
    Credentials,
    Documents,
    Employer,
    Esg,
    ExaminationTime,
    Grounds,
    Independence,
    Inspection,
    IntendedUsers,
    KindOfValue,
    Limits,
    Liquidity,
    Market,
    Number,
    Omitted,
    Place,
    Present,
    Purpose,
    Question,
    ReportDate,
    Rights,
    Scope,
    Specialists,
    Standards,
    Undertaking,

    /// <summary>The asset is described.</summary>
    Subject,

    /// <summary>Each question has its answer.</summary>
    Answers,

    /// <summary>The conclusion has an interval.</summary>
    Accuracy,

    /// <summary>Each price and coefficient names its source.</summary>
    Sources,

    /// <summary>Each source is dated.</summary>
    SourceDates,
}
