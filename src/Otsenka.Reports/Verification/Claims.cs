using System.Globalization;
using System.Text.RegularExpressions;

namespace Otsenka.Reports.Verification;

/// <summary>What the words before an amount claim for it: its date, its kind of value and its VAT.</summary>
internal sealed partial class Claims
{
    private static readonly string[] Months =
    [
        "янв|jan",
        "фев|feb",
        "мар|mar",
        "апр|apr",
        "ма[йя]|may",
        "июн|jun",
        "июл|jul",
        "авг|aug",
        "сен|sep",
        "окт|oct",
        "ноя|nov",
        "дек|dec",
    ];

    // Those that the program knows, and those that it never concludes.
    private static readonly Regex[] KindsOfValue =
    [
        .. new[]
        {
            @"\bрыночн|(?<!limited.|non.)\bmarket value",
            @"нерыночн|\bне рыночн|non.market",
            "ограниченным рынком|limited.market",
            "замещени|replacement",
            "воспроизводств|reproduction",
            "существующем использовании|existing use",
            "инвестиционн|investment",
            "налогообложени|taxation",
            "ликвидационн|liquidation|forced.sale",
            "утилизационн|скрапов|salvage|scrap",
            @"специальн\w+ стоим|special value",
            "таможенн|customs",
            "справедлив|равновесн|fair value|equitable",
            "залогов|collateral|lending value",
            "балансов|остаточн|book value|residual value",
            "кадастров|страхов|insur",
        }.Select(pattern => new Regex(pattern)),
    ];

    public Claims(string text)
    {
        text = Printed.Tidy(text).ToLowerInvariant().Replace('ё', 'е');
        Dates = string.Join(' ', Day().Matches(text).Select(DayOf).Distinct().Order(StringComparer.Ordinal));
        Kinds = string.Join(
            ' ',
            KindsOfValue.Index().Where(kind => kind.Item.IsMatch(text)).Select(kind => kind.Index)
        );
        var rest = Day().Replace(text, " ");
        if (WithoutVat().IsMatch(rest))
            WithVat = false;
        else if (Vat().IsMatch(rest))
            WithVat = true;
        VatRate = Rate().Match(rest).Groups[1].Value.Replace(',', '.');
        var name = Filler().Replace(Vat().Replace(WithoutVat().Replace(rest, " "), " "), " ");
        Stems = [.. Word().Matches(name).Select(word => word.Value[..Math.Min(5, word.Length)])];
    }

    /// <summary>The dates that it names, as year, month and day.</summary>
    public string Dates { get; }

    public string Kinds { get; }

    public bool? WithVat { get; }

    public string VatRate { get; }

    /// <summary>The beginnings of the other words, which name the answer.</summary>
    public HashSet<string> Stems { get; }

    /// <summary>The text with each date written as eight digits, however it was spelt.</summary>
    public static string WithPlainDates(string text) => Day().Replace(text, day => $"d{DayOf(day)}d");

    /// <summary>The share of words that two names have in common.</summary>
    public double Likeness(Claims other) =>
        (double)Stems.Intersect(other.Stems).Count() / Math.Max(1, Stems.Union(other.Stems).Count());

    private static string DayOf(Match day)
    {
        var name = day.Groups["m"].Value.ToLowerInvariant();
        var month = char.IsAsciiDigit(name[0])
            ? int.Parse(name, CultureInfo.InvariantCulture)
            : Array.FindIndex(Months, pattern => Regex.IsMatch(name, $"^(?:{pattern})")) + 1;
        var year = day.Groups["y"].Value;
        return $"{(year.Length == 2 ? "20" : "")}{year}{month:00}{day.Groups["d"].Value.PadLeft(2, '0')}";
    }

    private const string Month =
        @"(?<m>(?:янв|фев|мар|апр|ма[йя]|июн|июл|авг|сен|окт|ноя|дек|jan|feb|ma[ry]|apr|ju[nl]|aug|sep|oct|nov|dec)\p{L}{0,6})\.?";

    [GeneratedRegex(
        @"(?<![0-9])(?:(?<y>[0-9]{4})[-./](?<m>[0-9]{1,2})[-./](?<d>[0-9]{1,2})"
            + @"|(?<d>[0-9]{1,2})[-./](?<m>[0-9]{1,2})[-./](?<y>[0-9]{4}|[0-9]{2})"
            + @"|(?<d>[0-9]{1,2})(?:[»""”]|-?го|-?е|st|nd|rd|th)?(?: of)?[ -]"
            + Month
            + @",?[ -](?<y>[0-9]{4})|\b"
            + Month
            + @" (?<d>[0-9]{1,2})(?:st|nd|rd|th)?,? (?<y>[0-9]{4}))(?![0-9])",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex Day();

    [GeneratedRegex(
        @"\b(?:без(?: учета)?|не включая|за вычетом|кроме|плюс|excl\w*\.?(?: of)?|without|net of|plus|not including|before) "
            + Tax
            + "|"
            + Tax
            + @" (?:не \w+|excluded|not \w+|сверху)"
    )]
    private static partial Regex WithoutVat();

    private const string Tax = @"(?:ндс|vat|налог\w* на добавленную стоимость|value.added tax)\b";

    [GeneratedRegex(@"(?:\b(?:с учетом|с|включая|в том числе|including|with) |\b)" + Tax)]
    private static partial Regex Vat();

    [GeneratedRegex(Tax + @"[^0-9]{0,14}([0-9]+(?:[.,][0-9]+)?) ?%")]
    private static partial Regex Rate();

    [GeneratedRegex(@"\b(?:состоянию|ставке|года|the)\b")]
    private static partial Regex Filler();

    [GeneratedRegex(@"\p{L}{3,}")]
    private static partial Regex Word();
}
