using System.Globalization;
using System.Text;

namespace Otsenka.Wording;

/// <summary>
/// The blanks of a text. <c>{0}</c> is an argument as <see cref="Text.Of"/> writes it;
/// <c>{0|row|rows}</c> and <c>{0|строка|строки|строк}</c> pick the form that agrees with a number. Other braces are
/// plain text.
/// </summary>
internal static class Blanks
{
    public static string Fill(string pattern, object?[] arguments, Language language)
    {
        var filled = new StringBuilder();
        for (var i = 0; i < pattern.Length; i++)
        {
            if (pattern[i] != '{' || i + 1 == pattern.Length || !char.IsAsciiDigit(pattern[i + 1]))
            {
                filled.Append(pattern[i]);
                continue;
            }
            var close = pattern.IndexOf('}', i);
            var parts = pattern[(i + 1)..close].Split('|');
            var written = Text.Write(arguments[int.Parse(parts[0], CultureInfo.InvariantCulture)], language);
            filled.Append(parts.Length == 1 ? written : parts[Math.Min(Form(written, language), parts.Length - 1)]);
            i = close;
        }
        return filled.ToString();
    }

    // A noun agrees with the number as it is printed: 1 год, 2 года, 5 лет, 1,5 года.
    private static int Form(string number, Language language) =>
        language == Language.English
            ? (number == "1" ? 1 : 2)
            : number switch
            {
                _ when number.Contains(',') => 2,
                [.., '1', _] => 3,
                [.., '1'] => 1,
                [.., '2' or '3' or '4'] => 2,
                _ => 3,
            };
}
