using System.Text.RegularExpressions;
using Otsenka.Cases;
using Otsenka.Figures;
using Otsenka.Reports.Layout;
using Otsenka.Wording;

namespace Otsenka.Reports.Checks;

/// <summary>The faults that are seen in real reports. Each is reported once for a step, at its first place.</summary>
internal static partial class KnownFaults
{
    private static TextBook Texts => Document.Texts;

    public static IEnumerable<Notice> In(Valuation valuation)
    {
        var terms = valuation.Assignment ?? new();
        var date = valuation.Circumstances.Date;
        UsedInput[] inputs = [.. Evidence.Of(valuation).Where(input => input.Origin.Kind == OriginKind.Input)];
        var datedLater = inputs.Where(input => input.Origin.Date > date);
        var otherVat = inputs.Where(input =>
            IsVat(input) && Math.Abs(input.Figure.Value - terms.Vat?.Value ?? 0) > 1e-9
        );
        var unsourced = Evidence.Unsourced(valuation).Where(input => input.IsCoefficient);
        var misquoted = inputs.Where(DiffersFromItsSource);
        return
        [
            .. OfTerms(valuation, terms, date),
            .. Among(datedLater, "source-after-date", input => [input.Origin.Date, date]),
            .. Among(inputs.Where(IsRateAsIndex), "rate-as-index", input => [input.Origin.Source]),
            .. Among(otherVat, "vat-differs", input => [input.Figure, terms.Vat]),
            .. Among(unsourced, "coefficient-unsourced", _ => []),
            .. Among(misquoted, "source-quotes-other", input => [input.Figure, Quoted($"{input.Origin.Source}")[0]]),
            .. valuation.Steps.SelectMany(step => Misquoted(step, valuation)),
        ];
    }

    private static IEnumerable<Notice> OfTerms(Valuation valuation, Assignment terms, DateOnly date)
    {
        if (
            valuation.Circumstances.Subject["year"] is { Number: { } year } made
            && year.Value > date.Year
            && valuation.Warnings.All(warning => warning.Code != "model-year-after-date")
        )
        {
            yield return Fault("made-after-date", made.Place, year, date);
        }
        if (terms.ReportDate < date)
            yield return Fault("report-before-date", new(null, Key: "assignment.report-date"), terms.ReportDate, date);
        if (terms.InspectionDate > terms.ReportDate)
            yield return Fault(
                "inspection-after-report",
                new(null, Key: "assignment.inspection-date"),
                terms.InspectionDate,
                terms.ReportDate
            );
        var purpose = terms.PurposeKind;
        var kind = terms.KindOfValue ?? valuation.Basis.Kind;
        if (
            kind is not null
            && terms.KindReason is null
            && Purposes.KindsFor(purpose) is [_, ..] usual
            && !usual.Contains(kind.Value)
        )
        {
            yield return Fault(
                "kind-unsuited",
                new(null, Key: "assignment.kind-of-value"),
                Texts.Term(purpose!),
                usual.Select(other => Texts.Term(other).Lower()),
                Texts.Term(kind).Lower()
            );
        }
    }

    private static Notice Fault(string code, Place? place, params object?[] arguments) =>
        new(code, Texts[code, arguments], place);

    private static IEnumerable<Notice> Among(
        IEnumerable<UsedInput> inputs,
        string code,
        Func<UsedInput, object?[]> details
    ) =>
        from input in inputs
        group input by input.Step into same
        let names = same.Select(input => Texts["quoted", input.Figure.Label!.Name])
            .DistinctBy(name => $"{name}")
            .ToArray()
        select Fault(code, same.First().Origin.Place, [same.Key.Title, names, .. details(same.First())]) with
        {
            Step = same.Key.Name,
        };

    private static bool DiffersFromItsSource(UsedInput input) =>
        input.IsCoefficient && Quoted($"{input.Origin.Source}") is [var only] && !Agrees(only, input.Figure.Value);

    private static bool IsVat(UsedInput input) => input.Origin.Meaning == Meaning.VatRate && input.Figure.Value != 0;

    private static bool IsRateAsIndex(UsedInput input) =>
        input.Origin.Meaning == Meaning.PriceIndex && ExchangeRate().IsMatch($"{input.Origin.Source}");

    // A comment may quote any figure of the case, so only a number that is none of them is suspect.
    private static IEnumerable<Notice> Misquoted(StepResult step, Valuation valuation) =>
        from quoted in Quoted(step.Head.Comment ?? "")
        where
            !valuation
                .Steps.SelectMany(other => other.Outputs.Values.Append(other.Value))
                .SelectMany(figure => figure.Lineage())
                .Concat(valuation.Circumstances.Subject.Select(item => item.Number).OfType<Figure>())
                .Any(figure => Agrees(quoted, figure.Value))
        select Fault("comment-quotes-other", step.Sheet.PlaceOf("Comment"), step.Title, quoted) with
        {
            Step = step.Name,
        };

    private static string[] Quoted(string text) =>
        [.. Coefficient().Matches(text).Select(match => match.Value).Distinct()];

    // A discount of 8% and a factor of 0.92 say the same, to the digits that are quoted.
    private static bool Agrees(string quoted, double value)
    {
        var digits = quoted.TrimEnd('%', ' ', '\u00A0').Replace(',', '.');
        var isPercent = quoted.EndsWith('%');
        var decimals = digits.SkipWhile(letter => letter != '.').Skip(1).Count() + (isPercent ? 2 : 0);
        // A little over half of the last quoted digit.
        var slack = 0.51 * Math.Pow(0.1, decimals);
        var number = Typed.Number(digits) / (isPercent ? 100 : 1);
        return new[] { value, 1 - value, 1 + value }.Any(form => Math.Abs(Math.Abs(form) - number ?? 0) <= slack);
    }

    // 0.92, 1,15 or 8%; not a part of a date or of a range, and not the number of a table or a clause.
    [GeneratedRegex(
        @"(?<![\d.,–—/(-]|(?:tab\w*|табл\w*|п|пункт\w*|§|№|no|section|clause)\.?\s*)"
            + @"(?:\d{1,3}(?:[.,]\d{1,4})?\s?%|0[.,]\d{1,6}|1[.,]\d\d)(?![\d–—-]|[.,]\d)",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex Coefficient();

    [GeneratedRegex(
        @"exchange rate|\b(?:dollar|euro|usd|eur) rate|\bкурс(?:а|ов|у|ы|ам|ом)?\b",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex ExchangeRate();
}
