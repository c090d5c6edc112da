using Otsenka.Cases;
using Otsenka.Figures;
using Otsenka.Reports.Layout;
using Otsenka.Wording;

namespace Otsenka.Reports.Valuations;

/// <summary>The figures that a report states as its answers, each with what it is, its date and its VAT.</summary>
internal sealed class StatedAnswers(Engagement engagement)
{
    private readonly Dictionary<Figure, Figure> rounded = [];

    private static TextBook Texts => Document.Texts;

    /// <summary>The results that are stated beside the conclusion.</summary>
    public IEnumerable<Figure> Further =>
        Valuation
            .AlsoStated.Concat(Valuation.Answered.SelectMany(results => results))
            .Where(result => !IsConclusion(result))
            .Distinct();

    private Valuation Valuation => engagement.Valuation;

    public Headline Conclusion() => State(engagement.Sought, Valuation.Conclusion, engagement.Vat);

    /// <summary>The result of the concluding step is stated as the conclusion.</summary>
    public Headline Of(Figure result) =>
        IsConclusion(result)
            ? Conclusion()
            : State(NameOf(result), AsStated(result), VatOf(result)) with
            {
                IsConclusion = false,
            };

    /// <summary>The further results that are stated rounded, each as the figure that rounds it.</summary>
    public IEnumerable<Figure> Roundings() => Further.Where(result => AsStated(result) != result).Select(AsStated);

    /// <summary>A result as the report states it, or as it is where it is no answer.</summary>
    public Figure Shown(Figure result) => IsConclusion(result) || Further.Contains(result) ? Of(result).Figure : result;

    public bool IsConclusion(Figure result) => result == Valuation.Concluding.Value;

    private Figure AsStated(Figure result)
    {
        if (!Valuation.Report.RoundAll)
            return result;
        if (!rounded.TryGetValue(result, out var figure))
        {
            figure = Valuation.Rounded(result, new("rounded", Texts["rounded-result", NameOf(result)]));
            rounded[result] = figure;
        }
        return figure;
    }

    private Headline State(Text name, Figure figure, Text? vat)
    {
        var finding = Texts["finding", name, Valuation.Circumstances.Date];
        return new(vat is null ? finding : Text.Join(", ", [finding, vat]), figure, AmountInWords.Of(figure));
    }

    private Text? VatOf(Figure result) =>
        result.WithVat(Valuation.Assignment?.VatIncluded) is { } included
            ? TextBook.Common[included ? "basis-with-vat" : "basis-without-vat"]
            : null;

    private Text NameOf(Figure result) => engagement.NameOf(result);
}
