using System.Collections.ObjectModel;
using Otsenka.Wording;

namespace Otsenka.Figures;

/// <summary>The price of one unit of each currency in <paramref name="Base"/>.</summary>
public sealed record ExchangeRates(string Base, IReadOnlyDictionary<string, Figure> Prices)
{
    public static ExchangeRates None { get; } = new("", new Dictionary<string, Figure>());

    /// <summary>The prices that a central bank's file gave.</summary>
    internal IReadOnlyDictionary<string, RateInForce> Official { get; init; } =
        ReadOnlyDictionary<string, RateInForce>.Empty;

    public bool Knows(string currency) => currency == Base || Prices.ContainsKey(currency);

    /// <summary><paramref name="amount"/> in <paramref name="currency"/>. Refuses where a rate is missing.</summary>
    public Figure Convert(Figure amount, string currency, Place? place = null)
    {
        var from = amount.Unit.Code;
        var to = UnitOf(currency);
        if (amount.Unit == to)
            return amount;
        if (!Knows(from) || !Knows(to.Code))
            throw Missing(from, to.Code, place);
        var inBase = from == Base ? amount : amount * Prices[from];
        return (to.Code == Base ? inBase : inBase / Prices[to.Code]).In(to);
    }

    /// <summary>The same rates as prices in <paramref name="currency"/>; none, if it has no rate itself.</summary>
    internal ExchangeRates CrossedTo(string currency)
    {
        if (currency == Base)
            return this;
        if (!Prices.TryGetValue(currency, out var divisor))
            return None with { Base = currency };
        var prices = Prices
            .Where(rate => rate.Key != currency)
            .ToDictionary(rate => rate.Key, rate => rate.Value / divisor);
        prices[Base] = 1 / divisor;
        return new(currency, prices) { Official = Official };
    }

    /// <summary>These rates and <paramref name="others"/> of the same base, which go before them.</summary>
    internal ExchangeRates Under(ExchangeRates others) =>
        new(Base, others.Prices.UnionBy(Prices, rate => rate.Key).ToDictionary())
        {
            Official = others
                .Official.UnionBy(Official.ExceptBy(others.Prices.Keys, rate => rate.Key), rate => rate.Key)
                .ToDictionary(),
        };

    internal Unit UnitOf(string currency)
    {
        var unit = Unit.Money(currency);
        return unit with { IsAmongRoubles = unit.Code is "BYN" or "BYR" || IsStated("BYN") || IsStated("BYR") };
    }

    // A bank's file lists every currency, whether or not the case deals in it.
    private bool IsStated(string currency) => Knows(currency) && !Official.ContainsKey(currency);

    private RefusalException Missing(string from, string to, Place? place)
    {
        var lacking = Knows(from) ? to : from;
        return Official.Values.FirstOrDefault() is { } other
            ? new(TextBook.Common, "missing-official-rate", place, from, to, lacking, other.Day, other.Rate.Base)
            : new(TextBook.Common, "missing-rate", place, from, to, lacking);
    }
}
