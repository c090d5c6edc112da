using Otsenka.Figures;

namespace Otsenka.Methods;

/// <summary>Compound interest on equal payments.</summary>
internal static class Annuity
{
    /// <summary>The present value of 1 paid at the end of each period: (1 − (1 + i)^−n) / i, or n when i is 0.</summary>
    public static Figure Factor(Figure rate, Figure periods) =>
        Math.Abs(rate.Value) < 1e-12 ? periods.In(Unit.None) : (1 - Figure.Pow(1 + rate, -periods)) / rate;
}
