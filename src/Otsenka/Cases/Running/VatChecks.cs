using Otsenka.Cases.Binding;
using Otsenka.Figures;
using Otsenka.Methods;
using Otsenka.Wording;

namespace Otsenka.Cases.Running;

/// <summary>What a step's amounts and its result say of VAT.</summary>
internal static class VatChecks
{
    /// <summary>
    /// The step's result with the basis of the listings behind it, and then on the basis that <paramref name="terms"/>
    /// ask for.
    /// </summary>
    public static Figure Conclude(Worksheet sheet, Figure value, Givens givens, VatTerms terms)
    {
        if (
            value is { Unit.IsMoney: true, Vat: VatBasis.NotStated }
            && givens.ListingsVat != VatBasis.NotStated
            && !givens.Numbers.Exists(given => given.Measure is MoneyAttribute)
        )
            value = value.On(givens.ListingsVat).Named(value.Label!);
        if (!terms.CanBring(value, terms.Basis))
            return value;
        if (sheet.Interval is { } bounds)
            sheet.Interval = bounds with { Low = Brought(bounds.Low), High = Brought(bounds.High) };
        return sheet.Show(terms.Bring(value, terms.Basis));

        Figure Brought(Figure bound) => terms.Convert(bound, terms.Basis);
    }

    /// <summary>
    /// Warns where amounts with and without VAT met, because there was no rate or basis to make them alike.
    /// </summary>
    public static IEnumerable<Notice> Doubts(List<Given> numbers, VatTerms terms)
    {
        if (!numbers.Exists(given => given.Figure.Vat != VatBasis.NotStated))
            yield break;
        if (
            numbers.Find(given => given.Measure is VatRateAttribute) is { } rate
            && numbers.Find(given =>
                given.Measure is MoneyAttribute { Vat: VatRule.Own }
                && Math.Abs(given.Stated?.VatRate - rate.Figure.Peek ?? 0) > 1e-9
            )
                is { } taxed
        )
            yield return Warning(
                "vat-rate-differs",
                taxed.Place,
                taxed.Figure.Label!.Name,
                Figure.Leaf(taxed.Stated!.Value.VatRate!.Value, Unit.Share, rate.Figure.Label!, rate.Figure.Origin!),
                rate.Figure
            );

        var amounts = numbers.FindAll(given =>
            given.Measure is MoneyAttribute { Vat: not VatRule.Own } && given.Figure.WasRead
        );
        if (
            amounts.Find(given =>
                given is { Measure: MoneyAttribute { Vat: VatRule.Excluded }, Bound.Vat: VatBasis.Included }
            ) is
            { } gross
        )
            yield return Warning("vat-not-removed", gross.Place, gross.Figure.Label!.Name);

        var net = amounts.Count(given => given.Bound.Vat == VatBasis.Excluded);
        if (net > 0 && amounts.Find(given => given.Bound.Vat == VatBasis.Included) is { } other)
        {
            yield return Warning("mixed-vat", other.Place, net, amounts.Count);
            yield break;
        }

        // Where some prices of a column state their basis, one that does not may be on either.
        foreach (var column in amounts.GroupBy(given => given.Name.Key))
        {
            var silent = column.Where(given => given.Figure.Vat == VatBasis.NotStated).ToList();
            var stated = column.FirstOrDefault(given => given.Figure.Vat != VatBasis.NotStated);

            // The result of a step that states no basis is on the assignment's, and costs are usually without VAT.
            var isUnderstood =
                stated is { Stated: null }
                && (terms.Basis != VatBasis.NotStated || stated.Figure.Vat == VatBasis.Excluded);
            if (silent.Count > 0 && stated is not null && !isUnderstood)
            {
                var taken = TextBook.Common[
                    stated.Bound.Vat == VatBasis.Included ? "basis-with-vat" : "basis-without-vat"
                ];
                yield return Warning("vat-not-stated", silent[0].Place, silent.Count, column.Count(), taken);
            }
        }
    }

    private static Notice Warning(string code, Place? place, params object?[] arguments) =>
        new(code, TextBook.Common[code, arguments], place);
}
