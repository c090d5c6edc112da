using Otsenka.Wording;

namespace Otsenka.Tables.Reading;

/// <summary>The physical units that convert into each other.</summary>
internal static class PhysicalUnits
{
    public const string Horsepower = "hp";
    public const string Kilowatts = "kW";

    // Horsepower is the metric one, as «л.с.» and PS are; the imperial one is 1.4% greater.
    private static readonly Dictionary<string, (string Base, double Size)> Sizes = new()
    {
        [Kilowatts] = (Kilowatts, 1),
        [Horsepower] = (Kilowatts, 0.73549875),
        ["kg"] = ("kg", 1),
        ["t"] = ("kg", 1000),
        ["lb"] = ("kg", 0.45359237),
        ["m"] = ("m", 1),
        ["cm"] = ("m", 0.01),
        ["mm"] = ("m", 0.001),
        ["ft"] = ("m", 0.3048),
        ["inch"] = ("m", 0.0254),
        [Units.Kilometres] = ("m", 1000),
        [Units.Miles] = ("m", 1000 * Units.KilometresInMile),
        ["l"] = ("l", 1),
        [Units.CubicCentimetres] = ("l", 0.001),
        ["m³"] = ("l", 1000),
    };

    /// <summary>What turns a number in one unit into the other; null where they do not convert.</summary>
    public static double? Factor(string? from, string? to) =>
        from is not null
        && to is not null
        && Sizes.TryGetValue(from, out var source)
        && Sizes.TryGetValue(to, out var target)
        && source.Base == target.Base
            ? source.Size / target.Size
            : null;

    public static Text NameOf(string measure) =>
        TextBook.Common[$"measure.{measure.ToLowerInvariant().Replace('³', '3')}"];

    /// <summary>
    /// Says that a column was converted to the unit of the listings' column <paramref name="header"/>.
    /// </summary>
    public static Notice Converted(string file, Column column, string to, string header) =>
        new(
            "units-converted",
            TextBook.Common[
                "model-units-converted",
                NameOf(column.Measure!),
                NameOf(to),
                header,
                Math.Round(Factor(column.Measure, to)!.Value, 6)
            ],
            new(file, null, column.Title)
        );

    public static bool Converts(string? measure) => measure is not null && Sizes.ContainsKey(measure);

    public static bool IsPower(string? measure) => measure is Horsepower or Kilowatts;

    /// <summary>
    /// The unit that ends a name with no comma before it, as in <c>weight_kg</c> or <c>HP</c>, and its first word.
    /// </summary>
    public static string? Ending(List<string> words, out int start)
    {
        for (start = Math.Max(0, words.Count - 2); start < words.Count; start++)
        {
            if (start > 0 && HeaderUnits.LeadsToDivisor(words[start - 1]))
                continue;
            if (words[start] == "horsepower" && start == words.Count - 1)
                return Horsepower;
            if (Units.Read(words, start) is { Scale: 1, Measure: { } measure } && Converts(measure))
                return measure;
        }
        return null;
    }
}
