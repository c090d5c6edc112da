using Otsenka.Figures;
using Otsenka.Markets.Comparables;

namespace Otsenka.Methods.Comparison;

/// <summary>Tells which elements overlap, and which of each pair a regression should keep.</summary>
[Method(Topic.Statistics, Work.Shabeka2010)]
public sealed record CollinearityCheck : Method
{
    [NamesKey]
    public required IReadOnlyList<string> Elements { get; init; }

    public required Rows<Comparable> Comparables { get; init; }

    [Positive(Max = 1)]
    public Figure MaxCorrelation { get; init; } = Collinearity.UsualLimit;

    private protected override Figure Calculate(Worksheet sheet)
    {
        sheet.Require(Elements.Count > 1, "one-element", nameof(Elements));
        sheet.Require(
            Comparables.Count >= SampleFilter.Fewest,
            "too-few-comparables",
            nameof(Comparables),
            Comparables.Count,
            SampleFilter.Fewest
        );
        var offers = new Offers(sheet, Allowance.None, Comparables.All.Select(row => Offer.Of(sheet, row, [])));
        var regressors = Regressor.Of(sheet, Elements, offers);
        offers.Show(Elements);
        return Figure.Max(Collinearity.Show(sheet, regressors, offers.Used, MaxCorrelation).Select(Figure.Abs));
    }
}
