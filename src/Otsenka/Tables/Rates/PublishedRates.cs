using Otsenka.Figures;
using Otsenka.Wording;

namespace Otsenka.Tables;

/// <summary>The official rates of one file, indexed once however many rows of a register consult them.</summary>
internal sealed class PublishedRates
{
    private readonly List<(DateOnly[] Dates, OfficialRate[] Rates)> series = [];

    /// <summary>Refuses two different rates of one currency for one day.</summary>
    public PublishedRates(string file, IEnumerable<OfficialRate> rates)
    {
        File = file;
        foreach (var currency in rates.GroupBy(rate => (rate.Bank, rate.Currency)))
        {
            OfficialRate[] days = [.. currency.GroupBy(rate => rate.Date).OrderBy(day => day.Key).Select(OneOf)];
            series.Add((Array.ConvertAll(days, rate => rate.Date), days));
        }
        if (series.Count == 0)
            throw new RefusalException(TextBook.Common, "rates-empty", new(file));
    }

    public string File { get; }

    /// <summary>By currency, then by date.</summary>
    public IEnumerable<OfficialRate> All => series.SelectMany(currency => currency.Rates);

    /// <summary>The first rate of each currency.</summary>
    public IEnumerable<OfficialRate> Earliest => series.Select(currency => currency.Rates[0]);

    /// <summary>Refuses a table that came from no file of official rates.</summary>
    public static PublishedRates In(Table table) =>
        table.Rates?.Value ?? throw new RefusalException(TextBook.Common, "not-rates", new(table.Name));

    /// <summary>Of several records of one rate, the one that is known to hold longest. Refuses if they differ.</summary>
    public static OfficialRate OneOf(IEnumerable<OfficialRate> records)
    {
        var kept = records.MaxBy(rate => rate.Until)!;
        return records.FirstOrDefault(rate => !rate.Agrees(kept)) is { } other
            ? throw new RefusalException(
                TextBook.Common,
                "rates-disagree",
                other.Place,
                other.Currency,
                other.Date,
                kept.Place
            )
            : kept;
    }

    /// <summary>The latest rate of each currency that is dated no later than <paramref name="day"/>.</summary>
    public IEnumerable<OfficialRate> On(DateOnly day)
    {
        foreach (var (dates, rates) in series)
        {
            var found = Array.BinarySearch(dates, day);
            var latest = found >= 0 ? found : ~found - 1;
            if (latest >= 0)
                yield return rates[latest];
        }
    }
}
