using System.Globalization;
using Otsenka.Figures;
using Otsenka.Methods;

namespace Otsenka.Web.Editing;

/// <summary>
/// In a field of percentages a bare number is so many per cent, as in a spreadsheet's cell of that format. In a file a
/// bare number is a fraction. Formulas and words pass both ways unchanged.
/// </summary>
internal static class PercentText
{
    public static bool IsFor(MeasureAttribute? measure) => measure?.Unit == Unit.Share;

    /// <summary>What the file gets for what was typed: <c>20%</c> for <c>20</c>.</summary>
    public static string Written(string typed) => Typed.Number($"{typed}%") is null ? typed : $"{typed.Trim()}%";

    /// <summary>What a file holds, as a percentage: <c>20%</c> for <c>0.2</c>.</summary>
    public static string WithSign(string written) =>
        !written.EndsWith('%') && Typed.Number(written) is { } share
            ? (share * 100).ToString("G12", CultureInfo.InvariantCulture) + "%"
            : written;

    /// <summary>The same for a field that has the sign beside it: <c>20</c> for <c>0.2</c> and for <c>20%</c>.</summary>
    public static string Shown(string written, Language language)
    {
        if (Typed.Number(written) is null)
            return written;
        var digits = WithSign(written.Trim()).TrimEnd('%').TrimEnd();
        return language == Language.Russian ? digits.Replace('.', ',') : digits;
    }
}
