using System.Globalization;
using Otsenka.Figures;
using Otsenka.Reports.Layout;
using Otsenka.Wording;

namespace Otsenka.Reports.Valuations;

/// <summary>An amount as a contract spells it: the whole units in words, and the hundredths in figures.</summary>
internal static class AmountInWords
{
    // A Russian numeral agrees with the gender of what it counts, and these units are feminine.
    private static readonly string[] Feminine = ["UAH"];
    private static readonly string[] Scales =
    [
        "",
        "words-thousand",
        "words-million",
        "words-billion",
        "words-trillion",
    ];

    private static TextBook Texts => Document.Texts;

    /// <summary>
    /// The words for the digits that are printed; null for what is no amount, or is too small or too large to spell.
    /// </summary>
    public static Text? Of(Figure amount)
    {
        if (!amount.Unit.IsMoney || Math.Abs(amount.Value) is (> 0 and < 1) or >= 9e14)
            return null;
        var printed = decimal.Parse(amount.Digits(Language.English).TrimStart('−'), CultureInfo.InvariantCulture);
        var whole = (long)printed;
        var cents = (int)(printed % 1 * 100);
        var code = amount.Unit.Code == "RUR" ? "RUB" : amount.Unit.Code;
        var digits = cents.ToString("00", CultureInfo.InvariantCulture);
        Text?[] parts =
        [
            amount.Value < 0 ? Texts["words-minus"] : null,
            new(language => Spell(whole, Feminine.Contains(code), language)),
            Texts.Optional($"words.{code}", whole) ?? CurrencyName.Of(code),
            cents == 0 ? null : Texts.Optional($"words.{code}.cents", cents, digits) ?? Text.Plain($"{digits}/100"),
        ];
        return Text.Join(" ", parts.OfType<Text>()).Capital();
    }

    private static string Spell(long number, bool feminine, Language language)
    {
        string[] Words(string key) => Texts[key].In(language).Split(", ");
        var units = Words("words-units");
        var tens = Words("words-tens");
        var hundreds = Words("words-hundreds");
        List<string> groups = [];
        for (var scale = 0; number > 0; scale++, number /= 1000)
        {
            var group = (int)(number % 1000);
            if (group == 0)
                continue;
            var last = group % 100 < 20 ? group % 100 : group % 10;
            // «Тысяча» is feminine too.
            var isFeminine = scale == 1 || (scale == 0 && feminine);
            var unit =
                last == 0 ? null
                : last <= 2 && isFeminine ? Words("words-feminine")[last - 1]
                : units[last];
            var ten = group % 100 < 20 ? null : tens[group % 100 / 10 - 2];
            string?[] words =
            [
                group < 100 ? null : hundreds[group / 100 - 1],
                ten is not null && unit is not null ? Texts["words-ten-and-unit", ten, unit].In(language) : ten ?? unit,
                scale == 0 ? null : Texts[Scales[scale], group].In(language),
            ];
            groups.Insert(0, string.Join(' ', words.OfType<string>()));
        }
        return groups.Count == 0 ? units[0] : string.Join(' ', groups);
    }
}
