using Otsenka.Figures;
using Otsenka.Tables;
using Otsenka.Wording;

namespace Otsenka.Markets.Curves;

/// <summary>One fit as the terminal, reports and the workbench show it.</summary>
internal static class CurveExhibits
{
    private const int MostDiscounted = 100;

    private static TextBook Texts => TextBook.Common;

    public static IEnumerable<Exhibit> Of(CurveFit fit, Chart chart)
    {
        var curve = fit.Curve;
        yield return new Note(
            Texts[
                "curve-summary",
                Texts.Term(curve.Kind),
                curve.Count,
                Math.Round(curve.Youngest, 1),
                Math.Round(curve.Oldest, 1),
                Money(fit.Rmse, curve.Currency),
                Math.Round(Math.Max(0, fit.RSquared), 3)
            ]
        );
        yield return new Note(
            Texts[$"curve-formula.{Names.Kebab($"{curve.Kind}")}{(curve.NewPrice is null ? ".old" : "")}"]
        );
        yield return chart;
        yield return Parameters(fit);
        if (fit.Options.Pool is not null)
            yield return Members(fit);
        yield return ByAge(fit);
        if (fit.Tried.Length > 1)
        {
            yield return ShapesTried(fit);
            yield return new Note(Texts["curve-chosen", Texts.Term(curve.Kind)]);
        }
        foreach (var exhibit in Usage(fit).Concat(Discounted(fit)))
            yield return exhibit;
    }

    public static Grid Grid(string title, IEnumerable<object> columns, IEnumerable<GridRow> rows) =>
        new(Texts[title], [.. columns.Select(column => column as Text ?? Texts[$"{column}"])], [.. rows]);

    private static Text Money(double value, string? currency) =>
        Text.Join(
            "\u00A0",
            currency is null ? [Cell.Amount(value).Text] : [Cell.Amount(value).Text, CurrencyName.Of(currency)]
        );

    private static Cell Plain(double value) => new(new(language => Notation.Number(value, language, 3)), Number: value);

    private static string StartKey(MarketCurve curve) =>
        curve.NewPrice is null ? "curve-parameter.start-price" : "new-price";

    private static Func<double, Cell> Format(string parameter) =>
        parameter switch
        {
            "rate" => Cell.Percent,
            "gamma" or "omega" or "life" or "start-age" => Plain,
            _ => Cell.Amount,
        };

    private static GridRow Estimated(Text name, Estimate estimate, Func<double, Cell> format) =>
        GridRow.Of(name, format(estimate.Value), Range(estimate, format));

    private static Text Range(Estimate? estimate, Func<double, Cell> format) =>
        estimate is { Low: { } low, High: { } high }
            ? Text.Join("\u00A0–\u00A0", [format(low).Text, format(high).Text])
            : Text.Plain("—");

    private static Grid Parameters(CurveFit fit)
    {
        List<GridRow> rows = [];
        foreach (var (key, estimate) in fit.Parameters)
            rows.Add(Estimated(Texts.Optional($"curve-parameter.{key}") ?? Texts[key], estimate, Format(key)));
        return Grid("curve-parameters", ["curve-parameter", "curve-estimate", "curve-interval"], rows);
    }

    private static Grid Members(CurveFit fit)
    {
        List<GridRow> rows = [];
        foreach (var (index, member) in fit.Sample.Members.Index())
        {
            var start = fit.StartOf(index);
            rows.Add(GridRow.Of(member.Name, member.Rows.Length, Cell.Amount(start.Value), Range(start, Cell.Amount)));
        }
        return Grid("curve-members", ["curve-group", "curve-count", StartKey(fit.Curve), "curve-interval"], rows);
    }

    private static Grid ShapesTried(CurveFit fit)
    {
        List<GridRow> rows = [];
        foreach (var each in fit.Tried)
        {
            var row = GridRow.Of(Texts.Term(each.Solution.Shape.Kind), Cell.Amount(each.Error));
            rows.Add(row with { Style = each == fit.Chosen ? RowStyle.Strong : RowStyle.Normal });
        }
        return Grid("curve-contest", ["curve-shape", "curve-held-out"], rows);
    }

