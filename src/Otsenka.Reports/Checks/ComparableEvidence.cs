using Otsenka.Cases;
using Otsenka.Figures;
using Otsenka.Reports.Valuations;

namespace Otsenka.Reports.Checks;

/// <summary>What the checklist asks of each comparable in use.</summary>
internal static class ComparableEvidence
{
    private const int MostNames = 10;

    public static IEnumerable<ChecklistItem> Of(Valuation valuation)
    {
        var offers = ScreenshotAppendix.Titled(valuation).Where(offer => offer.IsUsed).ToList();
        if (offers.Count == 0)
            return [];
        return
        [
            Item("needs-offer-links", offers.FindAll(offer => offer is { Link: null, Source: null })),
            Item("needs-offer-dates", offers.FindAll(offer => offer.Date is null)),
            Item("needs-offer-screenshots", offers.FindAll(offer => offer.Screenshot is null)),
        ];
    }

    /// <summary>True for the price of a comparable that has a link, which is its source.</summary>
    public static bool IsLinkedPrice(UsedInput input) =>
        input.Figure.Unit.IsMoney
        && input.Step.Sheet.Offers.Exists(offer =>
            offer.Link is not null && offer.Price.Lineage().Contains(input.Figure)
        );

    private static ChecklistItem Item(string title, List<OfferEvidence> lacking) =>
        new(
            "steps",
            Document.Texts[title],
            lacking.Count == 0,
            lacking.Count == 0 ? null : Prose.Some(lacking.Select(offer => offer.Title), MostNames)
        );
}
