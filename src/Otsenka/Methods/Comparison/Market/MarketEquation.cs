using Otsenka.Figures;
using Otsenka.Markets.Comparables;
using Otsenka.Wording;

namespace Otsenka.Methods.Comparison;

/// <summary>Shows the regression behind the factors, so that a reader can compute each of them again.</summary>
internal sealed class MarketEquation(Worksheet sheet, MarketSubject subject, Selection selection)
{
    private const int Decimals = 6;

    private readonly Family family = selection.Family!;

    public void Show()
    {
        var (count, rSquared, medianError) = family.Quality();
        sheet.Note("equation-explained");
        sheet.Grid(
            "equation-terms",
            ["equation-term", "equation-coefficient", "equation-effect"],
            [
                Row(sheet.Texts["equation-constant"], family.Intercept),
                .. OfTime(),
                .. family.Adjustments.SelectMany(OfTrait),
            ]
        );
        sheet.Note("equation-fit", family.Rows.Length, count, Math.Round(rSquared, 3), MeanPrice.Percent(medianError));
    }

    private static GridRow Row(Text term, double coefficient, Text? effect = null) =>
        GridRow.Of(term, Cell.Fixed(coefficient, Decimals), effect);

    private static Text Change(double ofLogarithm) =>
        new(language =>
            (ofLogarithm > 0 ? "+" : "") + Notation.Percent(Math.Exp(ofLogarithm) - 1, language, decimals: 2)
        );

    private GridRow[] OfTime()
    {
        var name = Characteristics.LabelOf(subject.Time.Key).Name;

        // A year is written without a gap after its thousands.
        var mean = new Text(language =>
            string.Concat(
                Notation.Fixed(family.MeanTime, language, 3).Where((sign, i) => i != 1 || family.MeanTime < 1000)
            )
        );
        var term = sheet.Texts["equation-centred", name, mean];
        return
        [
            Row(term, family.Time.Slope, sheet.Texts["equation-per-year", Change(family.Time.Slope)]),
            Row(sheet.Texts["equation-squared", term], family.TimeSquared.Slope),
        ];
    }

    private IEnumerable<GridRow> OfTrait(Effect effect)
    {
        var trait = effect.Trait!;
        var name = Characteristics.LabelOf(trait.Column.Key).Name;
        if (trait.IsNumber)
            return [OfNumber(effect, name)];

        // A trait such as the town may have hundreds of names, of which the grid needs few.
        return selection
            .Picks.Select(pick => trait.In(pick.Row))
            .Prepend(subject.Profile[trait])
            .Where(group => group >= 0)
            .Distinct()
            .Select(group =>
                Row(
                    sheet.Texts["equation-level", name, trait.Column.Groups[(int)group]],
                    effect.At(group),
                    Change(effect.At(group))
                )
            );
    }

    private GridRow OfNumber(Effect effect, Text name)
    {
        var (low, high) = effect.Limits;
        if (effect.IsLogarithmic)
            return Row(
                sheet.Texts["equation-logarithm", name, low, high],
                effect.Slope,
                sheet.Texts["equation-per-tenth", Change(effect.Slope * Math.Log(1.1))]
            );

        // A round step, such as 10 000 km, keeps the coefficient readable.
        var step = high > low ? Math.Pow(10, Math.Floor(Math.Log10((high - low) / 2))) : 1;
        return Row(
            sheet.Texts["equation-number", name, low, high, step],
            effect.Slope * step,
            sheet.Texts["equation-per-step", Change(effect.Slope * step), step]
        );
    }
}