    private static Grid ByAge(CurveFit fit)
    {
        var curve = fit.Curve;
        var counts = fit.Sample.Ages.CountBy(age => (int)(age + 0.5)).ToDictionary();
        string[] shares = curve.NewPrice is null ? [] : ["percent-good", "curve-interval"];
        return Grid(
            curve.NewPrice is null ? "curve-value-table" : "curve-table",
            ["age-axis", "curve-count", .. shares, "curve-value", "curve-low", "curve-high"],
            fit.TableAges()
                .Select(age =>
                {
                    var (low, high) = curve.Band(age)!.Value;
                    object[] good = fit.PercentGood(age) is { } share
                        ? [Cell.Percent(share.Value), Range(share, Cell.Percent)]
                        : [];
                    return GridRow.Of([
                        age,
                        counts.GetValueOrDefault(age),
                        .. good,
                        Cell.Amount(curve.Shape.At(age)),
                        Cell.Amount(low),
                        Cell.Amount(high),
                    ]);
                })
        );
    }

    private static IEnumerable<Exhibit> Usage(CurveFit fit)
    {
        if (fit.Usage.Count == 0)
        {
            if ((fit.Sample.Listings.Table[Role.Hours] ?? fit.Sample.Listings.Table[Role.Mileage]) is not null)
                yield return new Note(Texts["curve-usage-untested", UsageEffect.FewestRows]);
            yield break;
        }
        yield return Grid(
            "curve-usage",
            [
                "curve-usage-way",
                "curve-coefficients",
                "curve-count",
                "curve-error-before",
                "curve-error-after",
                "curve-gain",
            ],
            fit.Usage.Select(effect =>
                GridRow.Of(
                    Name(effect),
                    Coefficients(effect),
                    effect.Count,
                    Cell.Amount(effect.Before),
                    Cell.Amount(effect.After),
                    Cell.Percent(effect.Gain)
                )
            )
        );
        yield return new Note(Texts["curve-usage-legend"]);
        yield return new Note(
            fit.Usage.Where(effect => effect.Helps && !effect.IsPerverse).MaxBy(effect => effect.Gain) is { } best
                ? Texts["curve-usage-helps", Name(best), Cell.Percent(best.Gain).Text]
                : Texts[fit.Usage.Any(effect => effect.Helps) ? "curve-usage-perverse" : "curve-usage-useless"]
        );

        static Text Name(UsageEffect effect) =>
            Text.Of(
                effect
                    .Meters.Select(meter => Texts[$"curve-meter.{Names.Kebab($"{meter}")}"])
                    .Prepend(Texts.Term(effect.Way))
            );

        // The letters are those of the formulas in UsageWay.
        static Text Coefficients(UsageEffect effect)
        {
            var first = effect.Way == UsageWay.EffectiveAge ? "g" : "a";
            var ofMeter = effect.Way == UsageWay.EffectiveAge ? "h" : "b";
            return Text.Join("; ", effect.Coefficients.Select((value, j) => Equation(j == 0 ? first : ofMeter, value)));
        }

        static Text Equation(string letter, double value) =>
            Text.Join("\u00A0=\u00A0", [Text.Plain(letter), Plain(value).Text]);
    }

    private static IEnumerable<Exhibit> Discounted(CurveFit fit)
    {
        var sample = fit.Sample;
        var rows = fit.Discounted;
        if (fit.Options.Loss == CurveLoss.Robust)
            yield return new Note(
                Texts[rows.Length > 0 ? "curve-some-discounted" : "curve-none-discounted", rows.Length]
            );
        if (rows.Length > MostDiscounted)
            yield return new Note(Texts["curve-more-discounted", MostDiscounted]);
        if (rows.Length == 0)
            yield break;
        yield return Grid(
            "curve-discounted",
            ["curve-row", "age-axis", "curve-price", "curve-value", "curve-weight"],
            rows.OrderBy(row => fit.Trust[row])
                .ThenBy(row => sample.Place(row).Line)
                .Take(MostDiscounted)
                .Select(row =>
                    GridRow.Of(
                        $"{sample.Place(row).Line}",
                        Math.Round(sample.Ages[row], 1),
                        Cell.Amount(sample.Prices[row]),
                        Cell.Amount(fit.Fitted[row]),
                        Math.Round(fit.Trust[row], 2)
                    ) with
                    {
                        Place = sample.Place(row),
                    }
                )
        );
    }
}
