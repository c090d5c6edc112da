using Otsenka.Cases;
using Otsenka.Figures;
using Otsenka.Reports.Layout;
using Otsenka.Wording;

namespace Otsenka.Reports.Valuations;

/// <summary>The figures that a report states as its answers, each with what it is, its date and its VAT.</summary>
internal sealed class Statements(Engagement engagement)
{
    private static TextBook Texts => Document.Texts;

    private Valuation Valuation => engagement.Valuation;

    public Headline Conclusion() => State(engagement.Sought, Valuation.Conclusion, engagement.Vat);

    /// <summary>The result of the last step is the conclusion, and so is rounded.</summary>
    public Headline Of(Figure result) =>
        IsConclusion(result) ? Conclusion() : State(NameOf(result), result, VatOf(result));

    public bool IsConclusion(Figure result) => result == Valuation.Steps[^1].Value;

    private Headline State(Text name, Figure figure, Text? vat)
    {
        var finding = Texts["finding", name, Valuation.Circumstances.Date];
        return new(vat is null ? finding : Text.Join(", ", [finding, vat]), figure, AmountInWords.Of(figure));
    }

    private static Text? VatOf(Figure result) =>
        result.WithVat(assigned: null) is { } included
            ? TextBook.Common[included ? "basis-with-vat" : "basis-without-vat"]
            : null;

    private Text NameOf(Figure result) =>
        Valuation.Steps.FirstOrDefault(step => step.Value == result && step.Head.Caption is not null)?.Title
        ?? Citing.NameOf(result);
}
