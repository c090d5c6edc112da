using Otsenka.Wording;

namespace Otsenka.Tables.Reading;

/// <summary>
/// The marks that send a reader to a note. Saved without its raised type, Rosstat's 112 with note 1 is <c>1121)</c>.
/// </summary>
internal static class Footnotes
{
    private const string Raised = "⁰¹²³⁴⁵⁶⁷⁸⁹⁽⁾";

    /// <summary>The text without the marks at its end. A text that is only a mark stays.</summary>
    public static ReadOnlySpan<char> Without(ReadOnlySpan<char> text)
    {
        const int MostMarks = 4;
        for (var marks = 0; marks < MostMarks; marks++)
        {
            var length = MarkLength(text);
            if (length == 0)
                break;
            var rest = Spelling.Trim(text[..^length]);
            if (rest.IsEmpty)
                break;
            text = rest is [.., ')' or '⁾', ',' or ';'] ? rest[..^1] : rest;
        }
        return text;
    }

    /// <summary>Shows how these numbers were read.</summary>
    public static Notice Told(IEnumerable<string> texts, Place place)
    {
        var readings = texts.Select(text => $"{Spelling.Excerpt(text)} → {Without(Spelling.Trim(text))}");
        return new("footnote-marks", TextBook.Common["footnote-marks", Audit.Few(readings)], place);
    }

    private static int MarkLength(ReadOnlySpan<char> text) =>
        text switch
        {
            [.., not (')' or '*' or '¹' or '²' or '³' or (>= '⁰' and <= '⁾'))] or [] => 0,
            [.., ')'] when text.Count(')') <= text.Count('(') => 0,
            [.., >= '1' and <= '9', '0', ')'] => 3,
            [.., >= '1' and <= '9', ')'] => 2,
            [.. var start, ')'] => MarkBeforeBracket(start),

            // Three stars hide digits, and м³ is a unit.
            [.., '*', '*', '*'] or [.., 'м' or 'm', '²' or '³'] => 0,
            [.., '*'] => 1,
            _ => text.Length - text.TrimEnd(Raised).Length,
        };

    // Raised digits or stars, and the bracket after them.
    private static int MarkBeforeBracket(ReadOnlySpan<char> start)
    {
        var signs = start.Length - start.TrimEnd(Raised).TrimEnd('*').Length;
        return signs > 0 ? signs + 1 : 0;
    }
}
