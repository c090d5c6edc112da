using Otsenka.Figures;
using Otsenka.Tables.Reading;
using Otsenka.Wording;

namespace Otsenka.Cases.Running;

/// <summary>Keeps a property that a method calculates with in one unit for all assets.</summary>
internal static class UnitChecks
{
    public static void RequireAlike(IEnumerable<Characteristic> properties)
    {
        Dictionary<string, Characteristic>? first = null;
        foreach (var property in properties)
        {
            var isUsed = (property.Number ?? property.Quantity)?.WasRead == true;
            if (property.Measure is null || !isUsed)
                continue;
            first ??= new(StringComparer.OrdinalIgnoreCase);
            if (!first.TryAdd(property.Key, property) && first[property.Key].Measure != property.Measure)
                throw new RefusalException(
                    TextBook.Common,
                    "unlike-units",
                    property.Place,
                    Characteristics.LabelOf(property.Key).Name,
                    Units.NameOf(first[property.Key].Measure!),
                    Units.NameOf(property.Measure!)
                );
        }
    }
}
