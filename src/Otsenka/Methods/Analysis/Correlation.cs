using MathNet.Numerics.Distributions;
using Otsenka.Figures;
using Otsenka.Methods.Comparison;
using Otsenka.Statistics;
using Otsenka.Wording;
using static Otsenka.Figures.Figure;

namespace Otsenka.Methods.Analysis;

/// <summary>Which properties of the comparables go with their price, and which only repeat each other.</summary>
[Method(Topic.Statistics, Work.Kovalev2003)]
public sealed record Correlation : ComparisonMethod
{
    private const int MostElements = 30;
    private const double Exact = 1 - 1e-12;

    // Kovalev, appendix 1.
    private const double LeastCorrelation = 0.5;

    // The usual limit on a variance inflation factor.
    private const double MostInflation = 10;

    [NamesKey]
    public required IReadOnlyList<string> Elements { get; init; }

    /// <summary>A correlation of the first element with the price that is to be tested.</summary>
    [Number(Above = -1, Below = 1)]
    public Figure? Supposed { get; init; }

    [Share(Min = 0.5, Below = 1)]
    public Figure Confidence { get; init; } = 0.95;

    private protected override Figure Calculate(Worksheet sheet)
    {
        sheet.Require(Elements.Count <= MostElements, "too-many-elements", nameof(Elements), MostElements);
        var offers = Adjust(sheet, Supposed is null ? 3 : 4, Differences.All);
        Comparison.Elements.Require(sheet, Elements, offers);
        offers.Show(Elements);

        var used = offers.Used;
        var price = new Variable(sheet.Texts["comparables.price"], [.. used.Select(offer => offer.Price)]);
        Variable[] factors =
        [
            .. Elements.Select(key => new Variable(
                Characteristics.LabelOf(key).Name,
                [.. used.Select(offer => offer.Row.Properties.Number(key)!)]
            )),
        ];
        foreach (var variable in factors.Append(price))
            sheet.Require(!Sample.IsConstant(variable.Values), "constant-column", nameof(Comparables), variable.Name);

        Figure[] withPrice =
        [
            .. factors.Select((factor, i) => sheet.Output($"r-{Elements[i]}", Pearson(sheet, factor, price, i + 1))),
        ];
        ShowSignificance(sheet, factors, withPrice);
        var repeating = ShowPairs(sheet, factors, withPrice);
        if (factors.Length > 1)
            ShowSelection(sheet, factors, withPrice, repeating);
        sheet.Show(
            "covariance",
            withPrice[0] * SampleDeviation(factors[0].Figures) * SampleDeviation(price.Figures),
            Unit.None
        );
        sheet.Note("sample-deviation-explained");
        if (Supposed is not null)
            TestSupposed(sheet, withPrice[0], Supposed);
        offers.Chart(factors[0].Name, offer => offer.Row.Properties[Elements[0]]?.Number?.Value);
        return withPrice[0];
    }

    private static Figure Pearson(Worksheet sheet, Variable first, Variable second, object index) =>
        sheet.Solved(
            "pearson",
            Sample.Pearson(first.Values, second.Values),
            Unit.None,
            Text.Join(" — ", [first.Name, second.Name]),
            index
        );

    // Two elements may share a model only if each goes with the price more closely than with the other.
    // Returns the weaker element of each pair that may not.
    private static HashSet<int> ShowPairs(Worksheet sheet, Variable[] factors, Figure[] withPrice)
    {
        List<GridRow> rows = [];
        HashSet<int> repeating = [];
        for (var i = 0; i < factors.Length; i++)
        {
            for (var j = i + 1; j < factors.Length; j++)
            {
                var r = Pearson(sheet, factors[i], factors[j], $"{i + 1},{j + 1}");
                var repeat = Abs(r) >= Min(Abs(withPrice[i]), Abs(withPrice[j]));
                sheet.WarnIf(repeat, "elements-repeat", factors[i].Name, factors[j].Name, r);
                if (repeat)
                    repeating.Add(Abs(withPrice[i]) < Abs(withPrice[j]) ? i : j);
                rows.Add(GridRow.Of(r.Origin!.Source, r, repeat ? sheet.Texts["keep-one"] : sheet.Texts["may-share"]));
            }
        }
        if (rows.Count > 0)
            sheet.Grid("between-elements", ["collinearity.pair", "pearson", "verdict"], rows);
        return repeating;
    }

