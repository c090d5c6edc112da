namespace Otsenka.Tables.Reading;

/// <summary>What a row looks like before its columns are known.</summary>
internal sealed class RowSketch(string[] cells)
{
    private int? known;

    public string[] Cells { get; } = cells;

    public int Filled { get; } = cells.Count(cell => cell != "");

    /// <summary>How many cells are numbers or dates.</summary>
    public int Values { get; } = cells.Count(IsValue);

    /// <summary>How many different usual headers it holds.</summary>
    public int Known => known ??= Cells.Where(cell => cell != "" && !IsValue(cell))
        .Select(cell => Header.Read(cell) is var header ? header.Key ?? header.Hint : null).OfType<string>().Distinct().Count();

    public static bool IsValue(string cell) => Numeral.Read(cell) is not null || DateCell.Read(cell, isExpected: false) is not null;
}
