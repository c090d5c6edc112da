using Otsenka.Tables;
using Otsenka.Tables.Reading;
using Otsenka.Wording;

namespace Otsenka.Methods.Cost;

/// <summary>A cell of indices as statistical offices print it.</summary>
internal static class IndexCell
{
    /// <summary>Rosstat writes «х» where a figure has no meaning, and FRED a point where it has none.</summary>
    public static bool IsMissing(string text) =>
        DistinctCells.IsGap(text) || Footnotes.Without(Spelling.Trim(text)) is "х" or "Х" or "x" or "X" or "." or "..";

    /// <summary>Without its footnotes, and without the BLS's marks of a preliminary or a revised figure.</summary>
    public static string Bare(string text) =>
        Footnotes.Without(Spelling.Trim(text)) switch
        {
            [.. var number, '(', 'P' or 'R' or 'p' or 'r', ')'] => number.TrimEnd().ToString(),
            var bare => bare.ToString(),
        };

    /// <summary>An index is published without separators of thousands, so 1,012 is a little over one.</summary>
    public static double? Number(string text)
    {
        var bare = Bare(text);
        return Typed.Number(Typed.IsAmbiguous(bare) ? bare.Replace(',', '.') : bare);
    }
}
