using System.Text.RegularExpressions;
using Otsenka.Tables;
using Otsenka.Tables.Reading;

namespace Otsenka.Registers;

/// <summary>Finds the book value that a revaluation is set against.</summary>
internal static partial class BookColumn
{
    private static readonly string[] Keys = ["net-book-value", "book-value"];

    /// <summary>The column that the user chose, or else that of the latest balance; several where they tie.</summary>
    public static List<Column> Candidates(Table register)
    {
        var chosenColumns = Keys.SelectMany(key =>
            register.Columns.Where(column => column.IsChosen && column.Key == key)
        );
        if (chosenColumns.FirstOrDefault() is { } chosen)
            return [chosen];
        var named = register.Columns.ToLookup(column => column.Heading.Key ?? KeyWithoutMoment(column));
        if (Array.Find(Keys, named.Contains) is not { } found)
            return [];
        return [.. named[found].GroupBy(DayOf).MaxBy(sameDay => sameDay.Key)!];
    }

    private static string? KeyWithoutMoment(Column column) =>
        Moment().IsMatch(column.Header)
            ? Header.Read(Moment().Replace(column.Header, "").Trim(',', ' ', '\n')).Key
            : null;

    // A balance with no date is the present one.
    private static int DayOf(Column column)
    {
        var moment = Moment().Match(column.Header).Groups;
        return moment["date"].Success ? DateCell.Read(moment["date"].Value, isExpected: true)?.DayFirst ?? 0
            : moment["opening"].Success ? 0
            : int.MaxValue;
    }

    [GeneratedRegex(
        @"\(?\b(((по\s+состоянию\s+)?на|as\s+(of|at)|at)\s+(?<date>\d\d?[./]\d\d?[./]\d{2,4}|\d{4}-\d\d-\d\d|\d\d?\s+\p{L}+\s+\d{4})(\s*г(ода)?\b\.?)?"
            + @"|на\s+((?<opening>начало)|конец)(\s+(периода|года|квартала|месяца))?|(?<opening>opening)|closing)\)?",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.ExplicitCapture
    )]
    private static partial Regex Moment();
}
