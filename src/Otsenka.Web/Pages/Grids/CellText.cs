using System.Globalization;
using System.Text.RegularExpressions;

namespace Otsenka.Web.Pages.Grids;

/// <summary>How what is written in a case looks in a cell, and the other way round.</summary>
internal static partial class CellText
{
    /// <summary>With its thousands parted and the reader's decimal mark. No digit is added or lost.</summary>
    public static string Number(string written, Language language) =>
        Digits()
            .Replace(written, number =>
            {
                var whole = Thousands().Replace(number.Groups["whole"].Value, "\u00A0");
                var mark = language == Language.Russian ? ',' : '.';
                var percent = number.Groups["percent"].Success ? Notation.PercentSign(language) : "";
                return number.Groups["sign"].Value
                    + whole
                    + number.Groups["fraction"].Value.Replace('.', mark)
                    + percent;
            });

    /// <summary>In a line of percentages a bare number is one, as in a spreadsheet's cell of that format.</summary>
    public static string AsPercent(string typed) =>
        !typed.EndsWith('%') && Typed.Number($"{typed}%") is not null ? $"{typed}%" : typed;

    /// <summary>A share that the case has as a fraction, so that copying or editing it keeps its size.</summary>
    public static string FromShare(string written) =>
        !written.EndsWith('%') && Typed.Number(written) is { } share
            ? (share * 100).ToString("G12", CultureInfo.InvariantCulture) + "%"
            : written;

    [GeneratedRegex(@"^(?<sign>[-+]?)(?<whole>\d+)(?<fraction>[.,]\d+)?((?<percent>\s?%)|(?=$|\s))")]
    private static partial Regex Digits();

    [GeneratedRegex(@"(?<=\d)(?=(\d{3})+$)")]
    private static partial Regex Thousands();
}
