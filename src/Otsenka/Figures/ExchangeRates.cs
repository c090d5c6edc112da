using Otsenka.Wording;

namespace Otsenka.Figures;

/// <summary>The price of one unit of each currency in <paramref name="Base"/>.</summary>
public sealed record ExchangeRates(string Base, IReadOnlyDictionary<string, Figure> Prices)
{
    public static ExchangeRates None { get; } = new("", new Dictionary<string, Figure>());

    public bool Knows(string currency) => currency == Base || Prices.ContainsKey(currency);

    /// <summary><paramref name="amount"/> in <paramref name="currency"/>. Refuses where a rate is missing.</summary>
    public Figure Convert(Figure amount, string currency, Place? place = null)
    {
        var (from, to) = (amount.Unit.Code, UnitOf(currency));
        if (amount.Unit == to)
            return amount;
        if (!Knows(from) || !Knows(to.Code))
            throw new RefusalException(
                TextBook.Common,
                "missing-rate",
                place,
                from,
                to.Code,
                Knows(from) ? to.Code : from
            );
        var inBase = from == Base ? amount : amount * Prices[from];
        return (to.Code == Base ? inBase : inBase / Prices[to.Code]).In(to);
    }

    internal Unit UnitOf(string currency)
    {
        var unit = Unit.Money(currency);
        return unit with { IsAmongRoubles = unit.Code is "BYN" or "BYR" || Knows("BYN") || Knows("BYR") };
    }
}
