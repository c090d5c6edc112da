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
    public static IEnumerable<Notice> Doubts(List<GivenNumber> numbers, VatTerms terms)
    {
        if (!numbers.Exists(given => given.Figure.Vat != VatBasis.NotStated))
            yield break;
        if (RateDiffers(numbers) is { } differs)
            yield return differs;

        // Zero is the same on either basis.
        var amounts = numbers.FindAll(given =>
            given is { Measure: MoneyAttribute { Vat: not VatRule.Own }, Figure: { WasRead: true, Peek: not 0 } }
        );
        var gross = amounts.Find(given =>
            given is { Measure: MoneyAttribute { Vat: VatRule.Excluded }, Bound.Vat: VatBasis.Included }
        );
        if (gross is not null)
            yield return Warning("vat-not-removed", gross.Place, gross.Figure.Label!.Name);

        var net = amounts.Count(given => given.Bound.Vat == VatBasis.Excluded);
        if (net > 0 && amounts.Find(given => given.Bound.Vat == VatBasis.Included) is { } other)
        {
            yield return Warning("mixed-vat", other.Place, net, amounts.Count);
            yield break;
        }

        foreach (var column in amounts.GroupBy(given => given.Name.Key))
        {
            if (PartlyStated(column, terms) is { } partly)
                yield return partly;
        }
    }

    // The rate that is written beside an amount is not the one that the step takes out of it.
    private static Notice? RateDiffers(List<GivenNumber> numbers)
    {
        if (numbers.Find(given => given.Measure is VatRateAttribute)?.Figure is not { } rate)
            return null;
        foreach (var given in numbers)
        {
            if (given is not { Measure: MoneyAttribute { Vat: VatRule.Own }, Stated.VatRate: { } own })
                continue;
            if (Math.Abs(own - rate.Peek) > 1e-9)
            {
                var beside = Figure.Leaf(own, Unit.Share, rate.Label!, rate.Origin!);
                return Warning("vat-rate-differs", given.Place, given.Figure.Label!.Name, beside, rate);
            }
        }
        return null;
    }

    // Where some prices of a column state their basis, one that does not may be on either.
    private static Notice? PartlyStated(IEnumerable<GivenNumber> column, VatTerms terms)
    {
        var silent = column.Where(given => given.Figure.Vat == VatBasis.NotStated).ToList();
        var stated = column.Where(given => given.Figure.Vat != VatBasis.NotStated).MinBy(given => given.Stated is null);
        if (silent.Count == 0 || stated is null)
            return null;

        // The result of a step that states no basis is on the assignment's, and costs are usually without VAT.
        var isOfStep = stated.Stated is null;
        if (isOfStep && (terms.Basis != VatBasis.NotStated || stated.Figure.Vat == VatBasis.Excluded))
            return null;

        var taken = TextBook.Common[stated.Bound.Vat == VatBasis.Included ? "basis-with-vat" : "basis-without-vat"];
        var label = silent[0].Figure.Label!;
        var key = label.Key == "price" ? "vat-not-stated" : "vat-of-amounts-not-stated";
        return new(
            "vat-not-stated",
            TextBook.Common[key, silent.Count, column.Count(), taken, label.Name],
            silent[0].Place
        );
    }

    private static Notice Warning(string code, Place? place, params object?[] arguments) =>
        new(code, TextBook.Common[code, arguments], place);
}
