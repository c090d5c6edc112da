using Otsenka.Figures;
using Otsenka.Methods;

namespace Otsenka.Cases.Binding;

/// <summary>What is known of the properties of an asset by their keys.</summary>
internal static class Properties
{
    private static readonly HashSet<string> Usual = new(Characteristics.Usual, StringComparer.OrdinalIgnoreCase);

    private static readonly Dictionary<string, MeasureAttribute> Measures = new(StringComparer.OrdinalIgnoreCase)
    {
        ["year"] = new CalendarYearAttribute(),
        ["age"] = new YearsAttribute(),
        ["mileage"] = new OdometerAttribute(),
        ["hours"] = new HoursAttribute(),
    };

    /// <summary>The measure of a property that has one unit for every asset.</summary>
    public static MeasureAttribute? MeasureOf(string key) => Measures.GetValueOrDefault(key);

    /// <summary>
    /// True for a usual property and for one that the subject has: either may stand as a description.
    /// </summary>
    public static bool IsKnown(string key, Characteristics subject) => Usual.Contains(key) || subject[key] is not null;

    public static bool IsNew(DateOnly date, double? year, double? age) => age <= 1 || year >= date.Year - 1;
}
