using Otsenka.Cases;
using Otsenka.Figures;
using Otsenka.Methods;
using Otsenka.Methods.Comparison;
using Otsenka.Wording;
using static Otsenka.Reports.Valuations.Prose;

namespace Otsenka.Reports.Valuations;

/// <summary>The analysis of the market: the appraiser's own words, then what the steps' offers show.</summary>
internal static class MarketSection
{
    private static TextBook Texts => Document.Texts;

    public static Section Of(Valuation valuation, Assignment terms)
    {
        var surveyed = valuation.Steps.Where(step => Survey(step).Any()).ToList();
        var chosen = valuation
            .Steps.Except(surveyed)
            .Where(step => step.Entry.Topic != Topic.Statistics && step.Sheet.Offers.Exists(offer => offer.IsUsed))
            .ToList();
        List<Exhibit> body = [.. Quote(terms.Market)];
        foreach (var step in surveyed)
        {
            if (surveyed.Count + chosen.Count > 1)
                body.Add(new Note(Texts["market-of-step", Texts["quoted", step.Title]]));
            body.AddRange(Survey(step));
        }
        body.AddRange(chosen.SelectMany(Chosen));
        if (chosen.Exists(step => step.Sheet.Offers.Count > 1))
            body.Add(new Note(Texts["market-own-caveat"]));
        body.AddRange(Paragraph(Say("liquidity-found", terms.Liquidity)));
        body.AddRange(Paragraph(Say("esg-found", terms.Esg)));
        return new(Texts["market-title"], body) { Name = "market" };
    }

    private static IEnumerable<Exhibit> Survey(StepResult step) =>
        step.Sheet.Exhibits.Where(exhibit => exhibit.Placing == Placing.Market);

    // A few offers that the appraiser picked are counted, but no statistics of the market are drawn from them.
    private static Exhibit[] Chosen(StepResult step)
    {
        var offers = step.Sheet.Offers.FindAll(offer => offer.IsUsed);
        DateOnly[] dates = [.. offers.Select(offer => offer.Date).OfType<DateOnly>()];
        Figure[] prices = [.. offers.Select(offer => offer.Price).OrderBy(price => price.Value)];
        return Paragraph(
            Texts["market-own-offers", Texts["quoted", step.Title], offers.Count],
            dates.Length == 0 ? null : MarketSurvey.Span(dates),
            dates.Length == 0 || dates.Length == offers.Count
                ? null
                : Texts["survey.some-undated", offers.Count - dates.Length],
            MarketSurvey.Places([.. offers.Select(offer => offer.Location)]),
            prices[0].Value == prices[^1].Value
                ? Texts["market-own-price", prices[0]]
                : Texts["market-own-prices", prices[0], prices[^1]]
        );
    }
}
