using Otsenka.Figures;

namespace Otsenka.Methods.Cost;

/// <summary>
/// A maker's price without VAT is its full cost, its net profit and the tax on profit: P = C + p·P + t·(P − C)
/// (Kovalev, 4.2.1).
/// </summary>
internal static class MakersMargin
{
    // The top of the book's range, for a product in high demand.
    private const double HighestUsual = 0.35;

    /// <summary>The price without VAT at which <paramref name="cost"/> earns this net profitability of sales.</summary>
    public static Figure Price(Worksheet sheet, Figure cost, Figure tax, Figure profitability) =>
        cost * (1 - tax) / Left(sheet, tax, profitability);

    /// <summary>The full cost behind a price without VAT.</summary>
    public static Figure Cost(Worksheet sheet, Figure price, Figure tax, Figure profitability) =>
        price * Left(sheet, tax, profitability) / (1 - tax);

    private static Figure Left(Worksheet sheet, Figure tax, Figure profitability)
    {
        var left = 1 - tax - profitability;
        sheet.Require(left > 1e-9, "margin-leaves-no-cost", profitability.Origin?.Place, profitability, tax);
        sheet.WarnIf(profitability > HighestUsual, "margin-unusual", profitability);
        return left;
    }
}
