using Otsenka.Figures;

namespace Otsenka.Methods.Depreciation;

/// <summary>What every curve of value against age shows.</summary>
internal static class AgeCurve
{
    /// <summary>Shows the percent good and the depreciation that it implies, and returns the value.</summary>
    public static Figure Value(Worksheet sheet, Figure newPrice, Figure percentGood)
    {
        RefuseDepreciated(sheet, newPrice);
        var good = sheet.Show("percent-good", percentGood, Unit.Share);
        var share = sheet.Show("depreciation-share", 1 - good, Unit.Share);
        sheet.Name("depreciation", newPrice * share);
        return newPrice * good;
    }

    public static void RefuseDepreciated(Worksheet sheet, Figure newPrice) =>
        sheet.Require(!newPrice.Allows.HasFlag(Allowance.PhysicalWear), "new-price-is-used", newPrice.Origin?.Place);

    /// <summary>The curve, drawn from the same formula that gave <paramref name="value"/>.</summary>
    public static Chart Chart(Worksheet sheet, Figure value, Figure age, double oldest) =>
        Chart(sheet, value, age, oldest, years => value.WhatIf(age, years));

    public static Chart Chart(Worksheet sheet, Figure value, Figure age, double oldest, Func<double, double> curve) =>
        new(
            sheet.Texts["age-chart"],
            sheet.Texts["age-axis"],
            sheet.Texts["value-axis", value.Unit],
            [
                Series.Curve(sheet.Texts["age-curve"], 0, Math.Max(oldest, age.Value), curve),
                new(sheet.Texts["subject"], SeriesKind.Highlight, [new(age.Value, value.Value)]),
            ]
        );
}
