using Otsenka.Figures;
using Otsenka.Statistics;
using Otsenka.Wording;

namespace Otsenka.Methods.Comparison;

/// <summary>Chaddock's words for the strength of a relation.</summary>
internal static class Chaddock
{
    public static Text Label(Worksheet sheet, double correlation) =>
        Math.Abs(correlation) switch
        {
            < 0.1 => sheet.Texts["chaddock.none"],
            < 0.3 => sheet.Texts["chaddock.weak"],
            < 0.5 => sheet.Texts["chaddock.moderate"],
            < 0.7 => sheet.Texts["chaddock.noticeable"],
            < 0.9 => sheet.Texts["chaddock.high"],
            _ => sheet.Texts["chaddock.very-high"],
        };
}

/// <summary>
/// Finds elements that say the same, of which a regression should hold only one (Shabeka et al., Table 3.2).
/// </summary>
internal static class Collinearity
{
    // The source states no limit: it drops an element at 0.637 and keeps one at 0.502.
    public const double UsualLimit = 0.6;

    /// <summary>
    /// Shows each correlation, warns of those above <paramref name="limit"/>, and returns the ones between elements.
    /// </summary>
    public static List<Figure> Show(Worksheet sheet, Regressor[] regressors, Offer[] offers, Figure limit)
    {
        var columns = Array.ConvertAll(regressors, regressor => regressor.In(offers));
        var prices = Array.ConvertAll(offers, offer => offer.Price.Value);
        foreach (var (regressor, column) in regressors.Zip(columns))
            sheet.Require(!Sample.IsConstant(column), "constant-element", nameof(Elements), regressor.Name);

        Figure[] withPrice =
        [
            .. regressors.Select((regressor, i) => Pair("price", sheet.Texts["comparables.price"], prices, i)),
        ];
        List<Figure> between = [];
        for (var i = 0; i < regressors.Length; i++)
        {
            for (var j = i + 1; j < regressors.Length; j++)
            {
                var r = Pair(regressors[i].Key, regressors[i].Name, columns[i], j);
                var keep = regressors[Math.Abs(withPrice[i].Value) >= Math.Abs(withPrice[j].Value) ? i : j];
                sheet.Require(
                    Math.Abs(r.Value) < 1 - 1e-12,
                    "duplicate-elements",
                    nameof(Elements),
                    regressors[i].Name,
                    regressors[j].Name
                );
                sheet.WarnIf(
                    Math.Abs(r.Value) > limit,
                    "collinear-elements",
                    regressors[i].Name,
                    regressors[j].Name,
                    r,
                    keep.Name
                );
                between.Add(r);
            }
        }
        sheet.Grid(
            "collinearity.title",
            ["collinearity.pair", "collinearity.r", "collinearity.strength"],
            withPrice.Concat(between).Select(r => GridRow.Of(r.Label!.Name, r, Chaddock.Label(sheet, r.Value)))
        );
        return between;

        Figure Pair(string key, Text name, double[] column, int other) =>
            sheet.Output(
                $"r-{key}-{regressors[other].Key}",
                Figure.Leaf(
                    Sample.Pearson(column, columns[other]),
                    Unit.None,
                    new("r", Text.Join(" — ", [name, regressors[other].Name])),
                    new(OriginKind.Solver, Source: sheet.Texts["collinearity.r"])
                )
            );
    }
}
