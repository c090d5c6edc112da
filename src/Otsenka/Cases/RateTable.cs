using Otsenka.Figures;
using Otsenka.Methods;
using Otsenka.Tables;
using Otsenka.Wording;

namespace Otsenka.Cases;

/// <summary>
/// The price of each currency: as typed, in <see cref="Base"/> or else in the case's currency, and as a central bank's
/// files give it.
/// </summary>
internal sealed record RateTable
{
    /// <summary>The date of the typed rates, and the day to look for in the files if not that of valuation.</summary>
    public DateOnly? Date { get; init; }

    public string? Source { get; init; }

    public string? Base { get; init; }

    public IReadOnlyList<string> File { get; init; } = [];

    /// <summary>What a file quotes, such as <c>100 RUB</c>, where it gives only the bank's id.</summary>
    public IReadOnlyDictionary<string, string> Quoted { get; init; } = new Dictionary<string, string>();

    [Rest, Positive, Usual(FreshDays = FreshDays, Hint = "rate")]
    public IReadOnlyDictionary<string, Figure> Rate { get; init; } = new Dictionary<string, Figure>();

    internal const int FreshDays = 31;

    /// <summary>The rates for a case of this currency and date. A typed rate goes before a file's.</summary>
    public ExchangeRates For(string currency, DateOnly date, Func<string, Table> read, Place place)
    {
        var typed = new ExchangeRates(Unit.Money(Base ?? currency).Code, TypedPrices());
        if (File.Count == 0)
            return Quoted.Count == 0
                ? typed
                : throw new RefusalException(TextBook.Common, "quotation-idle", place, Quoted.Keys.First());

        var official = RatesOfDay.From([.. File.Select(read).Select(PublishedRates.In)], Date ?? date, Quoted);
        if (official.Base != typed.Base && (Base is not null || Rate.Count > 0))
            throw new RefusalException(TextBook.Common, "rates-in-two-bases", place, official.Base, typed.Base);
        return Rate.Count == 0 ? official : official.Under(typed);
    }

    private Dictionary<string, Figure> TypedPrices()
    {
        Dictionary<string, Figure> prices = [];
        foreach (var (name, rate) in Rate)
        {
            var (code, units) = Quotation.Read(name);
            if (!prices.TryAdd(code, units is null ? rate : rate / units.Value))
                throw new RefusalException(TextBook.Common, "rate-twice", rate.Origin?.Place, code);
        }
        return prices;
    }
}
