using Otsenka.Figures;
using Otsenka.Wording;

namespace Otsenka.Cases.Binding;

/// <summary>
/// Notices where a formula takes VAT out or puts it in by itself, so that the case does not do so again.
/// </summary>
internal sealed class FormulaVat(VatTerms terms, Givens givens, Place place)
{
    /// <summary>True where the formula's own numbers include the assignment's rate, or one plus that rate.</summary>
    public bool IsAtWorkIn(double[] numbers) =>
        terms.Rate is { Peek: > 0 } rate
        && numbers.Any(number => IsNear(number, rate.Peek) || IsNear(number, 1 + rate.Peek));

    /// <summary>A product or a quotient, on the basis that its factor has brought it to.</summary>
    public Figure Review(Figure result)
    {
        if (result.Vat.ToFlag() is not { } wasGross || terms.Rate is not { Peek: > 0 } rate)
            return result;
        if (!result.Operands.Any(operand => !operand.Unit.IsMoney && IsNear(operand.Peek, 1 + rate.Peek)))
            return result;
        var takesOut = result.Operation == Operation.Divide;
        if (takesOut == wasGross)
            return result.On(takesOut ? VatBasis.Excluded : VatBasis.Included);
        givens.Warn(takesOut ? "formula-removes-vat-again" : "formula-adds-vat-again", place, 1 + rate.Peek);
        return result;
    }

    private static bool IsNear(double one, double other) => Math.Abs(one - other) < 1e-9;
}
