using System.Globalization;
using Otsenka.Figures;
using Otsenka.Reports.Office;

namespace Otsenka.Reports.Excel;

/// <summary>A worksheet, filled from the top down.</summary>
internal sealed class Sheet(string name)
{
    public const double FirstWidth = 44,
        OtherWidth = 19;

    public string Name { get; } = name;

    public List<SheetCell[]> Rows { get; } = [];

    /// <summary>Each chart with the rows that it covers.</summary>
    public List<(NativeChart Chart, int Top, int Bottom)> Charts { get; } = [];

    /// <summary>The first cell of the row that will be added next.</summary>
    public Address Next => new(this, Rows.Count, 0);

    public void Add(params SheetCell[] cells) => Rows.Add(cells);

    /// <summary>The cells of a row, each where it starts.</summary>
    public IEnumerable<(Address At, SheetCell Cell)> CellsIn(int row)
    {
        var column = 0;
        foreach (var cell in Rows[row])
        {
            yield return (new(this, row, column), cell);
            column += cell.Span;
        }
    }
}

/// <summary>A cell of words, which are never read as a formula, or of a number.</summary>
internal sealed record SheetCell(string Text, Look Look = Look.Plain, int Span = 1)
{
    public double? Number { get; init; }

    public string Format { get; init; } = "General";

    /// <summary>The figure that the cell shows; its formula follows once every figure has a cell.</summary>
    public Figure? Figure { get; init; }

    /// <summary>The formula, whose cached value is <see cref="Number"/> or else <see cref="Text"/>.</summary>
    public string? Formula { get; init; }

    /// <summary>The name that the workbook gives the cell.</summary>
    public string? Name { get; init; }

    public Sheet? Link { get; init; }

    public RowStyle Style { get; init; }
}

internal enum Look
{
    Plain,
    Title,
    Heading,
    Aside,
    Warning,
    Header,
    Ruled,
    Centred,
    Symbol,
    Input,
    Constant,
    Finding,
    Amount,
    Link,
}

/// <summary>Where a cell is; rows and columns count from 0.</summary>
internal readonly record struct Address(Sheet Sheet, int Row, int Column)
{
    public string Local => Letters(Column) + (Row + 1).ToString(CultureInfo.InvariantCulture);

    public string Absolute => $"{Prefix(null)}${Letters(Column)}${Row + 1}";

    /// <summary>The reference as it is written on another sheet, or on the same.</summary>
    public string From(Sheet? sheet) => Prefix(sheet) + Local;

    /// <summary>The range of <paramref name="count"/> cells from this one down.</summary>
    public string Down(int count, Sheet? from) =>
        count == 1 ? From(from) : $"{From(from)}:{(this with { Row = Row + count - 1 }).Local}";

    private static string Letters(int column) =>
        (column >= 26 ? Letters(column / 26 - 1) : "") + (char)('A' + column % 26);

    private string Prefix(Sheet? from) => from == Sheet ? "" : $"'{Sheet.Name}'!";
}
