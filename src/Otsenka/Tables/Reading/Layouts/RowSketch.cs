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
    public int Known =>
        known ??= Cells
            .Where(cell => cell != "" && !IsValue(cell))
            .Select(Header.Read)
            .Select(header => header.Key ?? header.Hint)
            .OfType<string>()
            .Distinct()
            .Count();

    /// <summary>
    /// True where its only values are three or more successive years or dates, as over a table of indices.
    /// </summary>
    public bool NamesPeriods
    {
        get
        {
            if (Values <= 2)
                return false;
            var days = Cells.Where(IsValue).Select(DayOf).ToArray();
            var steps = days.Zip(days.Skip(1), (earlier, later) => later - earlier);
            return steps.All(step => step is >= 28 and <= 366);
        }
    }

    // A number beyond any year is an amount, though it could be read as a date's serial number.
    private static int? DayOf(string cell) =>
        Numeral.Read(cell)?.WithPoint > 2200 ? null : DateCell.Read(cell, isExpected: true)?.DayFirst;

    public static bool IsValue(string cell) =>
        Numeral.Read(cell) is not null || DateCell.Read(cell, isExpected: false) is not null;
}
