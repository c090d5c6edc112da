using System.Globalization;
using Otsenka.Tables;
using Otsenka.Tables.Reading;
using Otsenka.Wording;

namespace Otsenka.Methods.Cost;

/// <summary>A date in a reference table.</summary>
/// <param name="Start">A year or a month stands for its first day, so that its value serves all of it.</param>
/// <param name="Months">12 for a year, 1 for a month, and null for a day.</param>
internal readonly record struct Period(DateOnly Start, int? Months)
{
    private static readonly string[] MonthNames =
    [
        "январь января january",
        "февраль февраля february",
        "март марта march",
        "апрель апреля april",
        "май мая may",
        "июнь июня june",
        "июль июля july",
        "август августа august",
        "сентябрь сентября september",
        "октябрь октября october",
        "ноябрь ноября november",
        "декабрь декабря december",
    ];

    public static Period OfMonth(int year, int month) => new(new(year, month, 1), 1);

    public static Period? Read(string text)
    {
        text = Footnotes.Without(Spelling.Trim(text)).TrimEnd("г. ").ToString();
        if (Exact(text, "yyyy") is { } year)
            return new(year, 12);
        if ((Exact(text, "yyyy-MM") ?? Exact(text, "MM.yyyy")) is { } month)
            return new(month, 1);
        if (text.Length < 3 || !char.IsLetter(text[0]))
            return Typed.Date(text) is { } date ? new(date, null) : null;

        // A spreadsheet saves January 2024 as "Jan-24" or "янв.24".
        if (!char.IsAsciiDigit(text[^3]) && char.IsAsciiDigit(text[^2]))
            text = text.Insert(text.Length - 2, text[^2] < '7' ? "20" : "19");
        return DateCell.Read(text, isExpected: true) is { DayFirst: >= 0 and var day }
            ? new(DateOnly.FromDayNumber(day), text.Count(char.IsAsciiDigit) == 4 ? 1 : null)
            : null;
    }

    /// <summary>The month that a cell names and nothing else: «январь1)», "Jan", or "M01" as the BLS has it.</summary>
    public static int? MonthIn(string text)
    {
        const int Longest = 20;
        if (text.Length > Longest)
            return null;
        var word = Footnotes.Without(Spelling.Trim(text)).TrimEnd('.').ToString().ToLowerInvariant();
        if (word is ['m', '0' or '1', >= '0' and <= '9'])
            return int.Parse(word[1..], CultureInfo.InvariantCulture) is >= 1 and <= 12 and var number ? number : null;
        if (word.Length < 3 || !char.IsLetter(word[0]))
            return null;
        var index = Array.FindIndex(MonthNames, names => $" {names}".Contains($" {word}", StringComparison.Ordinal));
        return index < 0 ? null : index + 1;
    }

    /// <summary>The year that a cell names and nothing else: 2022, «20221)» or «2022 год».</summary>
    public static int? YearIn(string text)
    {
        var digits = Footnotes.Without(Footnotes.Without(Spelling.Trim(text)).TrimEnd("годГОД. \u00A0"));
        return
            digits.Length == 4
            && int.TryParse(digits, NumberStyles.None, CultureInfo.InvariantCulture, out var year)
            && year is >= 1900 and <= 2100
            ? year
            : null;
    }

    public Text ToText() =>
        Months == 12 && Start.Month == 1 ? TextBook.Common["period.year", Start.Year]
        : Months is not null && Start.Day == 1 ? TextBook.Common["period.month", Start.Year, $"{Start.Month:00}"]
        : Text.Of(Start);

    /// <summary>The form that <see cref="Read"/> takes back, and that sorts in the order of time.</summary>
    public override string ToString() =>
        Start.ToString(
            Months switch
            {
                12 => "yyyy",
                1 => "yyyy-MM",
                _ => "yyyy-MM-dd",
            },
            CultureInfo.InvariantCulture
        );

    private static DateOnly? Exact(string text, string format) =>
        DateOnly.TryParseExact(text, format, CultureInfo.InvariantCulture, DateTimeStyles.None, out var start)
            ? start
            : null;
}
