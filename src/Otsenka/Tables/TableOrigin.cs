namespace Otsenka.Tables;

/// <summary>How a table was saved, and where in its file it stands.</summary>
public sealed record TableOrigin
{
    /// <summary>CSV, XLSX or XLS; null for rows that came from no file.</summary>
    public string? Format { get; init; }

    public string? Encoding { get; init; }

    public char? Delimiter { get; init; }

    public string? Sheet { get; init; }

    /// <summary>Every sheet of the workbook.</summary>
    public IReadOnlyList<string> Sheets { get; init; } = [];

    /// <summary>The sheets that the rows come from, where they are several and <see cref="Sheet"/> is null.</summary>
    internal IReadOnlyList<string> JoinedSheets { get; init; } = [];

    /// <summary>The sheets of indices that are left unread, since they restate the others on another basis.</summary>
    internal IReadOnlyList<string> RestatingSheets { get; init; } = [];

    /// <summary>The rows that the headers take; none where the table has no headers.</summary>
    public IReadOnlyList<int> HeaderLines { get; init; } = [];

    /// <summary>
    /// True where each asset takes a column of the file. The table's line numbers then count the file's columns.
    /// </summary>
    public bool IsTransposed { get; init; }

    public int EmptyRows { get; init; }

    /// <summary>How many rows <see cref="TableOptions.Where"/> left out.</summary>
    public int FilteredRows { get; init; }

    /// <summary>True for the classifier of fixed assets, whose lives are those for tax.</summary>
    internal bool IsOkof { get; init; }

    /// <summary>The date that a classifier gives as its own.</summary>
    internal DateOnly? Edition { get; init; }
}

/// <summary>Why a row of a file is no asset.</summary>
public enum AsideKind
{
    Title,
    RepeatedHeader,
    ColumnNumbers,
    GroupHeading,
    Total,

    /// <summary>A remark or a signature under the table.</summary>
    Note,

    /// <summary>The asset being valued, where it stands in a grid beside its comparables.</summary>
    Subject,

    /// <summary>The quantity or the tax value of the row above, which 1С prints in a row of its own.</summary>
    OtherMeasure,

    /// <summary>A row «в том числе», whose amounts are part of a row above.</summary>
    Part,
}

/// <summary>
/// A row of a file that is no asset, with one cell for each column that <see cref="Column.IsInFile"/>.
/// </summary>
public sealed record AsideRow(int Line, AsideKind Kind, IReadOnlyList<string> Cells)
{
    /// <summary>True for a total that does not call itself one.</summary>
    internal bool IsInferred { get; init; }
}
