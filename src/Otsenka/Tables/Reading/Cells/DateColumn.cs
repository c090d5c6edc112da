using Otsenka.Wording;

namespace Otsenka.Tables.Reading;

/// <summary>Reads a column of dates under one order of day and month.</summary>
internal static class DateColumn
{
    /// <summary>True where two of every three cells of a sample are dates in full.</summary>
    public static bool Fits(DistinctCells cells)
    {
        const int Sample = 60;
        var (seen, dates) = (0, 0);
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
        var (dayFirst, monthFirst, allDotted, example) = (false, false, true, -1);
        foreach (var code in cells.Present())
        {
            if ((dates[code] = DateCell.Read(cells.Texts[code], isExpected: true)) is not { } date)
                continue;
            (dayFirst, monthFirst) = (dayFirst || date.MonthFirst < 0, monthFirst || date.DayFirst < 0);
            if (date.IsTwoWay)
                (allDotted, example) = (allDotted && date.IsDotted, example < 0 ? code : example);
        }

        // With dots, a single 04.13.2016 is likelier a slip than proof that the month comes first.
        var order =
            dayFirst && !monthFirst ? DateOrder.DayFirst
            : monthFirst && !dayFirst && (example < 0 || !allDotted) ? DateOrder.MonthFirst
            : chosen ?? (allDotted && (dayFirst || !monthFirst) ? DateOrder.DayFirst : null);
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
        cells.Fill(
            CellKind.Date,
            code =>
                (order == DateOrder.MonthFirst ? dates[code]?.MonthFirst : dates[code]?.DayFirst) is >= 0 and var day
                    ? day
                    : null,
            _ => false
        );
    }
}
