using System.Globalization;
using System.Text.RegularExpressions;
using Otsenka.Figures;
using Otsenka.Tables;
using Otsenka.Wording;

namespace Otsenka.Reports.Verification;

/// <summary>A number as a report states it, in figures or in words.</summary>
/// <param name="Value">What it means; 45% is 0.45.</param>
/// <param name="Step">The worth of its last digit.</param>
/// <param name="Unit">The words beside it, in small letters.</param>
internal sealed partial record StatedNumber(double Value, double Step, string Unit)
{
    private static readonly (string Code, Regex Word)[] Money =
    [
        ("BYN", new("^(бел|белорус.*|белруб.*|рб|br|belarusian)$")),
        ("RUB", new("^(росс?|российск.*|рф|₽|rur|russian)$")),
        (Currencies.Rouble, new("^(р|руб|рубл.*|ro?ubles?)$")),
        ("USD", new(@"^(\$|долл|доллар.*|сша|us|dollars?)$")),
        ("EUR", new("^(€|евро|euros?)$")),
        ("KZT", new("^(₸|тенге|tenge)$")),
        ("UAH", new("^(₴|грн|грив.*|hryvnias?)$")),
        ("GBP", new("^(£|фунт.*|ст|стерл.*|pounds?|sterling)$")),
        ("CNY", new("^(¥|юан.*|кит|китайск.*|yuan)$")),
    ];

    /// <summary>Every number in a text, with no regard to units.</summary>
    public static IEnumerable<StatedNumber> AllIn(string text, Language language) =>
        Numeral(language).Matches(text).Select(match => Of(match, language));

    /// <summary>The one number that a text states; null where it states none, or several.</summary>
    public static StatedNumber? Read(string text, Language language)
    {
        text = Printed.Tidy(text).ToLowerInvariant();
        var cents = Cents().Match(text);
        text = text.Remove(cents.Index, cents.Length);
        if (Numeral(language).Matches(text) is not [var match])
            return null;
        var number = Of(match, language);
        var words = WordsOf(text.Remove(match.Index, match.Length));
        var scale = words.Count > 0 ? ScaleOf(words[0]) : 1;
        var unit = string.Join(' ', words.Skip(scale == 1 ? 0 : 1));
        return new StatedNumber(number.Value * scale, number.Step * scale, unit).With(cents);
    }

    public static StatedNumber? ReadWords(string text, Language language)
    {
        text = Printed.Tidy(text).ToLowerInvariant();
        var cents = Cents().Match(text);
        var words = WordsOf(text.Remove(cents.Index, cents.Length).Replace('-', ' '));
        words.RemoveAll(word => word is "and" or "и");
        var sign = words.Remove(Document.Texts["words-minus"].In(language)) ? -1 : 1;
        var total = 0.0;
        var group = 0.0;
        var count = 0;
        foreach (var word in words)
        {
            if (word == "hundred")
            {
                group *= 100;
            }
            else if (ScaleOf(word) is > 1 and var scale)
            {
                total += Math.Max(1, group) * scale;
                group = 0;
            }
            else if (Worth(word, language) is { } worth)
            {
                group += worth;
            }
            else
            {
                break;
            }
            count++;
        }
        var spelt = new StatedNumber(total + group, 1, string.Join(' ', words.Skip(count))).With(cents);
        return count == 0 ? null : spelt with { Value = sign * spelt.Value };
    }

    /// <summary>The numbers in a text that a currency follows.</summary>
    public static IEnumerable<StatedNumber> AmountsIn(string text, Language language) =>
        from match in Numeral(language).Matches(text)
        let end = match.Index + match.Length
        let next = WordsOf(text.Substring(end, Math.Min(20, text.Length - end)).ToLowerInvariant()).FirstOrDefault()
        where next is not null && CurrencyOf(next) is not null
        select Of(match, language);

    public bool Rounds(double exact) => Math.Abs(Value - exact) <= Step / 2 + 1e-12 * Math.Abs(exact) + 1e-12;

    /// <summary>Agrees to the precision printed, which may be no coarser than the program's own.</summary>
    public bool States(Figure figure)
    {
        var own = Read(figure.Digits(Language.English), Language.English)?.Step ?? Step;

        // A workbook shows every share to a hundredth of a per cent.
        var coarsest = figure.Unit == Figures.Unit.Share ? Math.Max(own, 1e-4) : own;
        return (this with { Step = Math.Min(Step, coarsest) }).Rounds(figure.Value);
    }

