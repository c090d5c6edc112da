using Otsenka.Tables.Reading;
using Otsenka.Wording;

namespace Otsenka.Tables;

/// <summary>Stacks tables that were read apart, matching their columns by role and key.</summary>
internal sealed class Joining
{
    private readonly IReadOnlyList<Table> tables;
    private readonly List<Column> columns = [];
    private readonly TypedTable joined;

    public Joining(IReadOnlyList<Table> tables)
    {
        this.tables = tables;
        var name = string.Join(", ", tables.Select(table => Path.GetFileName(table.Name)).Distinct());
        joined = new(
            name,
            [.. tables.SelectMany(table => Enumerable.Range(0, table.Count).Select(table.Line))],
            [.. tables.SelectMany(table => Enumerable.Range(0, table.Count).Select(table.FileOf))]
        );
    }

    /// <summary>The columns that could not be matched with their namesakes.</summary>
    public List<Notice> Problems { get; } = [];

    /// <summary>Adds the tables' own columns that <paramref name="takes"/> accepts.</summary>
    public void AddColumns(Func<Column, bool> takes)
    {
        var namesakes = tables
            .SelectMany(table => table.Columns.Where(takes).Select(column => (Table: table, Column: column)))
            .GroupBy(own => (own.Column.Role, Key: Spelling.Fold(own.Column.Key)))
            .OrderBy(same => same.Key.Role == Role.Ignored);
        foreach (var same in namesakes)
        {
            var fullestFirst = same.OrderByDescending(own => own.Column.Cells.Filled).ToList();
            AddColumn(fullestFirst.DistinctBy(own => own.Table).ToDictionary(), fullestFirst[0].Column);
        }
    }

    /// <summary>Adds a column with one number for each row.</summary>
    public void AddNumbers(Header header, string key, Role role, CellKind kind, IEnumerable<double> numbers) =>
        Add(joined.Numbers(header, key, role, kind, numbers));

    /// <summary>Adds a column with one text for each row.</summary>
    public void AddTexts(Header header, string key, Role role, IEnumerable<string> texts) =>
        Add(joined.Texts(header, key, role, texts));

    public Table ToTable() => joined.Of(columns).With(new() { AsOf = tables[0].Options.AsOf });

    // The fullest column gives the header, the kind and the unit.
    private void AddColumn(Dictionary<Table, Column> own, Column lead)
    {
        if (lead.Kind == CellKind.Text || lead.Role == Role.Ignored)
        {
            var texts = tables.SelectMany(table => Texts(table, own, lead.Role));
            AddTexts(lead.Heading, lead.Key, lead.Role, texts);
            return;
        }

        // The numbers are in whole units already, and a meter's in kilometres or hours.
        var units =
            lead.Role == Role.Feature ? lead.Heading.Units with { Scale = 1, Measure = lead.Measure } : Units.None;
        var numbers = tables.SelectMany(table => Numbers(table, own.GetValueOrDefault(table), lead));
        AddNumbers(lead.Heading with { Units = units }, lead.Key, lead.Role, lead.Kind, numbers);
    }

    private static IEnumerable<string> Texts(Table table, Dictionary<Table, Column> own, Role role)
    {
        if (own.TryGetValue(table, out var column))
            return Enumerable.Range(0, table.Count).Select(column.Text);
        return role is Role.Class or Role.SizeClass && table[Role.Model] is not null
            ? ClassesByModel(table, own)
            : Enumerable.Repeat("", table.Count);
    }

    // Without its class, a model would stand apart from the same model in the other files. It takes the class that
    // they agree on.
    private static IEnumerable<string> ClassesByModel(Table table, Dictionary<Table, Column> others)
    {
        var classes = others
            .Where(other => other.Key[Role.Model] is not null)
            .SelectMany(other =>
                Models(other.Key).Select((model, row) => (Model: model, Class: Name(other.Value, row)))
            )
            .Where(listing => listing.Class != "")
            .Distinct()
            .ToLookup(listing => listing.Model, listing => listing.Class);
        return Models(table)
            .Select(model => classes[model].DistinctBy(Spelling.Fold).ToList() is [var only] ? only : "");

        static long[] Models(Table of) =>
            Duplicates.Prints(of, new[] { of[Role.Make], of[Role.Model] }.OfType<Column>());

        static string Name(Column column, int row) =>
            column.Group(row) < 0 ? "" : column.Cells.Groups.Commonest[column.Group(row)];
    }

    private IEnumerable<double> Numbers(Table table, Column? column, Column lead)
    {
        if (column is null || column.Cells.Filled == 0)
            return Enumerable.Repeat(double.NaN, table.Count);
        if (Factor(column, lead) is { } factor)
        {
            if (factor != 1)
                Problems.Add(PhysicalUnits.Converted(table.Name, column, lead.Measure!, lead.Title));
            return Enumerable.Range(0, table.Count).Select(row => column.Number(row) * factor);
        }
        var message = TextBook.Common["column-not-joined", lead.Title];
        Problems.Add(new("column-not-joined", message, new(table.Name, null, column.Title)));
        return Enumerable.Repeat(double.NaN, table.Count);
    }

    // Null where the column's cells cannot be put in the terms of the lead's.
    private static double? Factor(Column column, Column lead)
    {
        if (column.Kind != lead.Kind)
            return null;
        if (column.Role != Role.Feature)
            return 1;
        if (!Currencies.Agree(column.Heading.Units.Currency, lead.Heading.Units.Currency))
            return null;
        var from = column.Measure;
        var to = lead.Measure;
        return from is null || to is null || from == to ? 1 : PhysicalUnits.Factor(from, to);
    }

    private void Add(ColumnDraft draft) => columns.Add(new(draft) { IsPartial = !IsInEveryTable(draft) });

    private bool IsInEveryTable(ColumnDraft draft)
    {
        var start = 0;
        foreach (var table in tables)
        {
            if (Enumerable.Range(start, table.Count).All(row => draft.Codes[row] == 0))
                return false;
            start += table.Count;
        }
        return true;
    }
}
