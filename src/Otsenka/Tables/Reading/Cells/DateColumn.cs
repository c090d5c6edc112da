using Otsenka.Wording;

namespace Otsenka.Tables.Reading;

/// <summary>Reads a column of dates under one order of day and month.</summary>
internal static class DateColumn
{
    /// <summary>True where two of every three cells of a sample are dates in full.</summary>
    public static bool Fits(DistinctCells cells)
    {
        const int Sample = 60;
        var seen = 0;
        var dates = 0;
        foreach (var code in cells.Sample(Sample))
        {
            dates += DateCell.Read(cells.Texts[code], isExpected: false) is null ? 0 : 1;
            seen++;
        }
        return dates > 0 && dates * 3 >= seen * 2;
    }

    public static void Read(ColumnDraft column, DateOrder? chosen)
    {
        var cells = column.Cells;
        var dates = new DateCell?[cells.States.Length];
        var provesDayFirst = false;
        var provesMonthFirst = false;

        // Of the dates that have two readings: the code of the first, and whether all are written with dots.
        var example = -1;
        var allDotted = true;
        foreach (var code in cells.Present())
        {
            dates[code] = DateCell.Read(cells.Texts[code], isExpected: true);
            if (dates[code] is not { } date)
                continue;
            provesDayFirst |= date.MonthFirst < 0;
            provesMonthFirst |= date.DayFirst < 0;
            if (!date.IsTwoWay)
                continue;
            allDotted &= date.IsDotted;
            if (example < 0)
                example = code;
        }

        // With dots, a single 04.13.2016 is likelier a slip than proof that the month comes first.
        var order = chosen;
        if (provesDayFirst && !provesMonthFirst)
            order = DateOrder.DayFirst;
        else if (provesMonthFirst && !provesDayFirst && (example < 0 || !allDotted))
            order = DateOrder.MonthFirst;
        else if (allDotted && (provesDayFirst || !provesMonthFirst))
            order ??= DateOrder.DayFirst;
        if (order is null && dates[example] is { } doubted)
        {
            var message = TextBook.Common[
                "ambiguous-date-order",
                Spelling.Excerpt(cells.Texts[example]),
                DateOnly.FromDayNumber(doubted.DayFirst),
                DateOnly.FromDayNumber(doubted.MonthFirst)
            ];
            cells.Doubt = new("ambiguous-date-order", message, column.PlaceOf(example));
        }
        cells.Fill(CellKind.Date, DayOf, isPlaceholder: _ => false);

        double? DayOf(int code)
        {
            var day = order == DateOrder.MonthFirst ? dates[code]?.MonthFirst : dates[code]?.DayFirst;
            return day >= 0 ? day : null;
        }
    }
}
