using Otsenka.Figures;
using Otsenka.Methods;
using Otsenka.Tables;
using Otsenka.Wording;

namespace Otsenka.Cases.Binding;

/// <summary>A table that lies in a file beside the case.</summary>
internal sealed record TableSource
{
    public static Shape Shape { get; } = new(typeof(TableSource), TextBook.Common);

    public required string File { get; init; }

    public string? Sheet { get; init; }

    public string? Encoding { get; init; }

    public IReadOnlyDictionary<string, string> Where { get; init; } = new Dictionary<string, string>();

    public IReadOnlyDictionary<string, string> Columns { get; init; } = new Dictionary<string, string>();

    public IReadOnlyList<string> Ignore { get; init; } = [];

    public DecimalMark? DecimalMark { get; init; }

    public DateOrder? DateOrder { get; init; }

    public DateOnly? AsOf { get; init; }

    /// <summary>The currency of the amounts that name none.</summary>
    public string? Currency { get; init; }

    /// <summary>Whether the amounts that do not say so themselves include VAT.</summary>
    public bool? WithVat { get; init; }

    /// <summary>Rates in the case's currency that serve this file before the case's own.</summary>
    [Positive]
    public IReadOnlyDictionary<string, Figure> Rates { get; init; } = new Dictionary<string, Figure>();

    /// <summary>
    /// The price in the case's currency of each other currency that the case or this source has a rate for.
    /// </summary>
    public ExchangeRates RatesIn(Circumstances circumstances)
    {
        var (given, own) = (circumstances.Rates, circumstances.Currency);
        Dictionary<string, Figure> prices = given.Base == own ? new(given.Prices) : [];
        if (given.Prices.TryGetValue(own, out var divisor) && given.Base != own)
        {
            foreach (var (code, price) in given.Prices.Where(rate => rate.Key != own))
                prices[code] = price / divisor;
            prices[given.Base] = 1 / divisor;
        }
        foreach (var (name, price) in Rates)
        {
            var (code, ofOne) = RateTable.OfOneUnit(name, price);
            prices[Currencies.Code(code)] = ofOne;
        }
        return new(own, prices);
    }

    public TableOptions Options(Circumstances circumstances) =>
        new()
        {
            Sheet = Sheet,
            Encoding = Encoding,
            Where = Where,
            Columns = Columns,
            Ignore = Ignore,
            DecimalMark = DecimalMark,
            DateOrder = DateOrder,
            AsOf = AsOf,
            Currency = Currency ?? circumstances.Currency,
            Rates = RatesIn(circumstances).Prices.ToDictionary(rate => rate.Key, rate => rate.Value.Value),
        };
}
