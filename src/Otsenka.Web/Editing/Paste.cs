using Otsenka.Cases;
using Otsenka.Files.Cases.Editing;
using Otsenka.Tables;

namespace Otsenka.Web.Editing;

/// <summary>Brings the rows of a file into a case.</summary>
public static class Paste
{
    /// <summary>Adds a table's rows under those that are there.</summary>
    public static CaseText Rows(CaseText text, Spot grid, Shape row, Table table)
    {
        var added = TableImport.Rows(table, row, text.Root.TypedAt("currency"));
        return text.Change(grid, Nodes.Of([.. text.Root.ItemsAt(grid.Path), .. added]));
    }
}
