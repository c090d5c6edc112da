using Otsenka.Figures;
using Otsenka.Tables.Reading;

namespace Otsenka.Methods.Comparison;

/// <summary>Tells which properties of the subject the listings are silent on.</summary>
internal static class NotCompared
{
    // These say which asset it is, and no reader expects them to move its price.
    private static readonly HashSet<string?> Identity =
    [
        "name",
        "owner",
        "vin",
        "registration",
        "serial-number",
        "inventory-number",
    ];

    public static void Tell(Worksheet sheet, IEnumerable<string> keys)
    {
        var names = keys.Where(key => !Identity.Contains(key) && !Identity.Contains(Header.Read(key).Key))
            .Select(key => Characteristics.LabelOf(key).Name)
            .ToList();
        if (names.Count > 0)
            sheet.Note("not-compared", names);
    }
}
