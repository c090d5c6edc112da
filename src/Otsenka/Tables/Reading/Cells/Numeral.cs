using System.Globalization;

namespace Otsenka.Tables.Reading;

/// <summary>
/// A number in a cell. Only one such as <c>1,234</c> has two readings, and its column chooses between them.
/// </summary>
/// <param name="WithPoint">Its value where the point is the decimal mark.</param>
/// <param name="WithComma">Its value where the comma is.</param>
/// <param name="Shows">The decimal mark that its own form proves.</param>
/// <param name="Units">What stands beside it.</param>
internal readonly record struct Numeral(double WithPoint, double WithComma, DecimalMark? Shows, Units Units)
{
    private const int Longest = 80;
    private const int LongestPrefix = 20;
    private const char NoSign = '\0';
    private const string Restating = "/(|";

    /// <summary>True where a footnote mark was read off its end.</summary>
    public bool HasFootnote { get; private init; }

    public bool IsTwoWay => WithPoint != WithComma;

    /// <summary>The decimal mark under which the separator of a two-way number parts thousands.</summary>
    public DecimalMark Grouping => Math.Abs(WithPoint) > Math.Abs(WithComma) ? DecimalMark.Point : DecimalMark.Comma;

    public static Numeral? Read(ReadOnlySpan<char> text, bool isStored = false)
    {
        text = Spelling.Trim(text);
        if (text.Length > Longest && IsProse(text))
            return null;
        var unmarked = Footnotes.Without(text);
        if (unmarked.Length == text.Length)
            return Unmarked(text, isStored);
        return Unmarked(unmarked, isStored) is { } number ? number with { HasFootnote = true } : null;
    }

    /// <summary>The second number of a cell that gives a quantity in two units.</summary>
    public static Numeral? Restated(ReadOnlySpan<char> text)
    {
        var cut = text.IndexOfAny(Restating);
        return cut < 0 ? null : Read(Spelling.Trim(text[(cut + 1)..]).TrimEnd(')'));
    }

    // Cells copied from a web page are padded with spaces, which do not count.
    private static bool IsProse(ReadOnlySpan<char> text)
    {
        var letters = 0;
        for (var i = 0; i < text.Length && letters <= Longest; i++)
            letters += char.IsWhiteSpace(text[i]) ? 0 : 1;
        return letters > Longest;
    }

    private static Numeral? Unmarked(ReadOnlySpan<char> text, bool isStored)
    {
        var start = FirstDigit(text);
        if (start < 0 || (start > LongestPrefix && Spelling.Trim(text[..start]).Length > LongestPrefix))
            return null;
        var end = start;
        while (
            end < text.Length
            && (
                char.IsAsciiDigit(text[end])
                || (IsSeparator(text[end]) && end + 1 < text.Length && char.IsAsciiDigit(text[end + 1]))
            )
        )
            end++;
        if (Digits(text[start..end], startsWithMark: text[..start] is "." or "," or "-." or "-,") is not { } number)
            return null;
        if (isStored)
            number = new(number.WithPoint, number.WithPoint, null, Units.None);
        if (start == 0 && end == text.Length)
            return number;
        var after = text[end..];
        if (WithSignAndUnits(number, text[..start], after) is { } withUnits)
            return withUnits;
        return start == 0 ? YearsAndMonths(number, after) ?? InTwoUnits(number, after) : null;
    }

    // "147 hp/109 kW" and «110 кВт (150 л.с.)» are one quantity, as long as the two agree but for rounding.
    private static Numeral? InTwoUnits(Numeral number, ReadOnlySpan<char> after)
    {
        const double Tolerance = 0.05;
        var cut = after.IndexOfAny(Restating);
        if (
            cut <= 0
            || WithSignAndUnits(number, "", after[..cut]) is not { Units.Measure: { } measure } first
            || Restated(after) is not { } second
            || PhysicalUnits.Factor(second.Units.Measure, measure) is not { } factor
        )
            return null;
        bool Agree(double own, double other) =>
            Math.Abs(own * first.Units.Scale - other * second.Units.Scale * factor)
            <= Tolerance * own * first.Units.Scale + Math.Max(factor, 1);
        return Agree(first.WithPoint, second.WithPoint) || Agree(first.WithComma, second.WithComma) ? first : null;
    }

    // «10 лет 6 мес.» is 10.5 years.
    private static Numeral? YearsAndMonths(Numeral years, ReadOnlySpan<char> after)
    {
        const double MonthsInYear = 12;
        var second = FirstDigit(after);
        if (
            second < 2
            || years.IsTwoWay
            || !after[second..].ContainsAny("мМmM")
            || Units.Read(Spelling.Words(after[..second]))?.Measure != Units.Years
            || Unmarked(after[second..], false) is not { Units.Measure: Units.Months, WithPoint: < MonthsInYear } months
        )
            return null;
        var value = years.WithPoint + months.WithPoint / MonthsInYear;
        return new(value, value, null, new(Measure: Units.Years));
    }

    private static int FirstDigit(ReadOnlySpan<char> text)
    {
        for (var i = 0; i < text.Length; i++)
        {
            if (char.IsAsciiDigit(text[i]))
                return i;
        }
        return -1;
    }

    private static bool IsSeparator(char letter) =>
        letter is '.' or ',' or ' ' or '\u00A0' or '\u202F' or '\u2009' or '\u2007' or '\'' or '’';

    private static Numeral? Digits(ReadOnlySpan<char> text, bool startsWithMark)
    {
        Span<char> plain = stackalloc char[text.Length + 1];
        var mark = text.LastIndexOfAny('.', ',');
        if (mark >= 0 && text.IndexOf(text[mark]) != mark)
            mark = -1;
        var length = 0;

        // The digits since the last separator of thousands, and which sign that is.
        var run = 0;
        var grouping = NoSign;
        if (startsWithMark)
            plain[length++] = '.';
        var whole = mark < 0 ? text : text[..mark];
        foreach (var letter in whole)
        {
            if (char.IsAsciiDigit(letter))
            {
                plain[length++] = letter;
                run++;
                continue;
            }
            var separator = letter is '.' or ',' ? letter : ' ';
            var isSoundGroup = grouping == NoSign ? run <= 3 && whole[0] != '0' : run == 3 && separator == grouping;
            if (!isSoundGroup)
                return null;
            grouping = separator;
            run = 0;
        }
        if (grouping != NoSign && run != 3)
            return null;
        if (mark >= 0)
        {
            text[mark..].CopyTo(plain[length..]);
            plain[length] = '.';
            length += text.Length - mark;
        }
        if (
            !double.TryParse(
                plain[..length],
                NumberStyles.AllowDecimalPoint,
                CultureInfo.InvariantCulture,
                out var value
            )
        )
            return null;

        var mayPartThousands = mark is >= 1 and <= 3 && text.Length - mark == 4 && text[0] != '0';
        if (mayPartThousands)
            return text[mark] == '.'
                ? new(value, Math.Round(value * 1000), null, Units.None)
                : new(Math.Round(value * 1000), value, null, Units.None);
        DecimalMark? shows = (mark < 0 ? NoSign : text[mark], grouping) switch
        {
            ('.', _) or (_, ',') => DecimalMark.Point,
            (',', _) or (_, '.') => DecimalMark.Comma,
            _ => null,
        };
        return new(value, value, shows, Units.None);
    }

    // A sign, an exponent, a currency, a unit or a remark. Anything else, as in "от 500", ">100" or "6x4", makes the
    // cell no number.
    private static Numeral? WithSignAndUnits(Numeral number, ReadOnlySpan<char> before, ReadOnlySpan<char> after)
    {
        var inBrackets = before is ['(', ..] && after is [.., ')'];
        if (inBrackets)
        {
            before = before[1..];
            after = after[..^1];
        }
        var sign = inBrackets || before.ContainsAny("-−–") ? -1 : 1;
        if (
            after is ['E' or 'e', '+' or '-', _, ..]
            && int.TryParse(after[1..], CultureInfo.InvariantCulture, out var power)
            && Math.Abs(power) < 100
        )
        {
            var value = sign * Math.Min(number.WithPoint, number.WithComma) * Math.Pow(10, power);
            return before is "" or "-" ? new(value, value, null, Units.None) : null;
        }

        // Â is what a file that was decoded twice puts before £. A single letter before a number starts a model's name,
        // as in К700.
        var prefix = Spelling.Words(before.TrimStart('Â'));
        if (
            before.ContainsAny("<>≤≥(")
            || (prefix is not [_, "$"] && prefix.Exists(word => word.Length == 1 && char.IsLetter(word[0])))
            || Units.Read(prefix) is not { Measure: null, Scale: 1 }
        )
        {
            return null;
        }
        return (UnitsAround(prefix, after) ?? UnitsAmongRemarks(prefix, after)) is { } units
            ? new(sign * number.WithPoint, sign * number.WithComma, number.Shows, units)
            : null;
    }

    private static Units? UnitsAround(List<string> prefix, ReadOnlySpan<char> after)
    {
        if (after.ContainsAny("<>+?*"))
            return null;
        var suffix = Spelling.Words(after);
        return
            Units.Read(prefix.Count == 0 ? suffix : [.. prefix, .. suffix]) is { } units
            && (!units.IsBare || suffix.Count == 0)
            ? units
            : null;
    }

    private static Units? UnitsAmongRemarks(List<string> prefix, ReadOnlySpan<char> after)
    {
        if (!PriceRemarks.MayBeIn(after))
            return null;
        var rest = PriceRemarks.Without(Spelling.Squeeze(after), out var withVat);
        var units = UnitsAround(prefix, PriceRemarks.WithoutTerms(rest));
        return units is null || withVat is null ? units : units with { WithVat = withVat };
    }
}
