using System.Globalization;
using System.Text.RegularExpressions;
using Otsenka.Tables;
using Otsenka.Tables.Reading;

namespace Otsenka.Files.Tables.Workbooks;

/// <summary>
/// What a number's format adds to its meaning: a date, a percent sign, a code's leading zeros, a currency, thousands.
/// </summary>
internal sealed partial record NumberFormat
{
    private const int Longest = 255;

    // 31 December 9999, and 1 January 1904, counted from 1900.
    private const double LastSerial = 2_958_465;
    private const double Serial1904 = 1462;

    public static NumberFormat General { get; } = new();

    private bool IsDate { get; init; }

    private bool IsDuration { get; init; }

    private bool IsPercent { get; init; }

    /// <summary>The pattern of a code with leading zeros.</summary>
    private string? Zeros { get; init; }

    /// <summary>What the stored number is divided by to be in <see cref="Unit"/>.</summary>
    private double Divisor { get; init; } = 1;

    private string Unit { get; init; } = "";

    /// <summary>
    /// A format of Excel by its number (ECMA-376, part 1, 18.8.30) and its code, if the file has one.
    /// </summary>
    public static NumberFormat Of(int id, string? code) =>
        id switch
        {
            // The built-in formats of money show the currency of whichever computer opens the file.
            (>= 5 and <= 8) or (>= 41 and <= 44) when code?.Contains("[$", StringComparison.Ordinal) != true => General,
            _ when !string.IsNullOrEmpty(code) => Of(code),
            9 or 10 => new() { IsPercent = true },
            46 => new() { IsDuration = true },
            (>= 14 and <= 22) or (>= 27 and <= 36) or 45 or 47 or (>= 50 and <= 58) => new() { IsDate = true },
            _ => General,
        };

    /// <summary>
    /// A format by its code, such as <c>#,##0 [$€-407]</c>. The section for positive numbers speaks for all.
    /// </summary>
    public static NumberFormat Of(string code)
    {
        if (code.Length > Longest)
            return General;
        if (code.Length > 1 && !code.AsSpan().ContainsAnyExcept('0'))
            return new() { Zeros = code };

        var pattern = "";
        var words = "";
        string? picked = null;
        foreach (var token in Token().Matches(code).Select(match => match.Value).TakeWhile(token => token != ";"))
        {
            if (token is ['[', '$', ..])
            {
                picked = Picked(token[2..^1]) ?? picked;
            }
            else if (token is ['[', 'h' or 'H' or 'm' or 's', ']' or 'h' or 'H' or 'm' or 's', ..])
            {
                return new() { IsDuration = true };
            }
            else if (token[0] is '"' or '\\')
            {
                words += token.Trim('"', '\\');
            }
            else if (token.Length == 1)
            {
                pattern += token;
                words += token is "0" or "#" or "?" ? " " : token;
            }
        }
        if (DatePattern().IsMatch(pattern))
            return new() { IsDate = true };
        if (pattern.Contains('%'))
            return new() { IsPercent = true };
        var thousands = ScalingCommas().Matches(pattern).Sum(match => match.Length);
        return InUnits(words, Math.Pow(1000, thousands), picked);
    }

    /// <summary>
    /// The format of a number that is shown divided by <paramref name="divisor"/>, beside these words.
    /// </summary>
    public static NumberFormat InUnits(string beside, double divisor, string? currency)
    {
        var words = Spelling.Words(beside);
        var units = Units.Read(words) ?? HeaderUnits.In(beside) with { Measure = null };

        // Dividing only changes the look. The cell then names its multiplier, so that a header's is not added to it.
        var scale = divisor > 1 ? divisor : units.Scale;
        var multiplier = scale switch
        {
            1e3 => " тыс.",
            1e6 => " млн",
            1e9 => " млрд",
            _ => "",
        };
        var unit = currency ?? (units.IsAnyDollar ? "$" : units.Currency) ?? (multiplier == "" ? null : units.Measure);
        return new()
        {
            Divisor = multiplier == "" ? 1 : divisor,
            Unit = unit is null ? multiplier : $"{multiplier} {unit}",
        };
    }

    public WorkbookCell Apply(double number, bool from1904 = false)
    {
        if (IsDate && DateOf(number, from1904) is { } date)
            return WorkbookCell.Of(date);
        if (IsDuration)
            return WorkbookCell.Of(number * 24);
        if (IsPercent)
            return WorkbookCell.Of(number * 100, "%");
        return Zeros is not null && double.IsInteger(number)
            ? new(number.ToString(Zeros, CultureInfo.InvariantCulture))
            : WorkbookCell.Of(number / Divisor, Unit);
    }

    private static DateTime? DateOf(double serial, bool from1904)
    {
        if (serial < 0 || serial > LastSerial - Serial1904)
            return null;

        // Excel counts a 29 February in 1900.
        var days = from1904 ? serial + Serial1904 : serial + (serial < 60 ? 1 : 0);
        return DateTime.FromOADate(days);
    }

    // [$€-407] is a sign and a locale. One that we do not know stays with the number, which is then reported.
    private static string? Picked(string token)
    {
        var parts = token.Split('-');
        return (parts[0].Trim(), parts[^1].ToUpperInvariant()) switch
        {
            ("", _) => null,
            ("¥" or "￥", "804" or "CN") => "CNY",
            ("¥" or "￥", "411" or "JP") => "JPY",
            ("$", "1009" or "C0C" or "CA") => "CAD",
            ("$", "C09" or "AU") => "AUD",
            (var sign, _) => Units.Read(Spelling.Words(sign))?.Currency ?? sign,
        };
    }

    // Quoted text, a bracket, an escaped, padding or filling character, a keyword, or one character.
    [GeneratedRegex("""("[^"]*"|\[[^\]]*\]|[\\_*].|General|E[+-]|.)""", RegexOptions.IgnoreCase)]
    private static partial Regex Token();

    // Letters of a date, and no digits but fractions of a second.
    [GeneratedRegex("^[^#0]*[dmyhs][^#0]*([.,]0+)?[^#0]*$", RegexOptions.IgnoreCase)]
    private static partial Regex DatePattern();

    [GeneratedRegex("(?<=[0#?]),+(?![0#?,])")]
    private static partial Regex ScalingCommas();
}
