using Otsenka.Figures;
using Otsenka.Reports.Layout;
using Otsenka.Wording;

namespace Otsenka.Reports.Excel;

/// <summary>Format codes that show a number much as the report prints it.</summary>
internal static class NumberFormats
{
    public static string Of(Figure figure, Language language) =>
        figure.Unit switch
        {
            { IsMoney: true } when Math.Abs(figure.Value) is >= 1 or 0 => "#,##0.00",
            var unit when unit == Unit.Date => language == Language.Russian ? @"dd\.mm\.yyyy" : @"yyyy\-mm\-dd",
            var unit when unit == Unit.Share => "0.00%",
            _ => Like(figure.Digits(Language.English), figure.Value),
        };

    /// <summary>The format of a number that is printed in English as <paramref name="printed"/>.</summary>
    public static string Like(string printed, double value)
    {
        var decimals = printed.SkipWhile(letter => letter != '.').Skip(1).TakeWhile(char.IsAsciiDigit).Count();
        return printed.EndsWith('%') && Math.Abs((Typed.Number(printed) ?? double.NaN) - value) < 0.01
                ? Plain(0, decimals) + "%"
            : printed.Contains('E') || (decimals == 0 && Math.Abs(value) < 10_000) ? "General"
            : Plain(Math.Abs(value), decimals);
    }

    // In a Russian report thousands are set apart by spaces, whatever the reader's system prefers.
    public static string Of(Axis axis, Language language) =>
        Math.Max(-axis.Min, axis.Max) is var size
        && language == Language.Russian
        && size >= 10_000
        && axis is { Decimals: 0, Min: >= 0 }
            ? string.Concat(Enumerable.Repeat(@"###\ ", (int)Math.Log10(size) / 3)) + "##0"
            : Plain(size, axis.Decimals);

    // Plain numbers are grouped from five digits on, so that a year reads 2019.
    private static string Plain(double size, int decimals) =>
        (size >= 10_000 ? "#,##0" : "0") + (decimals > 0 ? "." + new string('0', decimals) : "");
}
