using Otsenka.Wording;

namespace Otsenka.Tables.Reading;

/// <summary>Keeps the rows that <see cref="TableOptions.Where"/> asks for.</summary>
internal static class Filter
{
    public static Table Apply(Table table)
    {
        foreach (var (name, value) in table.Options.Where)
        {
            var (matches, offered) = Condition(table, name, value);
            table = table.RowsWhere(matches) is [_, ..] rows
                ? table.Select([.. rows])
                : throw new RefusalException(
                    TextBook.Common,
                    "no-row-matches",
                    new(table.Name, null, name),
                    value,
                    Names.Suggest(value, offered)
                );
        }
        return table;
    }

    private static (Predicate<int> Matches, IEnumerable<string> Offered) Condition(
        Table table,
        string name,
        string value
    )
    {
        const int MostOffered = 2000;
        var rows = Enumerable.Range(0, table.Count);
        if (Header.Read(name).Key == "currency" && table[Role.Price] is { } price)
        {
            var wanted = Currencies.Code(value);
            return (
                row => table.CurrencyOf(price, row) is { } own && Currencies.Resolve(own, wanted, _ => false) == wanted,
                rows.Select(row => table.CurrencyOf(price, row)).OfType<string>().Distinct()
            );
        }
        var column = table.Find(name)
            ?? throw new RefusalException(
                TextBook.Common,
                "no-such-column",
                new(table.Name),
                name,
                Names.Suggest(name, table.Columns.Select(known => known.Title))
            );
        var offered = rows.Where(row => column.Group(row) >= 0)
            .Select(row => Spelling.Excerpt(column.Groups[column.Group(row)]))
            .Distinct()
            .Take(MostOffered);
        if (value.Trim() == "")
            return (row => column.State(row) == CellState.Missing, offered);
        if (RangeIn(column, value) is var (from, to))
            return (row => column.Number(row) >= from && column.Number(row) <= to, []);
        if (NumberIn(column, value) is { } number)
            return (row => column.Number(row) == number, offered);
        var folded = Spelling.Fold(value);
        var group = column.Cells.Groups.Names.FindIndex(known => Spelling.Fold(known) == folded);
        return (row => group >= 0 && column.Group(row) == group, offered);
    }

    private static double? NumberIn(Column column, string value) =>
        column.Kind switch
        {
            CellKind.Date => Typed.Date(value)?.DayNumber,
            CellKind.Number => Typed.Number(value),
            _ => null,
        };

    // FROM..TO, where either end may be left open.
    private static (double From, double To)? RangeIn(Column column, string value)
    {
        if (value.Split("..", StringSplitOptions.TrimEntries) is not [var first, var last] || first + last == "")
            return null;
        var from = first == "" ? double.NegativeInfinity : NumberIn(column, first);
        var to = last == "" ? double.PositiveInfinity : NumberIn(column, last);
        return from is null || to is null ? null : (from.Value, to.Value);
    }
}
