using System.Text.RegularExpressions;

namespace Otsenka.Web.Pages.Grids;

/// <summary>How what is written in a case looks in a cell.</summary>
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

    [GeneratedRegex(@"^(?<sign>[-+]?)(?<whole>\d+)(?<fraction>[.,]\d+)?((?<percent>\s?%)|(?=$|\s))")]
    private static partial Regex Digits();

    [GeneratedRegex(@"(?<=\d)(?=(\d{3})+$)")]
    private static partial Regex Thousands();
}
