using Otsenka.Cases.Binding;
using Otsenka.Figures;
using Otsenka.Wording;

namespace Otsenka.Cases.Running;

/// <summary>What is doubtful in a case as a whole: its subject, its rates and its conclusion.</summary>
internal static class CaseChecks
{
    private const double MostRounding = 0.05;

    // An age may be counted from the year of make or from the date in service, and either is good to a year.
    private const double AgeSlack = 2;

    public static IEnumerable<Notice> Of(Valuation valuation, CaseHead head, Givens top, bool isTemplate) =>
        [
            .. Vin.Doubts(head.Subject),
            .. OfSubject(valuation, head, top),
            .. RateChecks.Doubts(valuation.Circumstances.Rates),
            .. RateChecks.OfOfficial(valuation.Circumstances.Rates, head.Date),
            .. OfConclusion(valuation, head),
            .. Departures(valuation),
            // A template's rates serve only the rows that are in another currency.
            .. isTemplate ? [] : Unused.Among(Idle(head, top), []),
            .. isTemplate ? [] : RateChecks.IdleFiles(head.Rates, valuation),
        ];

    private static IEnumerable<Notice> OfSubject(Valuation valuation, CaseHead head, Givens top)
    {
        var subject = head.Subject;
        var year = subject["year"]?.Number;
        var age = subject["age"]?.Number;
        var inService = Typed.Date(subject["in-service"]?.Text ?? "");
        if (Properties.IsNew(head.Date, year?.Peek ?? inService?.Year, age?.Peek))
            top.Numbers.ForEach(given => given.IsOfNewAsset = true);
        var unwarned = top.Numbers.Where(given => !valuation.Steps.Any(step => step.Sheet.HasWarnedOf(given.Figure)));
        foreach (var doubt in Implausible.Among(unwarned, head.Date))
            yield return doubt;
        if (age is { WasRead: true } && year is not null && age.Peek > head.Date.Year - year.Peek + AgeSlack)
            yield return Warning("older-than-made", age.Origin?.Place, age, year);
    }

    // A firm's list of rates may hold some that a case has no need of. Where none is used, a currency was left out.
    private static IEnumerable<GivenNumber> Idle(CaseHead head, Givens top)
    {
        List<Figure> rates = [.. head.Rates?.Rate.Values ?? []];
        List<Figure?> idle = [head.RoundTo, .. rates.Exists(rate => rate.WasRead) ? [] : rates];
        return top.Numbers.Where(given => idle.Contains(given.Figure));
    }

    private static IEnumerable<Notice> OfConclusion(Valuation valuation, CaseHead head)
    {
        var exact = valuation.Concluding.Value;
        var conclusion = valuation.Conclusion;
        if (Math.Abs(conclusion.Value - exact.Value) > MostRounding * Math.Abs(exact.Value))
            yield return Warning("rounded-too-far", head.RoundTo!.Origin?.Place, exact, conclusion);
        if (exact.Vat.IsOppositeOf((head.Assignment?.VatIncluded).ToVatBasis()))
        {
            var found = TextBook.Common[exact.Vat == VatBasis.Included ? "basis-with-vat" : "basis-without-vat"];
            yield return Warning(
                "vat-not-as-assigned",
                new(head.Steps.Place.File, Key: "assignment.vat-included"),
                found
            );
        }
    }

    // Where the conclusion is not the kind of value that the assignment asks for.
    private static IEnumerable<Notice> Departures(Valuation valuation)
    {
        if (valuation.Assignment is not { } assignment)
            yield break;
        var concluding = valuation.Concluding;
        (Enum? Asked, Enum? Found, string Key)[] parts =
        [
            (assignment.KindOfValue, valuation.Basis.Kind, "kind-of-value"),
            (assignment.Premise, valuation.Basis.Premise, "premise"),
        ];
        foreach (var (asked, found, key) in parts)
        {
            if (asked is not null && found is not null && !asked.Equals(found))
                yield return Warning(
                    "not-as-assigned",
                    concluding.Sheet.PlaceOf("Method"),
                    TextBook.Common.Term(asked),
                    TextBook.Common.Term(found),
                    key
                ) with
                {
                    Step = concluding.Name,
                };
        }
    }

    private static Notice Warning(string code, Place? place, params object?[] arguments) =>
        new(code, TextBook.Common[code, arguments], place);
}
