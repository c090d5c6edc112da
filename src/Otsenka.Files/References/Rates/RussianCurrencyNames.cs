using Otsenka.Figures;
using Otsenka.Tables;

namespace Otsenka.Files.References.Rates;

/// <summary>What the Bank of Russia calls a currency where it gives no code: an id in XML, a name in a spreadsheet.</summary>
internal static class RussianCurrencyNames
{
    // As in the bank's daily files of 2016 to 2026, without the letter that it appends after a redenomination.
    private static readonly Dictionary<string, string> ById = new()
    {
        ["R01010"] = "AUD",
        ["R01020"] = "AZN",
        ["R01030"] = "DZD",
        ["R01035"] = "GBP",
        ["R01060"] = "AMD",
        ["R01080"] = "BHD",
        ["R01090"] = "BYN",
        ["R01100"] = "BGN",
        ["R01105"] = "BOB",
        ["R01115"] = "BRL",
        ["R01135"] = "HUF",
        ["R01150"] = "VND",
        ["R01200"] = "HKD",
        ["R01210"] = "GEL",
        ["R01215"] = "DKK",
        ["R01230"] = "AED",
        ["R01235"] = "USD",
        ["R01239"] = "EUR",
        ["R01240"] = "EGP",
        ["R01270"] = "INR",
        ["R01280"] = "IDR",
        ["R01300"] = "IRR",
        ["R01335"] = "KZT",
        ["R01350"] = "CAD",
        ["R01355"] = "QAR",
        ["R01370"] = "KGS",
        ["R01375"] = "CNY",
        ["R01395"] = "CUP",
        ["R01500"] = "MDL",
        ["R01503"] = "MNT",
        ["R01520"] = "NGN",
        ["R01530"] = "NZD",
        ["R01535"] = "NOK",
        ["R01540"] = "OMR",
        ["R01565"] = "PLN",
        ["R01580"] = "SAR",
        ["R01585"] = "RON",
        ["R01589"] = "XDR",
        ["R01625"] = "SGD",
        ["R01670"] = "TJS",
        ["R01675"] = "THB",
        ["R01685"] = "BDT",
        ["R01700"] = "TRY",
        ["R01710"] = "TMT",
        ["R01717"] = "UZS",
        ["R01720"] = "UAH",
        ["R01760"] = "CZK",
        ["R01770"] = "SEK",
        ["R01775"] = "CHF",
        ["R01800"] = "ETB",
        ["R01805"] = "RSD",
        ["R01810"] = "ZAR",
        ["R01815"] = "KRW",
        ["R01820"] = "JPY",
        ["R02005"] = "MMK",
    };

    private static readonly Dictionary<string, string> ByName = new Dictionary<string, string>
    {
        ["Доллар США"] = "USD",
        ["Евро"] = "EUR",
        ["Юань"] = "CNY",
        ["Китайский юань"] = "CNY",
        ["Фунт стерлингов"] = "GBP",
        ["Фунт стерлингов Соединенного королевства"] = "GBP",
        ["Швейцарский франк"] = "CHF",
        ["Иена"] = "JPY",
        ["Японская иена"] = "JPY",
        ["Белорусский рубль"] = "BYN",
        ["Тенге"] = "KZT",
        ["Казахстанский тенге"] = "KZT",
        ["Турецкая лира"] = "TRY",
        ["Вона"] = "KRW",
        ["Вона Республики Корея"] = "KRW",
        ["Индийская рупия"] = "INR",
        ["Дирхам ОАЭ"] = "AED",
    }.ToDictionary(name => Spelling.Fold(name.Key), name => name.Value);

    // One id serves a currency and the one that it replaced.
    private static readonly (string Code, DateOnly Since, string Before)[] Redenominations =
    [
        ("BYN", OfficialRate.BelarusianRedenomination, "BYR"),
        ("TMT", new(2009, 1, 1), "TMM"),
        ("AZN", new(2006, 1, 1), "AZM"),
        ("RON", new(2005, 7, 1), "ROL"),
        ("TRY", new(2005, 1, 1), "TRL"),
        ("BYR", new(2000, 1, 1), "BYB"),
    ];

    /// <summary>The code that the currency had on <paramref name="date"/>; null for one that is not listed.</summary>
    public static string? CodeOf(string idOrName, DateOnly date)
    {
        const int IdLength = 6;
        var id = idOrName.Length == IdLength + 1 ? idOrName[..IdLength] : idOrName;
        var code = ById.GetValueOrDefault(id) ?? ByName.GetValueOrDefault(Spelling.Fold(idOrName));
        foreach (var (current, since, before) in Redenominations)
        {
            if (code == current && date < since)
                code = before;
        }
        return code;
    }
}
