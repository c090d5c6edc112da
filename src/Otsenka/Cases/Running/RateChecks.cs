using Otsenka.Figures;
using Otsenka.Wording;

namespace Otsenka.Cases.Running;

/// <summary>Finds a rate that is upside down, entered for the wrong number of units, of another day, or idle.</summary>
internal static class RateChecks
{
    // From the dearest unit to the cheapest. No two tiers have changed places since these currencies were issued, and
    // the neighbours that have come close share a tier or are left out.
    private static readonly string[][] Tiers =
    [
        ["USD", "EUR", "GBP", "CHF"],
        ["BYN"],
        ["CNY"],
        ["RUB"],
        ["KZT", "AMD"],
        ["UZS", "BYR"],
    ];

    public static IEnumerable<Notice> Doubts(ExchangeRates rates)
    {
        var own = TierOf(rates.Base);
        foreach (var (currency, price) in rates.Prices.Where(rate => rate.Value.WasRead))
        {
            var other = TierOf(currency);
            if (own >= 0 && other >= 0 && own != other && (other < own) != (price.Peek > 1))
                yield return new(
                    "rate-implausible",
                    TextBook.Common["rate-implausible", rates.UnitOf(currency), price.Peek, rates.UnitOf(rates.Base)],
                    price.Lineage()[0].Origin?.Place
                );
        }
    }

    /// <summary>The official rates in use that may have lapsed, or were taken for a day far from the valuation's.</summary>
    public static IEnumerable<Notice> OfOfficial(ExchangeRates rates, DateOnly date)
    {
        foreach (var (currency, official) in rates.Official)
        {
            // Crossed rates all hold the rate of their base.
            var isUsed = rates.Prices.GetValueOrDefault(currency)?.WasRead
                ?? rates.Prices.Values.Any(price => price.WasRead);
            if (!isUsed)
                continue;
            if (official.Doubt is { } doubt)
                yield return doubt;
            if (Math.Abs(official.Day.DayNumber - date.DayNumber) > RateTable.FreshDays)
                yield return new(
                    "stale-figure",
                    TextBook.Common[
                        "stale-figure",
                        official.Name,
                        official.Rate.Date,
                        date,
                        TextBook.Common["slip.rate"]
                    ],
                    official.Rate.Place
                );
        }
    }

    /// <summary>Where a bank's files served neither an amount nor a table, a currency was left out.</summary>
    public static IEnumerable<Notice> IdleFiles(RateTable? given, Valuation valuation)
    {
        if (
            given is { File: [var file, ..] }
            && valuation.Files.All(given.File.Contains)
            && !valuation.Steps.Any(step => step.Sheet.Warnings.Any(warning => warning.Code == "prices-converted"))
            && !valuation.Circumstances.Rates.Prices.Values.Any(price => price.WasRead)
        )
            yield return new("rates-unused", TextBook.Common["rates-unused"], new(file));
    }

    private static int TierOf(string currency) => Array.FindIndex(Tiers, tier => tier.Contains(currency));
}
