using System.Xml.Linq;
using Otsenka.Figures;

namespace Otsenka.Files.References.Rates;

/// <summary>The answers of <c>XML_daily.asp</c> and <c>XML_dynamic.asp</c>.</summary>
internal static class BankOfRussia
{
    // The New Year holidays are the longest time for which the bank sets no rate. A longer gap is rows left out.
    public const int LongestBreak = 14;

    public static IEnumerable<OfficialRate> Read(string xml, string file)
    {
        var root = RateField.Root(xml, file);
        RateField.RefuseMessage(root, file);
        var ofDay = root.Elements("Valute")
            .Select(valute =>
                Rate(valute, RateField.Of(root, "Date", file).Date, RateField.Of(valute, "CharCode", file).Code, file)
            );
        var ofRange = root.Elements("Record").Select(record => OfRange(record, file));
        return ofDay.Concat(Unbroken(ofRange));
    }

    /// <summary>The rates of a range, each in force until the next.</summary>
    /// <remarks>The last day that was asked for proves nothing, since it may not have come yet.</remarks>
    public static IEnumerable<OfficialRate> Unbroken(IEnumerable<OfficialRate> range)
    {
        foreach (var currency in range.GroupBy(rate => rate.Currency))
        {
            List<OfficialRate> rates = [.. currency.OrderBy(rate => rate.Date)];
            foreach (var (index, rate) in rates.Index())
            {
                var until = index + 1 < rates.Count ? rates[index + 1].Date.AddDays(-1) : rate.Until;
                var holds = until > rate.Until && until.DayNumber - rate.Date.DayNumber <= LongestBreak;
                yield return holds ? rate with { Until = until } : rate;
            }
        }
    }

    private static OfficialRate OfRange(XElement record, string file)
    {
        var date = RateField.Of(record, "Date", file).Date;
        var id = RateField.Of(record, "Id", file).Text;
        var code = RussianCurrencyNames.CodeOf(id, date);
        return Rate(record, date, code ?? id, file) with { HasCode = code is not null };
    }

    private static OfficialRate Rate(XElement element, DateOnly date, string currency, string file) =>
        new(
            CentralBank.Russia,
            date,
            currency,
            RateField.Of(element, "Nominal", file).Positive,
            RateField.Of(element, "Value", file).Positive,
            RateField.PlaceOf(element, file)
        );
}
