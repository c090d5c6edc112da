using Otsenka.Figures;
using Otsenka.Tables;
using Otsenka.Wording;

namespace Otsenka.Methods.Comparison;

/// <summary>
/// Warns where comparables differ from the subject in something that moves any price, and nothing allows for it.
/// </summary>
internal static class Differences
{
    // Within these, prices of like assets differ less by the property than by chance.
    private const double Years = 2,
        Kilometres = 50_000,
        Hours = 2_000,
        UsageRatio = 1.5,
        Wear = 0.1;

    public static readonly string[] All = ["year", "age", "mileage", "hours", "wear", "model"];

    /// <summary>True for a property that grows or falls with the years.</summary>
    public static bool IsOfAge(string key) => key != "model" && All.Contains(key, StringComparer.OrdinalIgnoreCase);

    /// <param name="sheet">The step's worksheet.</param>
    /// <param name="rows">The comparables in use.</param>
    /// <param name="isCovered">Whether some adjustment of this comparable may allow for this property.</param>
    /// <param name="subject">The subject, where more is known of it than the case says.</param>
    public static void Check(
        Worksheet sheet,
        IEnumerable<Comparable> rows,
        Func<Comparable, string, bool> isCovered,
        Characteristics? subject = null
    )
    {
        foreach (var key in All)
        {
            if ((subject ?? sheet.Case.Subject)[key] is not { } own)
                continue;
            Text[] unlike =
            [
                .. rows.Where(row =>
                        row.Properties[key] is { } other && Differs(key, own, other) && !isCovered(row, key)
                    )
                    .Select(row => row.Title),
            ];
            sheet.WarnIf(
                unlike.Length > 0,
                "difference-not-adjusted",
                unlike,
                Characteristics.LabelOf(key).Name,
                own.Text
            );
        }
    }

    private static bool Differs(string key, Characteristic own, Characteristic other)
    {
        if (key == "model")
            return !IsSameName(Spelling.Fold(own.Text), Spelling.Fold(other.Text));
        if (own.Number?.Peek is not { } ours || other.Number?.Peek is not { } theirs)
            return false;
        var gap = Math.Abs(ours - theirs);
        return key switch
        {
            "year" or "age" => gap > Years,
            "wear" => gap > (Math.Max(ours, theirs) > 1 ? 100 * Wear : Wear),
            _ => gap > (key == "mileage" ? Kilometres : Hours)
                && Math.Max(ours, theirs) > UsageRatio * Math.Min(ours, theirs),
        };
    }

    // One may be written with its make or its trim, and the other without.
    public static bool IsSameName(string one, string other) =>
        one.Contains(other, StringComparison.Ordinal) || other.Contains(one, StringComparison.Ordinal);
}
