using Otsenka.Figures;
using Otsenka.Tables;
using Otsenka.Tables.Reading;
using Otsenka.Wording;

namespace Otsenka.Cases.Binding;

/// <summary>Passes between a table and the rows of a case, so that either can stand for the other.</summary>
internal static class TableNodes
{
    /// <summary>A cell as its column read it. Refuses where the column is ambiguous.</summary>
    public static Scalar Cell(Table table, Column column, int row)
    {
        var (number, text) = (column.Number(row), TextOf(column, row));
        var isPercent = column.Heading.Units.Measure == Units.Percent;
        return new(
            column.Role == Role.Currency && text != "" ? Currencies.Code(text) : text,
            table.PlaceOf(row, column)
        )
        {
            IsCell = true,
            Number =
                column.Kind != CellKind.Number || double.IsNaN(number) ? null
                : isPercent && text.EndsWith('%') ? number / 100
                : number,
            Date = column.Date(row),
            Unit =
                isPercent ? Units.Percent
                : column.Kind == CellKind.Number ? table.CurrencyOf(column, row)
                : null,
        };
    }

    /// <summary>Under a header such as <c>Износ, %</c>, the number 35 is a share of 35%.</summary>
    public static Scalar In(Unit unit, Scalar cell) =>
        unit == Unit.Share && cell is { Unit: Units.Percent, Number: { } number } && !cell.Text.EndsWith('%')
            ? cell with
            {
                Text = cell.Text + "%",
                Number = number / 100,
            }
            : cell;

    /// <summary>
    /// The currency of an amount: its cell's or header's, else the one <paramref name="stated"/> above it, else the
    /// case's.
    /// </summary>
    public static Unit Money(Node node, string? stated, Circumstances circumstances)
    {
        var own = circumstances.Currency;
        var code = (node is Scalar { Unit: not (null or Units.Percent) } cell ? cell.Unit : stated) ?? own;
        return Unit.Money(
            code == own || code == Currencies.Code(own)
                ? own
                : Currencies.Resolve(code, stated is "RUB" or "BYN" ? stated : own, circumstances.Rates.Knows)
        );
    }

    /// <summary>
    /// The table's rows as records of this shape. A header such as <c>factors.bargaining</c> is a key inside
    /// <c>factors</c>.
    /// </summary>
    public static IEnumerable<Node> Rows(Table table, Shape shape, Characteristics subject)
    {
        var columns = table
            .Columns.Where(column => column is not { IsChosen: true, Role: Role.Ignored })
            .Select(column => Serving(column, shape, subject))
            .ToLookup(entry => entry.Path[0]);
        foreach (
            var doubt in table.Doubts.Where(doubt =>
                Roles.KeyOf(doubt.Role) is var key
                && !columns.Contains(key)
                && (shape.Fields.Any(field => field.Key == key) || subject[key] is not null)
            )
        )
        {
            throw new RefusalException(doubt.Notice);
        }
        var fields = columns
            .Select(same =>
                (
                    same.Key,
                    Plain: same.Where(entry => entry.Path.Length == 1).MinBy(entry => entry.Rank),
                    Inner: same.Where(entry => entry.Path.Length > 1).ToArray()
                )
            )
            .ToArray();
        return Enumerable
            .Range(0, table.Count)
            .Select(row => new Mapping(
                [
                    .. fields.Select(field =>
                        KeyValuePair.Create(
                            field.Key,
                            Joined(
                                field.Plain?.Read(table, row),
                                [
                                    .. field.Inner.Select(inner => new KeyValuePair<string, Node>(
                                        inner.Path[^1],
                                        inner.Read(table, row)
                                    )),
                                ],
                                row
                            )
                        )
                    ),
                ],
                table.PlaceOf(row)
            ));

        // Beside a column such as price.error, the column price is the value. An empty value is absent, whatever stands
        // beside it.
        Node Joined(Node? plain, KeyValuePair<string, Node>[] inner, int row) =>
            plain is null ? new Mapping(inner, table.PlaceOf(row))
            : inner.Length == 0 || plain is Scalar { Text: "" } ? plain
            : new Mapping([new("value", plain), .. inner], plain.Place);
    }

    /// <summary>Rows written in a case as a table.</summary>
    public static Table Table(Mapping[] rows, Place place, TableOptions options)
    {
        string[] headers = [.. rows.SelectMany(row => row.Entries).Select(entry => entry.Key).Distinct()];
        return TableBuilder.From(
            place.Key ?? "",
            headers,
            rows.Select(row => Array.ConvertAll(headers, header => row[header] switch
                    {
                        null => "",
                        Scalar scalar => scalar.Text,
                        var other => throw Scope.Refuse("expected-single", other.Place),
                    })),
            options
        );
    }

    // A price that is no price keeps its text, so that the refusal can quote it.
    private static string TextOf(Column column, int row) =>
        column.State(row) switch
        {
            CellState.Missing => "",
            CellState.Placeholder when column.Role != Role.Price => "",
            _ => column.Text(row).Trim(),
        };

    // A column serves the field whose key, or whose label in either language, it bears; else the subject's property
    // that it names.
    private static Service Serving(Column column, Shape shape, Characteristics subject)
    {
        if (
            column.Heading.Name.Split('.', 2, StringSplitOptions.TrimEntries) is [var outer, _] path
            && shape.Fields.Any(field => field.Key == outer)
        )
            return new(column, path, 0);

        // A second price column bears the same label as the one that was taken.
        if (column.Role == Role.Ignored && Roles.Of(column.Heading.Key) != Role.Feature)
            return new(column, [column.Key], null);
        string?[] names = column.IsChosen
            ? [column.Key]
            : [column.Header, column.Heading.Name, column.Heading.Key, column.Key];
        var fields = shape.Fields.Where(field => !field.TakesRest).ToList();
        foreach (var (rank, name) in names.OfType<string>().Select(Spelling.Fold).Index())
        {
            var served = fields.Find(field => Spelling.Fold(field.Key) == name)
                ?? fields.Find(field =>
                    Enum.GetValues<Language>().Any(language => Spelling.Fold(field.Label.Name.In(language)) == name)
                );
            if (served is not null)
                return new(column, [served.Key], column.IsChosen ? -1 : rank);
        }
        var known = subject.FirstOrDefault(item =>
            names.Any(name => name is not null && Spelling.Fold(name) == Spelling.Fold(item.Key))
        ) ?? subject.FirstOrDefault(item => Header.Read(item.Key).Key == column.Key);
        return new(column, [known?.Key ?? column.Key], known is null ? null : names.Length);
    }

    /// <summary>
    /// Where a column goes in a row, and how exactly it was asked for there; null where nothing asks for it.
    /// </summary>
    private sealed record Service(Column Column, string[] Path, int? Rank)
    {
        // An ambiguous column that nothing asks for is only shown, as it was typed.
        public Scalar Read(Table table, int row) =>
            Rank is null && Column.Doubt is not null
                ? new Scalar(TextOf(Column, row), table.PlaceOf(row, Column)) { IsCell = true }
                : Cell(table, Column, row);
    }
}
