using Otsenka.Tables;
using Otsenka.Wording;

namespace Otsenka.Markets.Curves;

/// <summary>The rows of listings that share a cell.</summary>
internal sealed record ListingGroup(string Name, int[] Rows)
{
    public static Column Column(Table table, string name) =>
        table.Find(name)
        ?? throw new RefusalException(
            TextBook.Common,
            "curve-unknown-column",
            new(table.Name),
            name,
            Names.SuggestProperty(name, table.Columns.Select(known => known.Header))
        );

    /// <summary>
    /// The groups of a column, the largest first, without the rows where it is empty.
    /// Two makes may give their models one name: those are kept apart, and each is called by its make too.
    /// </summary>
    public ListingGroup[] Split(Table table, Column column)
    {
        var make = column.Role is Role.Model or Role.Variant ? table[Role.Make] : null;
        var model = column.Role is Role.Variant ? table[Role.Model] : null;
        List<ListingGroup> groups = [];
        foreach (var same in Rows.Where(row => column.Group(row) >= 0).GroupBy(column.Group))
        {
            var namesakes = same.GroupBy(row => (make?.Group(row), model?.Group(row))).ToList();
            if (namesakes.Count > 1)
                groups.AddRange(namesakes.Select(rows => Named([.. rows], make, model, column)));
            else
                groups.Add(Named([.. same], column));
        }
        return
        [
            .. groups.OrderByDescending(group => group.Rows.Length).ThenBy(group => group.Name, StringComparer.Ordinal),
        ];
    }

    private static ListingGroup Named(int[] rows, params Column?[] columns) =>
        new(
            string.Join(
                ' ',
                columns
                    .Where(column => column?.Group(rows[0]) >= 0)
                    .Select(column => column!.Groups[column.Group(rows[0])])
            ),
            rows
        );
}
