using Otsenka.Files.Tables;
using Otsenka.Files.Tables.Workbooks;
using Otsenka.Tables;
using Otsenka.Wording;

namespace Otsenka.Files.Cases.Building;

/// <summary>The files of a case that is built in code: those that were attached, and a workbook for each table.</summary>
internal sealed class CarriedFiles
{
    // A workbook keeps 15 digits.
    private const double Tolerance = 1e-14;
    private readonly Dictionary<string, byte[]> files = [];

    public void Add(string name, byte[] content)
    {
        if (!files.TryAdd(name, content))
            throw new ArgumentException($"The case has a file '{name}' already.", nameof(name));
    }

    public byte[] Read(string name) =>
        files.GetValueOrDefault(name) ?? throw new RefusalException(UserFile.Texts, "file-not-attached", new(name));

    /// <summary>Keeps a table as a workbook, and returns the keys by which a case names and reads it.</summary>
    public object Add(Table table, Place place)
    {
        var options = table.Options;
        if (options.Rates.Count > 0)
            throw new ArgumentException($"{place.Key}: give exchange rates to the case, and not to its table.");

        using var workbook = new MemoryStream();
        var rows = Enumerable.Range(0, table.Count).Select(row => CellsOf(table, row));
        PlainTable
            .WriteWorkbook(workbook, [.. table.Columns.Select(column => column.Header)], rows, Language.English)
            .GetAwaiter()
            .GetResult();

        var name = FreeName(place.Key!.Split('.')[^1]);
        var copy = TableFile.Read(workbook, name, options with { Sheet = null, Encoding = null });
        if (!ReadsAlike(table, copy))
            throw new RefusalException(UserFile.Texts, "table-not-carried", place, table.Name);
        Add(name, workbook.ToArray());
        return new
        {
            File = name,
            Columns = options.Columns.Count > 0 ? options.Columns : null,
            Ignore = options.Ignore.Count > 0 ? options.Ignore : null,
            options.DecimalMark,
            options.DateOrder,
            options.AsOf,
            options.Currency,
        };
    }

    private string FreeName(string key)
    {
        var name = $"{key}.xlsx";
        for (var number = 2; files.ContainsKey(name); number++)
            name = $"{key}-{number}.xlsx";
        return name;
    }

    private static object?[] CellsOf(Table table, int row) => [.. table.Columns.Select(column => CellOf(column, row))];

    private static object CellOf(Column column, int row)
    {
        var text = column.Text(row);
        if (!column.IsStored(row))
            return text;
        return (object?)WorkbookCell.NumberIn(text) ?? (object?)Typed.Date(text) ?? text;
    }

    // A file's title may have given its columns a unit or a currency, which a plain copy lacks.
    private static bool ReadsAlike(Table table, Table copy) =>
        table.Count == copy.Count
        && table.Columns.Count == copy.Columns.Count
        && table.Columns.Zip(copy.Columns).All(pair => ReadsAlike(table, pair.First, copy, pair.Second));

    private static bool ReadsAlike(Table table, Column column, Table copy, Column copied)
    {
        if (column.Role != copied.Role || column.Kind != copied.Kind || column.Measure != copied.Measure)
            return false;
        if (column.Kind == CellKind.Text || column.Doubt is not null || copied.Doubt is not null)
            return column.Doubt?.Code == copied.Doubt?.Code;
        return Enumerable
            .Range(0, table.Count)
            .All(row =>
                AreClose(column.Number(row), copied.Number(row))
                && table.Terms.CurrencyOf(column, row) == copy.Terms.CurrencyOf(copied, row)
                && table.VatOf(column, row) == copy.VatOf(copied, row)
            );
    }

    private static bool AreClose(double one, double other) =>
        one.Equals(other) || Math.Abs(one - other) <= Tolerance * Math.Abs(one);
}
