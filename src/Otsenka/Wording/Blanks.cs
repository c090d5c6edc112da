using System.Globalization;
using System.Text;

namespace Otsenka.Wording;

/// <summary>
/// The blanks of a text. <c>{0}</c> is an argument as <see cref="Text.Of"/> writes it; <c>{0|row|rows}</c> and
/// <c>{0|строка|строки|строк}</c> pick the form that agrees with a number; <c>{@new-price}</c> mentions an input,
/// <c>{@price-growth.compound}</c> a choice, <c>{#repair-cost}</c> a method and <c>{#repair-cost/painting}</c> a figure
/// of that method. Other braces are plain text.
/// </summary>
internal static class Blanks
{
    public static string Fill(string pattern, object?[] arguments, TextBook book, Diction diction)
    {
        var filled = new StringBuilder();
        for (var i = 0; i < pattern.Length; i++)
        {
            if (pattern.AsSpan(i) is not ['{', (>= '0' and <= '9') or '@' or '#', ..])
            {
                filled.Append(pattern[i]);
                continue;
            }
            var close = pattern.IndexOf('}', i);
            var blank = pattern[(i + 1)..close];
            filled.Append(
                blank[0] switch
                {
                    '@' => diction.Name(book.Mention(blank[1..])),
                    '#' => diction.Name(TextBook.MentionMethod(blank[1..])),
                    _ => Argument(blank, arguments, diction),
                }
            );
            i = close;

            // The point of an abbreviation ends the sentence too.
            if (filled.Length > 0 && filled[^1] == '.' && pattern.AsSpan(close + 1) is ['.'] or ['.', ' ', ..])
                i++;
        }
        return filled.ToString();
    }

    private static string Argument(string blank, object?[] arguments, Diction diction)
    {
        var parts = blank.Split('|');
        var written = Text.Write(arguments[int.Parse(parts[0], CultureInfo.InvariantCulture)], diction);
        return parts.Length == 1 ? written : parts[Math.Min((int)FormOf(written, diction.Language), parts.Length - 1)];
    }

    // A noun agrees with the number as it is printed: 1 год, 2 года, 5 лет, 1,5 года.
    private static PluralForm FormOf(string number, Language language)
    {
        if (language == Language.English)
            return number == "1" ? PluralForm.One : PluralForm.Few;
        return number switch
        {
            _ when number.Contains(',') => PluralForm.Few,
            [.., '1', _] => PluralForm.Many,
            [.., '1'] => PluralForm.One,
            [.., '2' or '3' or '4'] => PluralForm.Few,
            _ => PluralForm.Many,
        };
    }

    /// <summary>The place of each form in a blank. The English plural stands second.</summary>
    private enum PluralForm
    {
        One = 1,
        Few = 2,
        Many = 3,
    }
}
