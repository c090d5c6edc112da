using Otsenka.Figures;
using Otsenka.Wording;

namespace Otsenka.Cases.Running;

/// <summary>Finds a rate that is upside down, or that was quoted for a hundred units and entered for one.</summary>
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

    private static int TierOf(string currency) => Array.FindIndex(Tiers, tier => tier.Contains(currency));
}
