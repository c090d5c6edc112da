using System.Globalization;

namespace Otsenka.Wording;

/// <summary>How each language writes numbers and dates. The machine's culture plays no part.</summary>
public static class Notation
{
    private static readonly NumberFormatInfo English = new() { NegativeSign = "−" };
    private static readonly NumberFormatInfo Russian = new()
    {
        NegativeSign = "−",
        NumberDecimalSeparator = ",",
        NumberGroupSeparator = "\u00A0",
    };

    /// <summary>
    /// A number to <paramref name="digits"/> significant digits, with its whole part in full and no trailing zeros.
    /// </summary>
    public static string Number(double value, Language language, int digits = 6) =>
        Math.Abs(value) switch
        {
            0 => "0",
            (< 1e-6 or >= 1e15) and < double.PositiveInfinity => value.ToString(
                $"0.{new string('#', digits - 1)}E0",
                Format(language)
            ),
            var size => Write(
                value,
                language,
                double.IsFinite(size) ? Math.Max(0, digits - 1 - (int)Math.Floor(Math.Log10(size))) : 0,
                '#',
                groupFrom: 10_000
            ),
        };

    /// <summary>A number with exactly <paramref name="decimals"/> decimals and its thousands set apart.</summary>
    public static string Fixed(double value, Language language, int decimals = 0) =>
        Write(value, language, decimals, '0', groupFrom: 0);

    /// <summary>A share as a percentage, with up to <paramref name="decimals"/> decimals.</summary>
    public static string Percent(double share, Language language, int decimals = 1) =>
        Write(share * 100, language, decimals, '#', groupFrom: 10_000) + PercentSign(language);

    public static string Date(DateOnly date, Language language) =>
        date.ToString(language == Language.Russian ? "dd.MM.yyyy" : "yyyy-MM-dd", CultureInfo.InvariantCulture);

    /// <summary>A plain number with exactly <paramref name="decimals"/> decimals.</summary>
    internal static string Padded(double value, Language language, int decimals) =>
        Write(value, language, decimals, '0', groupFrom: 10_000);

    /// <summary>How many decimals a number has as it is printed in English.</summary>
    internal static int DecimalsIn(string printed) =>
        printed.SkipWhile(letter => letter != '.').Skip(1).TakeWhile(char.IsAsciiDigit).Count();

    internal static string PercentSign(Language language) => language == Language.Russian ? "\u00A0%" : "%";

    private static NumberFormatInfo Format(Language language) => language == Language.Russian ? Russian : English;

    // Plain numbers are grouped from five digits on, so that a year reads 2019 and not 2,019.
    private static string Write(double value, Language language, int decimals, char filler, double groupFrom)
    {
        if (!double.IsFinite(value))
            return "—";
        var whole = Math.Abs(value) >= groupFrom ? "#,0" : "0";
        var written = value.ToString($"{whole}.{new string(filler, decimals)}", Format(language));
        return written.AsSpan().ContainsAnyInRange('1', '9') ? written : written.TrimStart('−');
    }
}
