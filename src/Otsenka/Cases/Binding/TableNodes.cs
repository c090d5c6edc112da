using Otsenka.Tables;
using Otsenka.Wording;

namespace Otsenka.Cases.Binding;

/// <summary>Passes between a table and the rows of a case, so that either can stand for the other.</summary>
internal static class TableNodes
{
    public static Scalar Cell(Table table, Column column, int row) =>
        new(column.Group(row) < 0 ? "" : column.Text(row), new(table.Name, table.Line(row), column.Header))
        {
            IsCell = true,
            Number = column.Kind == CellKind.Number && !double.IsNaN(column.Number(row)) ? column.Number(row) : null,
            Date = column.Date(row),
        };

    /// <summary>The table's rows as records of this shape. A header such as <c>factors.bargaining</c> is a key inside <c>factors</c>.</summary>
    public static IEnumerable<Node> Rows(Table table, Shape shape)
    {
        var columns = table.Columns.Select(column => (Path: PathOf(column, shape), Column: column)).ToLookup(entry => entry.Path[0]);
        return Enumerable.Range(0, table.Count).Select(row =>
        {
            var place = new Place(table.Name, table.Line(row));
            return new Mapping([.. columns.Select(same => KeyValuePair.Create(same.Key, same.First().Path.Length == 1
                ? (Node)Cell(table, same.First().Column, row)
                : new Mapping([.. same.Select(inner => KeyValuePair.Create(inner.Path[^1], (Node)Cell(table, inner.Column, row)))], place)))], place);
        });
    }

    /// <summary>Rows written in a case as a table.</summary>
    public static Table Table(Mapping[] rows, Place place)
    {
        string[] headers = [.. rows.SelectMany(row => row.Entries).Select(entry => entry.Key).Distinct()];
        return TableBuilder.From(place.Key ?? "", headers, rows.Select(row => Array.ConvertAll(headers, header => row[header] switch
        {
            null => "",
            Scalar scalar => scalar.Text,
            var other => throw Scope.Refuse("expected-single", other.Place),
        })));
    }

    // A column serves the field whose key, or whose label in either language, it bears.
    private static string[] PathOf(Column column, Shape shape)
    {
        if (column.Header.Split('.', 2, StringSplitOptions.TrimEntries) is [var outer, _] path && shape.Fields.Any(field => field.Key == outer))
            return path;
        string[] names = [Spelling.Fold(column.Key), Spelling.Fold(column.Header)];
        var served = shape.Fields.FirstOrDefault(field => names.Contains(Spelling.Fold(field.Key)))
            ?? shape.Fields.FirstOrDefault(field => Enum.GetValues<Language>().Any(language => names.Contains(Spelling.Fold(field.Label.Name.In(language)))));
        return [served?.Key ?? column.Key];
    }
}
