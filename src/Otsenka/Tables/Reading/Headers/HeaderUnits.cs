using System.Text.RegularExpressions;

namespace Otsenka.Tables.Reading;

/// <summary>Finds the units among the other words of a header, and passes over what only looks like one.</summary>
internal static partial class HeaderUnits
{
    private static readonly List<string> Dividing = Spelling.Words("за на per");
    private static readonly List<string> Prepositions =
    [
        .. Dividing,
        .. Spelling.Words("по с без для от до при for at with"),
    ];

    // Units only where they are the whole of a phrase: «г. Москва», «к концу года» and «см. примечание» hold none.
    private static readonly List<string> Stray = Spelling.Words("т м г л ч h год года рік year ед см ps ft");

    // Units only where they end a phrase, unlike those in «тр. средства» or «р-н».
    private static readonly List<string> Closing = Spelling.Words("р тр br try gel ron amd");

    /// <summary>
    /// The folded words of a header. Folding would make the preposition «к» a thousand, and «труб» a «т. руб.».
    /// </summary>
    public static List<string> Words(string text) => Spelling.Words(LookAlikes().Replace(text, " по "));

    public static bool OpensWithPreposition(string text) =>
        Words(text) is [var first, ..] && Prepositions.Contains(first);

    /// <summary>True for a word after which a unit is a divisor, as in «за тонну» or «на 100 км».</summary>
    public static bool LeadsToDivisor(string word) => Dividing.Contains(word) || word.All(char.IsAsciiDigit);

    public static Units In(string text)
    {
        text = Thousand().Replace(Dates().Replace(text, ","), " тыс ");
        var units = Units.None;
        foreach (var phrase in Slash().Replace(text, " за ").Split([',', ';', '(', ')', '[', ']', '\n']))
        {
            // A header of several rows may repeat its multiplier.
            foreach (var found in Stated(Words(phrase)))
                units = units.And(units.Scale == 1 ? found : found with { Scale = 1 }) ?? units;
        }
        return units;
    }

    private static IEnumerable<Units> Stated(List<string> words)
    {
        for (var start = 0; start < words.Count; )
        {
            var units = Run(words, start, out var end);
            if (!units.IsBare && IsUnit(words, start, end))
                yield return units;
            start = Math.Max(end, start + 1);
        }
    }

    // A multiplier with the unit that follows it, as in «в тыс. руб.».
    private static Units Run(List<string> words, int start, out int end)
    {
        var units = Units.None;
        end = start;
        while (units is { Currency: null, Measure: null } && Units.Phrase(words, end, out var length) is { } next)
        {
            units = units.And(next)!;
            end += length;
        }
        return units;
    }

    private static bool IsUnit(List<string> words, int start, int end)
    {
        // «За тыс. км» is a divisor, and «свыше 100 тыс. руб.» a quantity; «0–100 %» is a scale.
        if (start > 0 && LeadsToDivisor(words[start - 1]))
            return words[start - 1] == "100" && words[start] == "%";
        if (end - start > 1 && !Units.Phrase(words, start, out _)!.IsBare)
            return true;
        var word = words[end - 1];
        if (word == "k")
            return start > 0 && Units.Phrase(words, start - 1, out _)?.Currency is not null;

        // A lone Р is a symbol.
        if (words is ["p"])
            return false;
        var closes = end == words.Count || Prepositions.Contains(words[end]);
        return Stray.Contains(word) ? closes && (start == 0 || end - start > 1) : closes || !Closing.Contains(word);
    }

    [GeneratedRegex(@"(?<![\p{L}\d])(к(?!-|\.\s*с)|(в\s*)?т\.\s*[че]|труб)(?![\p{L}\d])", RegexOptions.IgnoreCase)]
    private static partial Regex LookAlikes();

    [GeneratedRegex(
        @"(?<!\d)(\d\d?[./]\d\d?[./]\d{2,4}|(19|20)\d\d(-\d\d-\d\d)?)(?!\d)(\s*(гг?|год[ау]?|р)\b)?",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex Dates();

    // «Цена, 1000 руб.» is in thousands, and «за 1000 шт.» is not.
    [GeneratedRegex(@"(?<=([,(\[]|\b(в|in))\s*[x×х]?\s*)1\s?000(?!\s?\d)", RegexOptions.IgnoreCase)]
    private static partial Regex Thousand();

    [GeneratedRegex(@"(?<!\b(м|об))/|/(?!ч|мин)", RegexOptions.IgnoreCase)]
    private static partial Regex Slash();
}
