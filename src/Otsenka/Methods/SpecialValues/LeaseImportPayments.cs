using Otsenka.Figures;

namespace Otsenka.Methods.SpecialValues;

/// <summary>The customs payments that fall due on a leased import under one of three regimes.</summary>
[Method(Topic.SpecialValues, Work.Kovalev2003)]
public sealed record LeaseImportPayments : Method
{
    private const double UsualMonths = 24;

    public required ImportRegime Regime { get; init; }

    [Money(Min = 0)]
    public required Figure Duty { get; init; }

    [Money(Min = 0)]
    public required Figure ImportVat { get; init; }

    [Money(Min = 0)]
    public Figure? Excise { get; init; }

    [Share(Above = 0)]
    public Figure? MonthlyShare { get; init; }

    [Months(Above = 0)]
    public Figure? Months { get; init; }

    [Share, Usual(MayBeWhole = true)]
    public Figure? PaidShare { get; init; }

    private protected override Figure Calculate(Worksheet sheet)
    {
        sheet.Gives(KindOfValue.Special);
        sheet.Note($"about-{Regime}".ToLowerInvariant());
        if (Regime == ImportRegime.Temporary)
            return Temporary(sheet);
        var full = sheet.Show("full", Figure.Sum(Duty, ImportVat, Excise));
        if (Regime == ImportRegime.Deposit)
            return full;
        sheet.Require(
            PaidShare is not null,
            "regime-input-missing",
            nameof(PaidShare),
            sheet.Texts.Mention("paid-share")
        );
        return full * PaidShare;
    }

    private Figure Temporary(Worksheet sheet)
    {
        sheet.Require(
            MonthlyShare is not null,
            "regime-input-missing",
            nameof(MonthlyShare),
            sheet.Texts.Mention("monthly-share")
        );
        sheet.Require(Months is not null, "regime-input-missing", nameof(Months), sheet.Texts.Mention("months"));
        sheet.WarnIf(Excise is { Value: > 0 }, "excise-not-spread");
        var full = sheet.Show("full", Duty + ImportVat);
        var total = sheet.Show("monthly", full * MonthlyShare) * Months;
        sheet.WarnIf(Months > UsualMonths, "long-admission", Months);
        sheet.WarnIf(!(MonthlyShare * Months).IsWithin(0, 1), "paid-past-full", total, full);
        return total;
    }
}

/// <summary>How customs payments on a leased import are made.</summary>
public enum ImportRegime
{
    Temporary,
    Deposit,
    Staged,
}
