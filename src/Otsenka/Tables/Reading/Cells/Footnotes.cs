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
        for (var marks = 0; marks < MostMarks && MarkLength(text) is > 0 and var length; marks++)
        {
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
            [.. var start, ')'] => start.Length - start.TrimEnd(Raised).TrimEnd('*').Length is > 0 and var mark
                ? mark + 1
                : 0,

            // Three stars hide digits, and м³ is a unit.
            [.., '*', '*', '*'] or [.., 'м' or 'm', '²' or '³'] => 0,
            [.., '*'] => 1,
            _ => text.Length - text.TrimEnd(Raised).Length,
        };
}
