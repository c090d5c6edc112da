using Otsenka.Figures;
using Otsenka.Wording;

namespace Otsenka.Tables;

/// <summary>Takes the rates of one day from the files of one bank.</summary>
internal static class RatesOfDay
{
    /// <param name="files">One or more.</param>
    /// <param name="day">No rate of a later date is taken.</param>
    /// <param name="quoted">See <see cref="Quotation.Complete"/>.</param>
    public static ExchangeRates From(
        IReadOnlyList<PublishedRates> files,
        DateOnly day,
        IReadOnlyDictionary<string, string> quoted
    )
    {
        var earliest = files.SelectMany(file => file.Earliest);
        if (quoted.Keys.FirstOrDefault(id => !earliest.Any(rate => !rate.HasCode && rate.Currency == id)) is { } idle)
            throw new RefusalException(TextBook.Common, "quotation-idle", new(files[0].File), idle);

        List<OfficialRate> found =
        [
            .. files.SelectMany(file => file.On(day)).Select(rate => Quotation.Complete(rate, quoted)),
        ];
        if (found.MaxBy(rate => rate.Date) is not { } newest)
        {
            var first = earliest.MinBy(rate => rate.Date)!;
            throw new RefusalException(TextBook.Common, "rates-start-later", new(first.Place.File), first.Date, day);
        }
        if (found.Find(rate => rate.Bank != newest.Bank) is { } other)
            throw new RefusalException(
                TextBook.Common,
                "rates-of-two-banks",
                new(other.Place.File),
                TextBook.Common.Term(other.Bank),
                TextBook.Common.Term(newest.Bank)
            );

        // A rate from before a redenomination is in another currency than the rest.
        var inForce = found
            .Where(rate => rate.Base == newest.Base && rate.Currency != newest.Base)
            .GroupBy(rate => rate.Currency)
            .ToDictionary(currency => currency.Key, currency => new RateInForce(Latest(currency), day));
        return new(newest.Base, inForce.ToDictionary(rate => rate.Key, rate => rate.Value.ToFigure()))
        {
            Official = inForce,
        };
    }

    private static OfficialRate Latest(IEnumerable<OfficialRate> rates)
    {
        var date = rates.Max(rate => rate.Date);
        return PublishedRates.OneOf(rates.Where(rate => rate.Date == date));
    }
}