    public bool HasUnitOf(Figure figure, Language language)
    {
        var own = Read(figure.ToText().In(language), language)?.Unit ?? "";
        if (Unit == own)
            return true;

        // A unit other than money or years is matched by its first letter, to allow for abbreviations.
        if (!figure.Unit.IsMoney)
            return Unit == ""
                || Unit == string.Join(' ', WordsOf(Layout.Citing.UnitOf(figure).In(language)))
                || (own != "" && IsYears().IsMatch(own) ? IsYears().IsMatch(Unit) : Unit[0] == own.FirstOrDefault());
        var code = Currencies.Code(figure.Unit.Code);
        return Unit != ""
            && Unit.Split(' ').All(word => Currencies.Agree(CurrencyOf(word) ?? word.ToUpperInvariant(), code));
    }

    private static string? CurrencyOf(string word) =>
        Array
            .Find(Money, money =>
                money.Word.IsMatch(word) || money.Code.Equals(word, StringComparison.OrdinalIgnoreCase)
            )
            .Code;

    private StatedNumber With(Match cents)
    {
        if (!cents.Success)
            return this;
        var part = int.Parse(cents.Groups[1].Value, CultureInfo.InvariantCulture) / 100.0;

        // «00 копеек» is a formula of contracts, and claims no precision.
        return part == 0 ? this : new(Value + Math.CopySign(part, Value), 0.01, Unit);
    }

    private static StatedNumber Of(Match match, Language language)
    {
        var digits = match
            .Groups["digits"]
            .Value.Replace(" ", "")
            .Replace(",", language == Language.Russian ? "." : "");
        var power = match.Groups["power"].Success ? Parse(match.Groups["power"].Value.Replace('−', '-')) : 0;
        var scale = Math.Pow(10, match.Groups["percent"].Success ? power - 2 : power);
        var decimals = digits.Contains('.') ? digits.Length - digits.IndexOf('.') - 1 : 0;
        return new(
            (match.Groups["minus"].Success ? -scale : scale) * Parse(digits),
            scale * Math.Pow(10, -decimals),
            ""
        );

        static double Parse(string text) => PrintedInOffice.Number(text) ?? double.NaN;
    }

    private static int? Worth(string word, Language language)
    {
        (string Key, int First, int Step)[] rows =
        [
            ("words-units", 0, 1),
            ("words-feminine", 1, 1),
            ("words-tens", 20, 10),
            ("words-hundreds", 100, 100),
        ];
        foreach (var row in rows)
        {
            if (Array.IndexOf(Document.Texts[row.Key].In(language).Split(", "), word) is >= 0 and var index)
                return row.First + index * row.Step;
        }
        return null;
    }

    private static double ScaleOf(string word) =>
        word.TrimEnd('а', 'и', 'о', 'в') switch
        {
            "тыс" or "тысяч" or "thousand" => 1e3,
            "млн" or "миллион" or "million" => 1e6,
            "млрд" or "миллиард" or "billion" => 1e9,
            "триллион" or "trillion" => 1e12,
            _ => 1,
        };

    private static List<string> WordsOf(string text) =>
        [.. text.Split([' ', '\u00A0', '.', ',', ';', '(', ')'], StringSplitOptions.RemoveEmptyEntries)];

    private static Regex Numeral(Language language) => language == Language.Russian ? Russian() : English();

    private const string Sign = @"(?<minus>(?<![\w)%]\s?)[-−])?",
        Tail = @"(?:[eE](?<power>[-−+]?[0-9]{1,3}))?(?<percent>\s?%)?";

    [GeneratedRegex(Sign + @"(?<digits>(?:[0-9]{1,3}(?: [0-9]{3}(?![0-9]))+|[0-9]+)(?:[.,][0-9]+)?)" + Tail)]
    private static partial Regex Russian();

    [GeneratedRegex(Sign + @"(?<digits>(?:[0-9]{1,3}(?:[, ][0-9]{3}(?![0-9]))+|[0-9]+)(?:\.[0-9]+)?)" + Tail)]
    private static partial Regex English();

    [GeneratedRegex(@"(?<= )([0-9]{1,2})(?:/100| ?(?:коп|цент|тиын|пенс|kope|cent|tiyn|pen)\w*)")]
    private static partial Regex Cents();

    [GeneratedRegex("^(?:года?|лет|years?)$")]
    private static partial Regex IsYears();
}
