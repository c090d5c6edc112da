using System.Globalization;

namespace Otsenka.Tables.Reading;

/// <summary>
/// A date in a cell, as a day number under each order of day and month; −1 where that order gives no date.
/// </summary>
/// <param name="DayFirst">The date where the day comes first.</param>
/// <param name="MonthFirst">The date where the month does.</param>
/// <param name="IsDotted">True for <c>04.07.2016</c>, a form that puts the day first wherever it is usual.</param>
internal readonly record struct DateCell(int DayFirst, int MonthFirst, bool IsDotted = false)
{
    // As in Excel, a two-digit year below 30 is of this century. Serial numbers are believed from 1927 to 2119.
    private const int Longest = 50;
    private const int Pivot = 30;
    private const int FirstSerial = 10_000;
    private const int LastSerial = 80_000;
    private static readonly int SerialZero = new DateOnly(1899, 12, 30).DayNumber;

    // English, Russian, Belarusian, Ukrainian. Лістапад and листопад are November; ліпень and липень, July.
    private static readonly string[] Months =
    [
        "jan янв сту січ",
        "feb фев лют",
        "mar мар сак бер",
        "apr апр кра кві",
        "may май мая тра",
        "jun июн чэр чер",
        "jul июл ліп лип",
        "aug авг жні сер",
        "sep сен вер",
        "oct окт кас жов",
        "nov ноя ліс лис",
        "dec дек сне гру",
    ];

    public bool IsTwoWay => DayFirst != MonthFirst && DayFirst >= 0 && MonthFirst >= 0;

    /// <summary>
    /// Where a date <paramref name="isExpected"/>, a serial number, a month (its 1st) or a year (1 July) is one.
    /// </summary>
    public static DateCell? Read(string text, bool isExpected)
    {
        var trimmed = Footnotes.Without(Spelling.Trim(text));
        if (trimmed.Length is < 4 or > Longest)
            return null;
        if (
            isExpected
            && Numeral.Read(trimmed) is { Units.Currency: null } number
            && Bare(number.WithPoint) is { } bare
        )
            return bare;
        if (Parts(WithoutTime(trimmed)) is not var (parts, month))
            return null;
        return (month, parts) switch
        {
            (0, [{ Length: 4 } year, var m, var d]) => Sure(Day(year, Whole(m), Whole(d))),
            (0, [var a, var b, { Length: 2 or 4 } year]) => Either(
                Day(year, Whole(b), Whole(a)),
                Day(year, Whole(a), Whole(b)),
                text.Contains($"{a}.")
            ),
            (0, [var m, { Length: 4 } year]) when isExpected => Sure(Day(year, Whole(m), 1)),
            (0, [{ Length: 4 } year, var m]) when isExpected => Sure(Day(year, Whole(m), 1)),
            (> 0, [{ Length: 4 } year, var d]) => Sure(Day(year, month, Whole(d))),
            (> 0, [var d, { Length: 2 or 4 } year]) => Sure(Day(year, month, Whole(d))),
            (> 0, [{ Length: 4 } year]) when isExpected => Sure(Day(year, month, 1)),
            _ => null,
        };
    }

    /// <summary>
    /// A date that needs no column to be understood, such as <c>4 июля 2016</c> or <c>2016/07/04</c>.
    /// </summary>
    public static DateOnly? Alone(string text) =>
        Read(text, isExpected: false) is { DayFirst: >= 0 } date && date.DayFirst == date.MonthFirst
            ? DateOnly.FromDayNumber(date.DayFirst)
            : null;

    // A spreadsheet's serial number, a year, or yyyymmdd.
    private static DateCell? Bare(double number) =>
        number switch
        {
            >= FirstSerial and < LastSerial => Sure(SerialZero + (int)number),
            _ when !double.IsInteger(number) => null,
            >= 1800 and <= 2200 => Sure(Day($"{number}", 7, 1)),
            >= 1800_00_00 and <= 2200_00_00 => Sure(
                Day($"{(int)number / 10_000}", (int)number / 100 % 100, (int)number % 100)
            ),
            _ => null,
        };

    private static ReadOnlySpan<char> WithoutTime(ReadOnlySpan<char> text)
    {
        var colon = text.IndexOf(':');
        if (colon <= 0)
            return text;
        var beforeHours = text[..colon].LastIndexOfAny(" T\u00A0");
        return text[..Math.Max(0, beforeHours)];
    }

    // The runs of digits, and the month where a word names one. Any other word but "г." or "th" makes the cell no date.
    private static (List<string> Numbers, int Month)? Parts(ReadOnlySpan<char> text)
    {
        var numbers = new List<string>();
        var month = 0;
        var end = 0;
        while (end < text.Length)
        {
            var start = end;
            end++;
            var isNumber = char.IsAsciiDigit(text[start]);
            if (!isNumber && !char.IsLetter(text[start]))
                continue;
            while (end < text.Length && (isNumber ? char.IsAsciiDigit(text[end]) : char.IsLetter(text[end])))
                end++;
            var word = text[start..end].ToString().ToLowerInvariant();
            if (isNumber && word.Length <= 4)
                numbers.Add(word);
            else if (month == 0 && MonthNamed(word) is { } named)
                month = named;
            else if (!IsFiller(word))
                return null;
        }
        return month == 0 && !text.ContainsAny("./-") ? null : (numbers, month);
    }

    private static int? MonthNamed(string word)
    {
        const int Letters = 3;
        if (word.Length < Letters)
            return null;
        var index = Array.FindIndex(Months, names => names.Split(' ').Contains(word[..Letters]));
        return index < 0 ? null : index + 1;
    }

    private static bool IsFiller(string word) =>
        word
            is "г"
                or "год"
                or "года"
                or "р"
                or "року"
                or "st"
                or "nd"
                or "rd"
                or "th"
                or "of"
                or "mon"
                or "tue"
                or "wed"
                or "thu"
                or "fri"
                or "sat"
                or "sun"
        || word.EndsWith("day", StringComparison.Ordinal);

    private static int Whole(string digits) => int.Parse(digits, CultureInfo.InvariantCulture);

    private static int Day(string digits, int month, int day)
    {
        var year = digits.Length == 4 ? Whole(digits) : Whole(digits) + (Whole(digits) < Pivot ? 2000 : 1900);
        return
            year is >= 1800 and <= 2200
            && month is >= 1 and <= 12
            && day >= 1
            && day <= DateTime.DaysInMonth(year, month)
            ? new DateOnly(year, month, day).DayNumber
            : -1;
    }

    private static DateCell? Sure(int day) => Either(day, day, false);

    private static DateCell? Either(int dayFirst, int monthFirst, bool isDotted) =>
        dayFirst < 0 && monthFirst < 0 ? null : new(dayFirst, monthFirst, isDotted);
}
