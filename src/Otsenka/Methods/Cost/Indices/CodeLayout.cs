using System.Globalization;
using Otsenka.Figures;
using Otsenka.Tables;
using Otsenka.Tables.Reading;
using Otsenka.Wording;

namespace Otsenka.Methods.Cost;

/// <summary>
/// Where a reference table keeps its codes, dates and values. Dates run down one column, or across the header.
/// </summary>
internal sealed record CodeLayout(
    Table Table,
    Column? Code,
    Column? Date,
    IReadOnlyList<(Column Column, DateOnly? Date)> Values
)
{
    private static readonly string[] CodeWords = ["code", "код", "шифр", "окоф", "окпд", "оквэд", "окрб", "окэд"];
    private static readonly string[] DateWords = ["date", "year", "period", "month", "дата", "год", "период", "месяц"];
    private static readonly string[] PeriodFormats = ["yyyy", "yyyy-MM", "MM.yyyy"];

    public static CodeLayout Of(Table table, string? valueHeader, bool byCode)
    {
        var headers = table.Columns.Select(column => column.Header);
        var named = valueHeader is null
            ? null
            : table.Find(valueHeader)
                ?? throw Refuse("table-lacks-column", valueHeader, Names.Suggest(valueHeader, headers));
        var others = table.Columns.Where(column => column != named).ToList();
        var date = others.Find(column => column.Role == Role.Date)
            ?? others.Find(column =>
                column.Role == Role.Year || DateWords.Contains(column.Key, StringComparer.OrdinalIgnoreCase)
            );
        others.RemoveAll(column => column == date);
        var code = others.Find(column => column.Key == "code")
            ?? others.Find(column =>
                CodeWords.Any(word => column.Header.StartsWith(word, StringComparison.OrdinalIgnoreCase))
            )
            ?? others.Find(column => column.Role == Role.Class)
            ?? (byCode ? FirstColumn() ?? throw Refuse("table-has-no-codes") : null);
        others.RemoveAll(column => column == code);
        if (named is not null)
            return new(table, code, date, [(named, null)]);

        (Column Column, DateOnly? Date)[] periods =
        [
            .. others
                .Select(column => (column, Start: Period(column.Header)))
                .Where(period => period.Start is not null),
        ];
        if (date is null && periods.Length > 0)
            return new(table, code, null, periods);
        return
            others.FindAll(column => Enumerable.Range(0, table.Count).Any(row => Number(column, row) is not null))
                is [var only]
            ? new(table, code, date, [(only, null)])
            : throw Refuse("table-column-unclear", headers);

        Column? FirstColumn() =>
            others.Count > (named is null ? 1 : 0) && Period(others[0].Header) is null ? others[0] : null;

        RefusalException Refuse(string reason, params object?[] arguments) =>
            new(TextBook.Common, reason, new(table.Name), arguments);
    }

    /// <summary>The filled cells of a row. A value without dates holds at all times.</summary>
    public IEnumerable<CodeEntry> Entries(int row)
    {
        foreach (var (column, period) in Values.Where(value => !DistinctCells.IsGap(value.Column.Text(row).Trim())))
        {
            var place = new Place(Table.Name, Table.Line(row), column.Header);
            var day = Date is null ? period ?? DateOnly.MinValue : Period(Date.Text(row)) ?? Date.Date(row);
            var value = Number(column, row);
            var fault =
                day is null ? Fault("expected-date", Date!)
                : value is null ? Fault("expected-number", column)
                : Guessed(column, row);
            var text = column.Text(row).Trim();
            yield return new(day ?? default, value ?? 0, place, fault)
            {
                Percentage = text.EndsWith('%') ? text : null,
                Unit =
                    column.Heading.Units.Measure == Units.Months && column.Role != Role.Age ? Unit.Months : Unit.None,
            };
        }

        Notice Fault(string code, Column at) =>
            new(code, TextBook.Common[code, at.Text(row)], new(Table.Name, Table.Line(row), at.Header));
    }

    // Codes such as 28.41 make a table seem to use decimal points, and an index of 1,030 would then be a thousand times
    // too large.
    private Notice? Guessed(Column column, int row) =>
        Typed.IsAmbiguous(column.Text(row)) && Math.Abs(column.Number(row)) >= 1000
            ? Table.Problems.FirstOrDefault(problem =>
                problem.Code == "mark-from-other-columns" && problem.Place?.Key == column.Header
            )
            : null;

    private static double? Number(Column column, int row) =>
        column.Kind == CellKind.Number && !double.IsNaN(column.Number(row)) && !column.Text(row).EndsWith('%')
            ? column.Number(row)
            : Typed.Number(column.Text(row));

    // A year or a month stands for its first day, so that its value serves all of it.
    private static DateOnly? Period(string text)
    {
        text = Footnotes.Without(Spelling.Trim(text)).TrimEnd("г. ").ToString();
        if (
            DateOnly.TryParseExact(
                text,
                PeriodFormats,
                CultureInfo.InvariantCulture,
                DateTimeStyles.None,
                out var start
            )
        )
            return start;
        if (text.Length < 3 || !char.IsLetter(text[0]))
            return Typed.Date(text);

        // A spreadsheet saves January 2024 as "Jan-24" or "янв.24".
        if (!char.IsAsciiDigit(text[^3]) && char.IsAsciiDigit(text[^2]))
            text = text.Insert(text.Length - 2, text[^2] < '7' ? "20" : "19");
        return DateCell.Read(text, isExpected: true) is { DayFirst: >= 0 and var day }
            ? DateOnly.FromDayNumber(day)
            : null;
    }
}
