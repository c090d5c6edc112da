using Otsenka.Tables;
using Otsenka.Tables.Reading;

namespace Otsenka.Files.Tables.Workbooks;

/// <summary>
/// Reads a number that was saved with the text that shows it, as in ODS and HTML, in place of a format.
/// </summary>
internal static class ShownNumber
{
    private static readonly double[] Divisors = [1, 1e3, 1e6, 1e9];

    /// <summary>Null where the text does not show this number, as a date does not show its serial number.</summary>
    public static WorkbookCell? Read(double number, string shown, string? currency = null)
    {
        var text = Spelling.Trim(shown);
        var start = text.IndexOfAnyInRange('0', '9');
        if (start < 0)
            return null;
        var end = text.LastIndexOfAnyInRange('0', '9') + 1;
        if (Numeral.Read(text[start..end]) is not { } numeral)
            return null;
        if (text is ['0', _, ..] && !text.ContainsAnyExceptInRange('0', '9') && numeral.WithPoint == number)
            return new(text.ToString());

        var beside = $"{text[..start]} {text[end..]}";
        if (beside.Contains('%') && Distance(number * 100) < Distance(number))
            return WorkbookCell.Of(number * 100, "%");
        var divisor = Divisors.MinBy(each => Distance(number / each));
        if (Distance(number / divisor) > 0.5 + Math.Abs(number) * 1e-9)
            return null;

        // A small number that is rounded to 0 has not been divided.
        divisor = Distance(number) <= 0.5 ? 1 : divisor;
        return beside == " " && currency is null && divisor == 1
            ? WorkbookCell.Of(number)
            : NumberFormat.InUnits(beside, divisor, currency).Apply(number);

        double Distance(double value) =>
            Math.Min(Math.Abs(Math.Abs(value) - numeral.WithPoint), Math.Abs(Math.Abs(value) - numeral.WithComma));
    }
}
