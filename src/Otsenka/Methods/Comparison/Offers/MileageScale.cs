using Otsenka.Figures;
using static Otsenka.Figures.Figure;

namespace Otsenka.Methods.Comparison;

/// <summary>
/// How value follows annual mileage above or below the group's average (Shabeka et al., Table 3.1 and exercise 6).
/// </summary>
internal sealed record MileageScale(Figure Sensitivity, Figure Average)
{
    /// <summary>
    /// For each comparable, by its number, the factor that takes it from its own mileage to the subject's.
    /// </summary>
    public static Dictionary<int, Figure> Ratios(
        Worksheet sheet,
        Rows<Comparable> rows,
        Figure sensitivity,
        Figure? average
    )
    {
        var annual = rows.All.ToDictionary(row => row.Number, row => Annual(sheet, row.Properties, row.Number));
        Figure[] known = [.. rows.Select(row => annual[row.Number]).OfType<Figure>()];
        sheet.Require(known.Any(mileage => mileage > 0), "no-usable-mileage", nameof(ComparisonMethod.Comparables));
        var scale = new MileageScale(sensitivity, average ?? sheet.Show("average-annual-mileage", Mean(known)));

        var subject = scale.OfSubject(sheet, Annual(sheet, sheet.Case.Subject, null));
        return annual.ToDictionary(
            row => row.Key,
            row =>
                sheet.Name(
                    "mileage-ratio",
                    row.Value is null ? subject : subject / scale.Factor(sheet, row.Value, row.Key),
                    Unit.None,
                    row.Key
                )
        );
    }

    /// <summary>Mileage for each calendar year since the year of make; null for a new vehicle.</summary>
    public static Figure? Annual(Worksheet sheet, Figure mileage, Figure year, int? index = null)
    {
        sheet.Require(mileage >= 0, "negative-mileage", mileage.Origin?.Place, mileage);
        var now = Leaf(sheet.Case.Date.Year, Unit.None, sheet.Label("valuation-year"), sheet.Case.Day.Origin!);
        return year < now ? sheet.Name("annual-mileage", mileage / (now - year), Unit.Kilometres, index) : null;
    }

    /// <summary>Shows the subject's factor, which is 1 where it has no annual mileage.</summary>
    public Figure OfSubject(Worksheet sheet, Figure? annual)
    {
        sheet.WarnIf(annual is null, "subject-mileage-unknown");
        return sheet.Show(annual is null ? sheet.Name("mileage-factor", 1) : Factor(sheet, sheet.Show(annual), null));
    }

    private Figure Factor(Worksheet sheet, Figure annual, int? index)
    {
        var limited = annual > 2 * Average;
        var whose = index is null ? sheet.Texts["subject"] : sheet.Texts["offer.numbered", index];
        sheet.WarnIf(limited, "mileage-limit", annual, Average, whose);
        return sheet.Name(
            "mileage-factor",
            limited ? 1 - Sensitivity : 1 + Sensitivity * (1 - annual / Average),
            Unit.None,
            index
        );
    }

    private static Figure? Annual(Worksheet sheet, Characteristics asset, int? index) =>
        asset.Number("mileage") is { } mileage && asset.Number("year") is { } year
            ? Annual(sheet, mileage, year, index)
            : null;
}
