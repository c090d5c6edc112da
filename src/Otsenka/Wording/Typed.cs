using System.ComponentModel;
using System.Globalization;

namespace Otsenka.Wording;

/// <summary>Reads one number or date as a person types it. Tables settle their conventions by column instead.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Typed
{
    private static readonly string[] DateFormats = ["yyyy-M-d", "d.M.yyyy"];

    /// <summary>
    /// <c>697 000</c>, <c>0,71</c>, <c>1,234.50</c> or <c>18%</c>; null for anything else, and for what
    /// <see cref="IsAmbiguous"/>.
    /// </summary>
    public static double? Number(string text)
    {
        text = text.Trim().Replace('−', '-');
        if (text.EndsWith('%'))
            return Plain(text[..^1].TrimEnd(), commaIsDecimal: true) / 100;
        return IsAmbiguous(text) ? null : Plain(text, commaIsDecimal: false);
    }

    /// <summary>True for <c>1,234</c>, which is a thousand to some readers and one to others.</summary>
    public static bool IsAmbiguous(string text) =>
        text.Trim().TrimStart('-', '+').Split(',') is [{ Length: >= 1 and <= 3 } whole, { Length: 3 } rest]
        && whole[0] != '0'
        && (whole + rest).All(char.IsAsciiDigit);

    /// <summary><c>2016-07-04</c> or <c>04.07.2016</c>; null for anything else.</summary>
    public static DateOnly? Date(string text) =>
        DateOnly.TryParseExact(
            text.Trim(),
            DateFormats,
            CultureInfo.InvariantCulture,
            DateTimeStyles.None,
            out var date
        )
            ? date
            : null;

    internal static bool IsSigned(string text) => text.AsSpan().TrimStart() is ['+' or '-' or '−' or '–', ..];

    /// <summary>Yes or no, in either language and as a spreadsheet writes it; null for anything else.</summary>
    internal static bool? Flag(string text) =>
        text.Trim().TrimEnd('.').ToLowerInvariant() switch
        {
            "true" or "yes" or "y" or "да" or "д" or "истина" or "1" or "+" => true,
            "false" or "no" or "n" or "нет" or "н" or "ложь" or "0" or "-" or "–" or "—" => false,
            _ => null,
        };

    private static double? Plain(string text, bool commaIsDecimal)
    {
        // The last point or comma is the decimal mark, unless it stands more than once.
        var mark = text.LastIndexOfAny(['.', ',']);
        if (mark >= 0 && text.IndexOf(text[mark]) != mark && !commaIsDecimal)
            mark = -1;
        var groups = (mark < 0 ? text : text[..mark]).Split([' ', '\u00A0', '\u202F', '\u2009', '\'', '_', '.', ',']);
        if (
            groups.Length > 1
            && (groups[0].TrimStart('-', '+').Length is 0 or > 3 || groups.Skip(1).Any(group => group.Length != 3))
        )
            return null;
        var digits = string.Concat(groups) + (mark < 0 ? "" : "." + text[(mark + 1)..]);
        return
            double.TryParse(digits, NumberStyles.Float, CultureInfo.InvariantCulture, out var number)
            && double.IsFinite(number)
            ? number
            : null;
    }
}
