using Otsenka.Figures;

namespace Otsenka.Methods.Income;

/// <summary>What every value by the income approach has in common.</summary>
internal static class IncomeValue
{
    // A value that moves by a tenth when one amount moves by a hundredth is a small difference of large numbers.
    private const double Nudge = 0.01,
        Fragile = 0.10;

    /// <summary>
    /// Refuses a value that is not positive, shows how it depends on <paramref name="driver"/> or else on the revenue
    /// behind it, and marks it: income already reflects every kind of depreciation.
    /// </summary>
    public static Figure Conclude(Worksheet sheet, Figure value, Figure? driver = null)
    {
        sheet.Gives(KindOfValue.Market, Premise.InUse);
        sheet.Require(value > 0, "income-too-low", value.Origin?.Place, value);
        Figure[] drivers = driver is null
            ? [.. value.Lineage().Where(figure => figure.Label?.Key == NetIncome.RevenueKey)]
            : [driver];
        if (drivers.Length > 0)
        {
            // The value is linear in each revenue, so the shifts add up.
            var shift = drivers.Sum(amount => value.WhatIf(amount, amount.Value * (1 + Nudge)) - value.Value);
            var share = sheet.Solved(
                "income-shift",
                Math.Abs(shift) / value.Value,
                Unit.Share,
                sheet.Texts["income-recalculated"]
            );
            sheet.Note("income-shifts", drivers[0].Label?.Name, share);
            sheet.WarnIf(share > Fragile, "income-fragile", drivers[0].Label?.Name, share);
        }
        return value.Allowing(Allowance.MarketDepreciation);
    }
}
