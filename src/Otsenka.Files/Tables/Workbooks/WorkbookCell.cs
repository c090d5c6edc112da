using System.Globalization;
using Otsenka.Tables;

namespace Otsenka.Files.Tables.Workbooks;

/// <summary>A cell of a workbook. A stored one is a number or a date, written so that it has one reading.</summary>
internal readonly record struct WorkbookCell(string Text, bool IsStored = false)
{
    public static WorkbookCell Empty { get; } = new("");

    public bool IsBlank => Spelling.Trim(Text).IsEmpty;

    public static WorkbookCell Of(double number, string unit = "") =>
        new(number.ToString("G15", CultureInfo.InvariantCulture) + unit, IsStored: true);

    public static WorkbookCell Of(DateTime date)
    {
        var pattern = date.TimeOfDay == TimeSpan.Zero ? "yyyy-MM-dd" : "yyyy-MM-dd HH:mm:ss";
        return new(date.ToString(pattern, CultureInfo.InvariantCulture), IsStored: true);
    }

    /// <summary>A date in ISO 8601, at the time of day that it states. Anything else stays text.</summary>
    public static WorkbookCell OfDate(string text) =>
        text.AsSpan().Count('-') >= 2
        && DateTimeOffset.TryParse(text, CultureInfo.InvariantCulture, DateTimeStyles.AssumeUniversal, out var date)
            ? Of(date.DateTime)
            : new(text);

    public static double? NumberIn(ReadOnlySpan<char> text) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var number)
        && double.IsFinite(number)
            ? number
            : null;
}