    private void ShowSelection(Worksheet sheet, Variable[] factors, Figure[] withPrice, HashSet<int> repeating)
    {
        Variable[] kept = [.. factors.Where((_, i) => Abs(withPrice[i]) >= LeastCorrelation && !repeating.Contains(i))];
        sheet.Grid(
            "selection",
            ["element", "verdict", "inflation"],
            factors.Select(
                (factor, i) =>
                    kept.Contains(factor)
                        ? GridRow.Of(factor.Name, sheet.Texts["is-kept"], Inflation(factor, i))
                        : GridRow.Of(factor.Name, WhyDropped(i), null) with
                        {
                            Style = RowStyle.Unused,
                        }
            )
        );

        Text WhyDropped(int i) => repeating.Contains(i) ? sheet.Texts["is-repeating"] : sheet.Texts["is-weak"];

        Figure? Inflation(Variable factor, int i)
        {
            double[][] others = [.. kept.Where(other => other != factor).Select(other => other.Values)];
            if (
                others.Length == 0
                || kept.Length >= Comparables.Count
                || LeastSquares.Fit(others, factor.Values) is not { RSquared: < Exact } fit
            )
                return null;
            var inflation = sheet.Solved(
                "inflation",
                1 / (1 - fit.RSquared),
                Unit.None,
                sheet.Texts["regression.solver"],
                i + 1
            );
            sheet.WarnIf(inflation > MostInflation, "still-collinear", factor.Name, Math.Round(inflation.Value));
            return sheet.Output($"inflation-{Elements[i]}", inflation);
        }
    }

    private void ShowSignificance(Worksheet sheet, Variable[] factors, Figure[] withPrice)
    {
        var freedom = Comparables.Count - 2;
        var limit = sheet.Solved(
            "t-limit",
            Sample.Student(Confidence.Value, freedom),
            Unit.None,
            sheet.Texts["offer.student", Confidence, freedom]
        );
        object[] columns = ["element", "pearson", "collinearity.strength", "t-statistic", "t-limit", "verdict"];
        sheet.Grid(
            "with-price",
            columns,
            withPrice.Select(
                (r, i) =>
                {
                    var t =
                        Abs(r) >= Exact
                            ? null
                            : sheet.Output(
                                $"t-{Elements[i]}",
                                sheet.Name("t-statistic", r * Sqrt(freedom) / Sqrt(1 - Pow(r, 2)), index: i + 1)
                            );
                    var weak = t is not null && Abs(t) < limit;
                    sheet.WarnIf(weak, "correlation-not-significant", factors[i].Name, r, Confidence);
                    return GridRow.Of(
                        factors[i].Name,
                        r,
                        Chaddock.Label(sheet, r.Value),
                        t,
                        limit,
                        t is null ? sheet.Texts["exact"]
                            : weak ? sheet.Texts["not-significant"]
                            : sheet.Texts["significant"]
                    );
                }
            )
        );
    }

    private void TestSupposed(Worksheet sheet, Figure r, Figure supposed)
    {
        sheet.Require(Abs(r) < Exact, "exact-dependence", nameof(Supposed));
        var z = sheet.Show("fisher-z", Atanh(r));
        var expected = sheet.Show("expected-z", Atanh(supposed) + supposed / (2 * ((Figure)Comparables.Count - 1)));
        var gap = sheet.Show("z-statistic", Abs(z - expected) * Sqrt((Figure)Comparables.Count - 3));
        var limit = sheet.Show(
            sheet.Solved(
                "z-limit",
                Normal.InvCDF(0, 1, (1 + Confidence.Value) / 2),
                Unit.None,
                sheet.Texts["normal-quantile", Confidence]
            )
        );
        if (gap < limit)
            sheet.Note("supposed-stands", supposed);
        else
            sheet.Warn("supposed-rejected", supposed, r);

        static Figure Atanh(Figure x) => Ln((1 + x) / (1 - x)) / 2;
    }

    private sealed record Variable(Text Name, Figure[] Figures)
    {
        public double[] Values { get; } = Array.ConvertAll(Figures, figure => figure.Value);
    }
}
