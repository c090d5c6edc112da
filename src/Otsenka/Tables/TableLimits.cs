namespace Otsenka.Tables;

/// <summary>The largest table that is read. Anything beyond is refused.</summary>
public static class TableLimits
{
    public static int Rows => 5_000_000;

    public static int Columns => 500;

    /// <summary>Rows times columns.</summary>
    public static long Cells => 250_000_000;

    /// <summary>Characters in one cell.</summary>
    public static int CellLength => 1 << 20;

    /// <summary>Bytes in a text file, or in a workbook once it is unpacked.</summary>
    public static long Bytes => 1L << 30;
}
