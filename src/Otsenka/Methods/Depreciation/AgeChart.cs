using Otsenka.Figures;

namespace Otsenka.Methods.Depreciation;

/// <summary>Value against age, drawn from the same formula that gave the result.</summary>
internal static class AgeChart
{
    public static Chart Of(Worksheet sheet, Figure value, Figure age, double oldest) => new(
        sheet.Texts["age-chart"], sheet.Texts["age-axis"], sheet.Texts["value-axis", value.Unit.Code],
        [
            Series.Curve(sheet.Texts["age-curve"], 0, Math.Max(oldest, age.Value), years => value.WhatIf(age, years)),
            new(sheet.Texts["subject"], SeriesKind.Highlight, [new(age.Value, value.Value)]),
        ]);
}
