using System.Text.RegularExpressions;

namespace Otsenka.Tables.Reading;

/// <summary>Finds the rows «в том числе», whose amounts are already in a row above.</summary>
internal static partial class PartRows
{
    public static void Mark(RawSheet sheet, List<Header> headers, int first, AsideKind?[] kinds)
    {
        var numbers = ColumnOf("inventory-number");
        var names = ColumnOf("name");
        var firstAsset = Array.IndexOf(kinds, null, first);
        var isInList = false;
        for (var row = firstAsset + 1; firstAsset >= 0 && row < sheet.Count; row++)
        {
            if (kinds[row] == AsideKind.OtherMeasure)
                continue;
            var opens = Opens(sheet.Columns[sheet.Lead(row)][row]) || (names is not null && Opens(names[row]));
            if (!(opens || isInList) || kinds[row] is not null || IsNumbered(row))
            {
                isInList = false;
                continue;
            }
            kinds[row] = AsideKind.Part;

            // The words alone, under a numbered asset, head a list of its parts.
            isInList |= IsNumbered(row - 1) && sheet.Row(row).Count(cell => cell != "") == 1;
        }

        RawColumn? ColumnOf(string key)
        {
            var index = headers.FindIndex(header => header.Key == key);
            return index >= 0 ? sheet.Columns[index] : null;
        }

        bool IsNumbered(int row) =>
            numbers is not null && numbers[row].AsSpan().ContainsAnyInRange('1', '9') && !Opens(numbers[row]);
    }

    private static bool Opens(string cell) =>
        cell is ['в' or 'В' or 'и' or 'И' or 'у' or 'У' or 'o' or 'O' or ' ' or '\u00A0' or '-' or '–' or '(', ..]
        && Opening().IsMatch(cell);

    [GeneratedRegex(
        @"^[\s(–-]*([ву]\s*т\.?\s*ч|в\s+том\s+числе|[ву]\s+тому\s+числі|из\s+(них|него|не[её])|of\s+which)(?!\p{L})(?![\s.:]*(ндс|пдв|vat))",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex Opening();
}
