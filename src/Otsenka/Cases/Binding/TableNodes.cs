using System.Runtime.CompilerServices;
using Otsenka.Figures;
using Otsenka.Tables;
using Otsenka.Tables.Reading;
using Otsenka.Wording;

namespace Otsenka.Cases.Binding;

/// <summary>Passes between a table and the rows of a case, so that either can stand for the other.</summary>
internal static class TableNodes
{
    private static readonly string[] WordsOfOneUnit =
    [
        .. Spelling.Words("price unit each цена цана ціна cena ед единицу единицы шт"),
    ];

    // A template asks once for each row of its register.
    private static readonly ConditionalWeakTable<Table, StrongBox<VatBasis>> ListingsVat = [];

    /// <summary>A cell as its column read it. Refuses where the column is ambiguous.</summary>
    public static Scalar Cell(Table table, Column column, int row)
    {
        var number = column.Number(row);
        var text = TextOf(column, row);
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
            Heading = column.Title,
            Measure = column.Kind == CellKind.Number ? MeasureOf(column, text) : null,
            WithVat = column.Kind == CellKind.Number ? table.VatOf(column, row) : null,
            VatRate =
                column.Kind == CellKind.Number ? PriceRemarks.RateIn(text) ?? PriceRemarks.RateIn(column.Header) : null,
            IsMoney =
                column.HoldsMoney
                || column.Heading.Units.Currency is not null
                || column.Cells.Beside?[column.Code(row)]?.Currency is not null,
            IsLabel = IsLabel(column),
            Unit =
                isPercent ? Units.Percent
                : column.Kind == CellKind.Number ? table.CurrencyOf(column, row)
                : null,
        };
    }

    /// <summary>
    /// The currency of an amount: its own, else the one <paramref name="stated"/> above it, else the case's.
    /// </summary>
    public static Unit Money(string? named, string? stated, Circumstances circumstances)
    {
        var own = circumstances.Currency;
        var code = named ?? stated ?? own;
        if (code == own || code == Currencies.Code(own))
            return circumstances.Money;
        return circumstances.MoneyIn(
            Currencies.Resolve(code, stated is "RUB" or "BYN" ? stated : own, circumstances.Rates.Knows)
        );
    }

    /// <summary>
    /// True for a problem of the file that a case must pass on. A doubt about a column or a cell is refused where it is
    /// used, and a column that is not used is reported as such.
    /// </summary>
    public static bool Concerns(Notice problem, Table table) =>
        problem.Topic is not (NoticeTopic.Evidence or NoticeTopic.MissingCells)
        && !table.Doubts.Exists(doubt => doubt.Notice == problem)
        && !table.Columns.Any(column => column.Doubt == problem);

    /// <summary>
    /// The column that serves as the price of one unit where its header may as well mean the line's total, and the
    /// quantities make that matter.
    /// </summary>
    public static Column? PriceThatMayBeTotal(Table table, Shape row)
    {
        if (!row.Keys.Contains("quantity") || table.Find("quantity") is not { Doubt: null } quantity)
            return null;
        var price = table.Columns.FirstOrDefault(column => column is { Role: Role.Price, IsChosen: false });
        if (price is null || NamesOneUnit(price.Header))
            return null;
        var rowsOfSeveral = table.RowsWhere(line => quantity.Number(line) is not (1 or double.NaN));
        return rowsOfSeveral.Count == 0 ? null : price;
    }

    private static bool NamesOneUnit(string header)
    {
        var words = Spelling.Words(header);
        return words.Exists(WordsOfOneUnit.Contains) && !words.Exists(word => word is "10" or "100" or "1000");
    }

    /// <summary>What the prices of a table of listings say of VAT.</summary>
    public static VatBasis VatOfPrices(Table table) => ListingsVat.GetValue(table, _ => new(ReadVat(table))).Value;

    /// <summary>
    /// The table's rows as records of this shape. A header such as <c>factors.bargaining</c> is a key inside
    /// <c>factors</c>.
    /// </summary>
    public static IEnumerable<Node> Rows(Table table, Shape shape, Characteristics subject)
    {
        var uses = table
            .Columns.Where(column => column is not { IsChosen: true, Role: Role.Ignored })
            .Select(column => UseOf(column, shape, subject))
            .ToList();

        // Of two columns for one key the closer serves. The other keeps a key of its own, so that it is accounted for.
        var columns = uses.Select(use =>
                IsOutranked(use, uses) ? new(use.Column, [$"{use.Column.Title} ({use.Column.Letter})"], null) : use
            )
            .ToLookup(entry => entry.Path[0]);
        foreach (var doubt in table.Doubts)
        {
            var key = Roles.KeyOf(doubt.Role);
            var isWanted = shape.Fields.Any(field => field.Key == key) || subject[key] is not null;
            if (isWanted && !columns.Contains(key))
                throw new RefusalException(doubt.Notice);
        }
        var fields = columns
            .Select(same =>
                (
                    same.Key,
                    Plain: same.FirstOrDefault(entry => entry.Path.Length == 1),
                    Inner: same.Where(entry => entry.Path.Length > 1).ToArray()
                )
            )
            .ToArray();
        return Enumerable.Range(0, table.Count).Select(RowAt);

        Node RowAt(int row)
        {
            List<KeyValuePair<string, Node>> entries = [];
            foreach (var field in fields)
            {
                var plain = field.Plain?.Read(table, row);
                var inner = Array.ConvertAll(field.Inner, each =>
                    KeyValuePair.Create<string, Node>(each.Path[^1], each.Read(table, row))
                );
                entries.Add(new(field.Key, Joined(plain, inner, row)));
            }
            return new Mapping(entries, table.PlaceOf(row));
        }

        // Beside a column such as price.error, the column price is the value. An empty value is absent, whatever stands
        // beside it.
        Node Joined(Node? plain, KeyValuePair<string, Node>[] inner, int row) =>
            plain is null ? new Mapping(inner, table.PlaceOf(row))
            : inner.Length == 0 || plain is Scalar { Text: "" } ? plain
            : new Mapping([new("value", plain), .. inner], plain.Place);
    }

    /// <summary>The key that a column would have in a row of this shape, or the key and a name inside it.</summary>
    public static string[] PathOf(Column column, Shape row) => UseOf(column, row, Characteristics.None).Path;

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

    private static VatBasis ReadVat(Table table)
    {
        var basis = VatBasis.NotStated;
        if (table.Columns.FirstOrDefault(column => column.Role == Role.Price) is not { } price)
            return basis;
        for (var row = 0; row < table.Count; row++)
        {
            // A remark beside a few prices says nothing of the market.
            if (price.State(row) == CellState.Read && table.VatOf(price, row) is null)
                return VatBasis.NotStated;
            basis |= table.VatOf(price, row).ToVatBasis();
        }
        return basis;
    }

    // A second price or an estimate is ignored too, but it is no label.
    private static bool IsLabel(Column column) =>
        column.Role == Role.Ignored
        && (column.Heading.Key ?? column.Heading.Hint) is not ("price" or "estimate")
        && (column.Heading.Key is not null || column.Kind != CellKind.Number || column.Heading.Name == "");

    // A column with a role is read into that role's unit, whatever its header says.
    private static string? MeasureOf(Column column, string text) =>
        column.Role switch
        {
            Role.Mileage => Units.Kilometres,
            Role.Hours => Units.Hours,
            Role.Age => Units.Years,
            _ when PhysicalUnits.Converts(column.Measure) => column.Measure,
            _ => StatedMeasure(column, text),
        };

    private static string? StatedMeasure(Column column, string text)
    {
        var endsInDigit = text is [.., >= '0' and <= '9'];
        var measure = column.Heading.Units.Measure ?? (endsInDigit ? null : Numeral.Read(text)?.Units.Measure);
        return measure == Units.Percent ? null : measure;
    }

    private static bool IsOutranked(ColumnUse use, List<ColumnUse> all) =>
        use.Path is [var key]
        && all.Where(other => other.Path is [var same] && same == key).MinBy(other => other.Rank) != use;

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
    private static ColumnUse UseOf(Column column, Shape shape, Characteristics subject)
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
                ?? fields.Find(field => field.Headers.Contains(name));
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
    private sealed record ColumnUse(Column Column, string[] Path, int? Rank)
    {
        // An ambiguous column that nothing asks for is only shown, as it was typed.
        public Scalar Read(Table table, int row) =>
            Rank is null && Column.Doubt is not null
                ? new Scalar(TextOf(Column, row), table.PlaceOf(row, Column))
                {
                    IsCell = true,
                    IsLabel = IsLabel(Column),
                }
                : Cell(table, Column, row);
    }
}
