using System.Text;

namespace Otsenka.Cli.Tests.Rates;

/// <summary>Invented rates in the forms in which the three banks answer.</summary>
internal static class Answers
{
    /// <summary>Of a Saturday.</summary>
    public const string RussianDay = """
        <?xml version="1.0" encoding="windows-1251"?>
        <ValCurs Date="14.03.2026" name="Foreign Currency Market">
        <Valute ID="R01235"><CharCode>USD</CharCode><Nominal>1</Nominal><Name>Доллар США</Name><Value>80,125</Value></Valute>
        <Valute ID="R01335"><CharCode>KZT</CharCode><Nominal>100</Nominal><Name>Тенге</Name><Value>16,0250</Value></Valute>
        <Valute ID="R01090B"><CharCode>BYN</CharCode><Nominal>1</Nominal><Name>Белорусский рубль</Name><Value>27,0000</Value></Valute>
        </ValCurs>
        """;

    public const string RussianError = "<?xml version=\"1.0\" ?>\n<ValCurs>\n Error in parameters\n</ValCurs>";

    public const string BelarusianDay = """
        [{"Cur_ID":456,"Date":"2026-03-14T00:00:00","Cur_Abbreviation":"RUB","Cur_Scale":100,"Cur_OfficialRate":3.6500}]
        """;

    public const string BelarusianRange = """
        [{"Cur_ID":456,"Date":"2026-03-13T00:00:00","Cur_OfficialRate":3.7},
         {"Cur_ID":456,"Date":"2026-03-14T00:00:00","Cur_OfficialRate":3.65}]
        """;

    public const string KazakhDay = """
        <?xml version="1.0" encoding="utf-8"?>
        <rates><link>www.nationalbank.kz</link><date>14.03.2026</date>
        <item><fullname>УЗБЕКСКИХ СУМОВ</fullname><title>UZS</title><description>4.1</description><quant>100</quant></item>
        </rates>
        """;

    public static string RussianRange(string id, params (string Date, int Nominal, string Value)[] records) =>
        $"<ValCurs ID=\"{id}\">"
        + string.Concat(
            records.Select(record =>
                $"<Record Date=\"{record.Date}\" Id=\"{id}\"><Nominal>{record.Nominal}</Nominal><Value>{record.Value}</Value></Record>"
            )
        )
        + "</ValCurs>";

    public static byte[] InCodePage(string text) =>
        CodePagesEncodingProvider.Instance.GetEncoding(1251)!.GetBytes(text);

    /// <summary>A case that converts one amount.</summary>
    public static string Converting(string amount, string currency, string date, string rates) =>
        $$"""
            format: 1
            date: {{date}}
            currency: {{currency}}
            rates: { {{rates}} }
            steps:
              v: { method: convert-currency, amount: {{amount}} }
            """;
}
