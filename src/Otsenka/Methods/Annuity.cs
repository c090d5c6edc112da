using Otsenka.Figures;

namespace Otsenka.Methods;

/// <summary>Compound interest, with payments at the end of each period.</summary>
internal static class Annuity
{
    /// <summary>
    /// The present value of 1 paid at the end of each period: (1 − (1 + i)^−n) / i, or n when i is 0.
    /// </summary>
    public static Figure Factor(Figure rate, Figure periods) =>
        IsZero(rate) ? periods.In(Unit.None) : (1 - Discount(rate, periods)) / rate;

    /// <summary>The present value of 1 paid once, after n periods: (1 + i)^−n.</summary>
    public static Figure Discount(Figure rate, Figure periods) => Figure.Pow(1 + rate, -periods);

    /// <summary>What 1 grows to in n periods: (1 + i)^n.</summary>
    public static Figure Growth(Figure rate, Figure periods) => Figure.Pow(1 + rate, periods);

    /// <summary>The payment that grows to 1 in n periods: i / ((1 + i)^n − 1), or 1 / n when i is 0.</summary>
    public static Figure SinkingFund(Figure rate, Figure periods) =>
        IsZero(rate) ? 1 / periods : rate / (Growth(rate, periods) - 1);

    /// <summary>The payment that repays 1 with interest in n periods.</summary>
    public static Figure CapitalRecovery(Figure rate, Figure periods) => 1 / Factor(rate, periods);

    private static bool IsZero(Figure rate) => Math.Abs(rate.Value) < 1e-12;
}
