using Otsenka.Figures;
using Otsenka.Wording;
using static Otsenka.Markets.Curves.CurveExhibits;

namespace Otsenka.Markets.Curves;

/// <summary>Many fits side by side.</summary>
internal static class CurveOverview
{
    private static readonly int[] Ages = [3, 5, 10, 15];

    public static IEnumerable<Exhibit> Of(CurveFits all)
    {
        var texts = TextBook.Common;
        if (all.Fits.Count + all.Refused.Count == 1)
            yield break;
        yield return new Note(texts["curve-groups-summary", all.Fits.Count, all.Fits.Count + all.Refused.Count]);
        foreach (var chart in CurveCharts.Overlays([.. all.Fits.Select(fit => fit.Curve)]))
            yield return chart;
        yield return Grid(
            "curve-groups",
            [
                "curve-group",
                "curve-count",
                "curve-shape",
                "new-price",
                .. Ages.Select(age => texts["curve-at-age", age]),
                "curve-error",
            ],
            all.Fits.Select(fit =>
                GridRow.Of([
                    fit.Curve.Group,
                    fit.Curve.Count,
                    texts.Term(fit.Curve.Kind),
                    fit.Curve.NewPrice is { } price ? Cell.Amount(price) : "—",
                    .. Ages.Select(age =>
                        age <= fit.Curve.Oldest && fit.Curve.PercentGood(age) is { } share
                            ? Cell.Percent(share)
                            : (object)"—"
                    ),
                    Cell.Amount(fit.Rmse),
                ])
            )
        );
        if (all.Refused.Count > 0)
        {
            yield return Grid(
                "curve-refused",
                ["curve-group", "curve-count", "curve-reason"],
                all.Refused.Select(group =>
                    GridRow.Of(
                        group.Group,
                        group.Count,
                        texts.Optional($"{group.Reason.Code}.brief") ?? group.Reason.Message
                    )
                )
            );
        }
    }
}
