using Otsenka.Figures;
using Otsenka.Reports.Layout;
using Otsenka.Wording;

namespace Otsenka.Reports.Excel;

/// <summary>Format codes that show a number much as the report prints it.</summary>
internal static class NumberFormats
{
    /// <summary>The format of a figure whose cell reads <paramref name="printed"/> in English.</summary>
    public static string Of(Figure figure, string printed, Language language)
    {
        if (figure.Unit == Unit.Date)
            return language == Language.Russian ? @"dd\.mm\.yyyy" : @"yyyy\-mm\-dd";
        if (printed.Contains('E'))
            return Like(figure.Digits(Language.English), figure.Value);
        var decimals = Notation.DecimalsIn(printed);
        if (figure.Unit.IsMoney)
            return "#,##0" + Fraction(decimals);

        // A share that is typed over must not seem rounded to a whole percent.
        return figure.Unit == Unit.Share ? Plain(0, Math.Max(decimals, 2)) + "%" : Like(printed, figure.Value);
    }

    /// <summary>The format of a number that is printed in English as <paramref name="printed"/>.</summary>
    public static string Like(string printed, double value)
    {
        var decimals = Notation.DecimalsIn(printed);
        var isShare = printed.EndsWith('%') && Math.Abs((Typed.Number(printed) ?? double.NaN) - value) < 0.01;
        if (isShare)
            return Plain(0, decimals) + "%";
        if (printed.Contains('E') || (decimals == 0 && Math.Abs(value) < 10_000))
            return "General";
        return Plain(Math.Abs(value), decimals);
    }

    // In a Russian report thousands are set apart by spaces, whatever the reader's system prefers. LibreOffice takes
    // the decimal sign from the locale that a format names, and Office from the system.
    public static string Of(Axis axis, Language language)
    {
        var size = Math.Max(-axis.Min, axis.Max);
        if (language != Language.Russian)
            return Plain(size, axis.Decimals);
        return size >= 10_000 && axis is { Decimals: 0, Min: >= 0 }
            ? string.Concat(Enumerable.Repeat(@"###\ ", (int)Math.Log10(size) / 3)) + "##0"
            : (axis.Decimals > 0 ? "[$-419]" : "") + Plain(size, axis.Decimals);
    }

    // Plain numbers are grouped from five digits on, so that a year reads 2019.
    private static string Plain(double size, int decimals) => (size >= 10_000 ? "#,##0" : "0") + Fraction(decimals);

    private static string Fraction(int decimals) => decimals > 0 ? "." + new string('0', decimals) : "";
}
