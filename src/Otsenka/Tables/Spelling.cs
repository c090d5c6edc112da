using System.ComponentModel;
using System.Text;

namespace Otsenka.Tables;

/// <summary>Tells when two spellings are one name.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Spelling
{
    private const string Variants = "авеёзкмнорстухіàáâäåçčèéêëíîïñóôöšúüž";
    private const string Plain = "abee3kmhopctyxiaaaaacceeeeiiinooosuuz";

    /// <summary>
    /// A key that is equal for names that differ only in case, spacing, accents, ё/е or Latin and Cyrillic look-alikes.
    /// </summary>
    public static string Fold(string name)
    {
        var folded = name.Length <= 256 ? stackalloc char[name.Length] : new char[name.Length];
        var length = 0;
        foreach (var typed in name)
        {
            var letter = char.ToLowerInvariant(typed);
            if (letter == '\u0306' && length > 0 && folded[length - 1] == 'и')
                folded[length - 1] = 'й';
            else if (!IsSpace(letter) && !IsDashOrAccent(letter))
                folded[length++] = char.IsAscii(letter) ? letter : LookAlike(letter);
        }
        return new(folded[..length]);
    }

    private static bool IsDashOrAccent(char letter) =>
        letter is '-' or '_' or (>= '\u2010' and <= '\u2015') or (>= '\u0300' and <= '\u036F');

    private static char LookAlike(char letter)
    {
        var index = Variants.IndexOf(letter);
        return index >= 0 ? Plain[index] : letter;
    }

    /// <summary>Without the spaces, seen or unseen, at its ends.</summary>
    internal static ReadOnlySpan<char> Trim(ReadOnlySpan<char> text)
    {
        var start = 0;
        var end = text.Length;
        while (start < end && IsSpace(text[start]))
            start++;
        while (start < end && IsSpace(text[end - 1]))
            end--;
        return text[start..end];
    }

    /// <summary>Trimmed, and with one space or one line break in place of each run of them.</summary>
    internal static string Squeeze(ReadOnlySpan<char> text)
    {
        var squeezed = new StringBuilder();
        foreach (var letter in Trim(text))
        {
            if (!char.IsWhiteSpace(letter))
                squeezed.Append(letter);
            else if (!char.IsWhiteSpace(squeezed[^1]))
                squeezed.Append(letter == '\n' ? letter : ' ');
            else if (letter == '\n')
                squeezed[^1] = letter;
        }
        return squeezed.ToString();
    }

    /// <summary>
    /// The folded words of a phrase. A capital inside a word starts another, and a sign such as $ or % is a word.
    /// </summary>
    internal static List<string> Words(ReadOnlySpan<char> text)
    {
        List<string> words = [];
        for (var start = 0; start < text.Length; )
        {
            var end = start + 1;
            var isWord = char.IsLetterOrDigit(text[start]);
            while (isWord && end < text.Length && Continues(text[end - 1], text[end]))
                end++;
            if (
                isWord
                || text[start] is '%' or '№' or '#'
                || char.GetUnicodeCategory(text[start]) == System.Globalization.UnicodeCategory.CurrencySymbol
            )
                words.Add(Fold(text[start..end].ToString()));
            start = end;
        }
        return words;

        static bool Continues(char before, char letter) =>
            (char.IsLetterOrDigit(letter) || letter is '³' or (>= '\u0300' and <= '\u036F'))
            && !(char.IsLower(before) && char.IsUpper(letter));
    }

    /// <summary>The start of a user's text, for a message.</summary>
    internal static string Excerpt(string text, int length = 40)
    {
        var squeezed = Squeeze(text);
        if (squeezed.Length <= length)
            return squeezed;

        // The ellipsis takes one place, and a surrogate pair is never cut in two.
        var kept = char.IsHighSurrogate(squeezed[length - 2]) ? length - 2 : length - 1;
        return $"{squeezed[..kept]}…";
    }

    // Besides spaces: marks of zero width or direction, the soft hyphen, and the end-of-file mark of DOS.
    private static bool IsSpace(char letter) =>
        letter is not (> ' ' and < '\u007F')
        && (
            char.IsWhiteSpace(letter)
            || letter is '\uFEFF' or (>= '\u200B' and <= '\u200F') or '\u2060' or '\u00AD' or '\u001A'
        );
}
