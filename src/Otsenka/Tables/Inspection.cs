using System.Text.Json.Nodes;
using MathNet.Numerics.Statistics;
using Otsenka.Tables.Reading;
using Otsenka.Wording;

namespace Otsenka.Tables;

/// <summary>
/// How a table was understood, for its user to confirm. It refuses nothing: an ambiguity is one of its problems.
/// </summary>
public sealed class Inspection
{
    private const int MostCells = 200;

    private Inspection(Table table)
    {
        Table = table;
        Columns = [.. table.Columns.Select(column => ColumnSummary.Of(column, table.Count))];
        List<Notice> problems = [.. table.Problems];
        if (table.Columns.FirstOrDefault(column => column.Role == Role.Price) is { } price)
        {
            Prices = table.RowsWhere(row => price.State(row) == CellState.Read).Count;
            try
            {
                var list = PriceList.Of(table, price);
                MedianPrice = Median(Array.FindAll(list.Amounts, amount => amount > 0));
                Currency = list.Currency;
                problems.AddRange(list.Notices);
            }
            catch (RefusalException refusal)
            {
                if (!problems.Contains(refusal.Notice))
                    problems.Insert(0, refusal.Notice);
            }
        }
        var repeated = Prices > 0 ? Tables.Duplicates.In(table) : [];
        Duplicates = repeated.Count;
        Problems = Duplicates > 0 ? [.. problems, Audit.About(table, repeated, "duplicate-rows")] : problems;
    }

    /// <summary>The table, with its <see cref="Table.Origin"/> and the rows that were set aside.</summary>
    public Table Table { get; }

    public IReadOnlyList<ColumnSummary> Columns { get; }

    /// <summary>How many rows have a positive price.</summary>
    public int Prices { get; }

    /// <summary>Null where there are no prices, or it is unclear what they are.</summary>
    public double? MedianPrice { get; }

    public string? Currency { get; }

    /// <summary>
    /// How many listings repeat an earlier one. Like assets in a register without prices are not counted.
    /// </summary>
    public int Duplicates { get; }

    /// <summary>One notice for each kind of problem in each column, with a count and the first few lines.</summary>
    public IReadOnlyList<Notice> Problems { get; }

    public static Inspection Of(Table table) => new(table);

    /// <summary>One notice for each unreadable cell and placeholder, up to 200 in a column.</summary>
    public IEnumerable<Notice> CellProblems() =>
        from summary in Columns
        let column = summary.Column
        where column.Role != Role.Ignored && summary.Unreadable + summary.Placeholders > 0
        from row in Table
            .RowsWhere(row => column.State(row) is CellState.Unreadable or CellState.Placeholder)
            .Take(MostCells)
        let code = column.State(row) == CellState.Unreadable ? "unreadable-cell" : "placeholder-cell"
        select new Notice(code, TextBook.Common[code, Spelling.Excerpt(column.Text(row))], Table.PlaceOf(row, column));

    public JsonObject ToJson(Language language) =>
        new()
        {
            ["file"] = Table.Name,
            ["format"] = Table.Origin.Format,
            ["encoding"] = Table.Origin.Encoding,
            ["delimiter"] = Table.Origin.Delimiter?.ToString(),
            ["sheet"] = Table.Origin.Sheet,
            ["header-rows"] = new JsonArray([.. Table.Origin.HeaderLines.Select(line => (JsonNode)line)]),
            ["transposed"] = Table.Origin.IsTransposed,
            ["rows"] = Table.Count,
            ["empty-rows"] = Table.Origin.EmptyRows,
            ["filtered-rows"] = Table.Origin.FilteredRows,
            ["set-aside"] = new JsonArray([
                .. Table.SetAside.Select(row => new JsonObject
                {
                    ["row"] = row.Line,
                    ["kind"] = Names.Kebab($"{row.Kind}"),
                }),
            ]),
            ["columns"] = new JsonObject(
                Table
                    .Columns.Where(column => column.Role is not (Role.Feature or Role.Ignored))
                    .Select(column => KeyValuePair.Create(Roles.KeyOf(column.Role), (JsonNode?)column.Header))
            ),
            ["all-columns"] = new JsonArray([.. Columns.Select(column => column.ToJson(language))]),
            ["prices"] = Prices,
            ["median-price"] = MedianPrice,
            ["currency"] = Currency,
            ["duplicates"] = Duplicates,
            ["problems"] = new JsonArray([
                .. Problems
                    .Concat(CellProblems())
                    .Select(problem => new JsonObject
                    {
                        ["row"] = problem.Place?.Line,
                        ["column"] = problem.Place?.Key,
                        ["code"] = problem.Code,
                        ["message"] = problem.Message.In(language),
                    }),
            ]),
        };

    private static double? Median(double[] amounts) =>
        amounts.Length == 0 ? null : ArrayStatistics.MedianInplace(amounts);
}
