using Otsenka.Tables;
using Otsenka.Tables.Reading;

namespace Otsenka.Files.Tables.Workbooks;

/// <summary>The sheets of a workbook in any format, as its reader meets them.</summary>
/// <param name="name">What messages call the file.</param>
/// <param name="format">The format that the content shows.</param>
/// <param name="chosen">The name or number of the sheet that is wanted; without it, every visible one is.</param>
internal sealed class Workbook(string name, string format, string? chosen)
{
    private double unfolded;

    public string Name => name;

    /// <summary>The names of all sheets, wanted or not.</summary>
    public List<string> Names { get; } = [];

    public List<RawSheet> Wanted { get; } = [];

    /// <summary>The names of the sheets to copy, which are then the wanted ones.</summary>
    public IReadOnlySet<string>? Copied { get; init; }

    /// <summary>
    /// Every sheet, where some are <see cref="Copied"/>. The others are nameless and empty, and keep the numbering.
    /// </summary>
    public List<SheetCopy> Copies { get; } = [];

    /// <summary>Whether the first rows of a sheet show that it adds nothing to the sheets before it.</summary>
    public Func<RawSheet, IEnumerable<RawSheet>, bool>? IsNeedless { get; init; }

    public static bool IsNamed(string sheet, string chosen) => Spelling.Fold(sheet) == Spelling.Fold(chosen);

    /// <summary>Counts the next sheet, and gives a place for its cells unless it is not wanted.</summary>
    public SheetBuilder? Next(string title, bool isVisible = true)
    {
        var rows = Unnamed();
        return Add(title, rows, isVisible) ? rows : null;
    }

    /// <summary>A place for cells that may yet turn out to be no sheet.</summary>
    public SheetBuilder Unnamed() => new(new(name, new() { Format = format }), this);

    /// <summary>Counts these rows as the next sheet, and tells whether it is wanted.</summary>
    public bool Add(string title, SheetBuilder rows, bool isVisible = true)
    {
        // A sheet takes far more memory than the few bytes that declare it.
        Count(1 << 14);
        Names.Add(title);
        rows.Sheet.Origin = rows.Sheet.Origin with { Sheet = title };
        var isWanted = chosen is null ? isVisible : IsNamed(title, chosen) || chosen == $"{Names.Count}";
        if (Copied is not null)
        {
            isWanted = Copied.Contains(title);
            Copies.Add(isWanted ? new(title, isVisible, rows.Placed) : new($"omitted {Names.Count}", true, []));
        }
        if (isWanted)
            Wanted.Add(rows.Sheet);
        return isWanted;
    }

    /// <summary>
    /// Counts bytes towards the limit of size: repeats, merges and shared texts let a small file stand for a vast one.
    /// </summary>
    public void Count(double bytes)
    {
        unfolded += bytes;
        TableFile.RefuseLarge(unfolded, name);
    }
}
