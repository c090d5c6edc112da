using Otsenka.Figures;
using Otsenka.Tables;
using Otsenka.Tables.Reading;
using Otsenka.Wording;

namespace Otsenka.Methods.Cost;

/// <summary>A column of values, with the period or the bare month that its header names.</summary>
internal sealed record ValueColumn(Column Column, Period? Period = null, int? Month = null);

/// <summary>
/// Where a reference table keeps its codes, dates and values. Dates run down one column, or across the header. In a
/// table of indices the year and the month may stand apart.
/// </summary>
internal sealed record CodeLayout(Table Table, Column? Code, Column? Date, IReadOnlyList<ValueColumn> Values)
{
    private static readonly string[] CodeWords = ["code", "код", "шифр", "окоф", "окпд", "оквэд", "окрб", "окэд"];
    private static readonly string[] DateWords = ["date", "year", "period", "month", "дата", "год", "период", "месяц"];
    private static readonly string[] ActivityWords = ["оквэд", "окпд", "окэд"];

    /// <summary>The column of months, where the years are in <see cref="Date"/> or in the header.</summary>
    public Column? Month { get; private init; }

    public bool IsOfActivities =>
        ActivityWords.Any(word => Code?.Header.Contains(word, StringComparison.OrdinalIgnoreCase) == true);

    private bool IsOfIndices { get; init; }

    public static CodeLayout Of(Table table, string? valueHeader, bool byCode) =>
        Of(table, valueHeader, byCode, ofIndices: false);

    public static CodeLayout OfIndices(Table table, string? valueHeader, bool byCode) =>
        Of(table, valueHeader, byCode, ofIndices: true) with
        {
            IsOfIndices = true,
        };

    private static CodeLayout Of(Table table, string? valueHeader, bool byCode, bool ofIndices)
    {
        var headers = table.Columns.Select(column => column.Header);
        var named = valueHeader is null
            ? null
            : table.Find(valueHeader)
                ?? throw Refuse("table-lacks-column", valueHeader, Names.SuggestProperty(valueHeader, headers));
        var others = table.Columns.Where(column => column != named).ToList();
        var month = ofIndices ? others.Find(column => HoldsMonths(table, column)) : null;
        var years = month is null ? null : others.Find(column => HoldsYears(table, column));
        if (years is null && !others.Exists(column => Period.YearIn(column.Header) is not null))
            month = null;
        others.RemoveAll(column => column == month);
        var date = years
            ?? others.Find(column => column.Role == Role.Date)
            ?? others.Find(column =>
                column.Role == Role.Year
                || DateWords.Contains(column.Key, StringComparer.OrdinalIgnoreCase)
                || column.Header == "observation_date"
            );
        others.RemoveAll(column => column == date || (month is not null && column.Kind == CellKind.Date));
        var code = others.Find(column => column.Key == "code")
            ?? others.Find(column =>
                CodeWords.Any(word => column.Header.StartsWith(word, StringComparison.OrdinalIgnoreCase))
            )
            ?? others.Find(column => column.Role == Role.Class)
            ?? (byCode ? FirstColumn() ?? throw Refuse("table-has-no-codes") : null);
        others.RemoveAll(column => column == code);
        return new(table, code, date, named is null ? ValueColumns() : [new(named)]) { Month = month };

        List<ValueColumn> ValueColumns()
        {
            var all = others.ConvertAll(column => new ValueColumn(
                column,
                Period.Read(column.Header),
                ofIndices ? Period.MonthIn(column.Header) : null
            ));
            if (date is null && all.FindAll(column => column.Period is not null) is [_, ..] periods)
                return periods;
            if (date is not null && all.FindAll(column => column.Month is not null) is [_, _, ..] months)
                return months;
            return
                others.FindAll(column => Enumerable.Range(0, table.Count).Any(row => Number(column, row) is not null))
                    is [var only]
                ? [new(only)]
                : throw Refuse("table-column-unclear", headers);
        }

        Column? FirstColumn() =>
            others.Count > (named is null ? 1 : 0)
            && Period.Read(others[0].Header) is null
            && !(ofIndices && Period.MonthIn(others[0].Header) is not null)
                ? others[0]
                : null;

        RefusalException Refuse(string reason, params object?[] arguments) =>
            new(TextBook.Common, reason, new(table.Name), arguments);
    }

    /// <summary>The filled cells of a row. A value without dates holds at all times.</summary>
    public IEnumerable<CodeEntry> Entries(int row)
    {
        // The mean of the year, which the BLS calls M13, stands among the months.
        if (Month?.Text(row).Trim() == "M13")
            yield break;
        foreach (var cell in Values.Where(value => !IsMissing(value.Column.Text(row))))
        {
            var column = cell.Column;
            var place = new Place(Table.Name, Table.Line(row), column.Header);
            var period = PeriodOf(cell, row);
            var value = Number(column, row) ?? (IsOfIndices ? Typed.Number(IndexCell.Bare(column.Text(row))) : null);
            var fault =
                period is null
                    ? Fault("expected-date", Month is not null && MonthIn(Month, row) is null ? Month : Date ?? column)
                : value is null ? Fault("expected-number", column)
                : Guessed(column, row);
            var text = column.Text(row).Trim();
            yield return new(period?.Start ?? default, value ?? 0, place, fault)
            {
                Months = period?.Months,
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

    private bool IsMissing(string text) => IsOfIndices ? IndexCell.IsMissing(text) : DistinctCells.IsGap(text.Trim());

    private Period? PeriodOf(ValueColumn cell, int row)
    {
        var period = Date is null
            ? cell.Period ?? new(DateOnly.MinValue, null)
            : Period.Read(Date.Text(row)) ?? (Date.Date(row) is { } day ? new Period(day, null) : null);
        if (Month is null && cell.Month is null)
            return period;
        var month = Month is null ? cell.Month : MonthIn(Month, row);
        return period is { Months: 12 } year && month is not null ? Period.OfMonth(year.Start.Year, month.Value) : null;
    }

    private static int? MonthIn(Column column, int row) =>
        Period.MonthIn(column.Text(row))
        ?? (
            column.Header.Trim().ToLowerInvariant() is "month" or "месяц"
            && Typed.Number(column.Text(row)) is >= 1 and <= 12 and var number
            && double.IsInteger(number)
                ? (int)number
                : null
        );

    // One month alone is a series of years, as a filter on December leaves it.
    private static bool HoldsMonths(Table table, Column column)
    {
        var months = Enumerable.Range(0, table.Count).Select(row => MonthIn(column, row)).OfType<int>().ToList();
        return months.Count * 2 > table.Count && months.Distinct().Count() > 1;
    }

    private static bool HoldsYears(Table table, Column column) =>
        Enumerable.Range(0, table.Count).Count(row => Period.YearIn(column.Text(row)) is not null) * 2 > table.Count;
}
