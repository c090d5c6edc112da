using Otsenka.Figures;

namespace Otsenka.Methods.Income;

/// <summary>One of the six functions of a unit of money, alone or applied to an amount.</summary>
[Method(Topic.Income, Work.Kovalev2003)]
public sealed record MoneyFactor : Method
{
    public required MoneyFunction Function { get; init; }

    [Rate(Min = 0)]
    public required Figure Rate { get; init; }

    [Positive]
    public required Figure Periods { get; init; }

    [Money]
    public Figure? Amount { get; init; }

    private protected override Figure Calculate(Worksheet sheet)
    {
        sheet.Note("function-used", sheet.Texts.Term(Function));
        var factor = sheet.Show(
            "factor",
            Function switch
            {
                MoneyFunction.FutureValue => Annuity.Growth(Rate, Periods),
                MoneyFunction.FutureAnnuity => 1 / Annuity.SinkingFund(Rate, Periods),
                MoneyFunction.SinkingFund => Annuity.SinkingFund(Rate, Periods),
                MoneyFunction.PresentValue => Annuity.Discount(Rate, Periods),
                MoneyFunction.Annuity => Annuity.Factor(Rate, Periods),
                _ => Annuity.CapitalRecovery(Rate, Periods),
            },
            Unit.None
        );
        return Amount is null ? factor : Amount * factor;
    }
}

/// <summary>The six functions of a unit of money, in their customary order.</summary>
public enum MoneyFunction
{
    FutureValue,
    FutureAnnuity,
    SinkingFund,
    PresentValue,
    Annuity,
    CapitalRecovery,
}
