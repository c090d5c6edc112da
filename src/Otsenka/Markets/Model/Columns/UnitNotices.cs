using Otsenka.Markets.Model.Data;
using Otsenka.Tables;
using Otsenka.Tables.Reading;
using Otsenka.Wording;

namespace Otsenka.Markets.Model.Columns;

/// <summary>Says which of a register's columns were converted into the units of the listings.</summary>
internal static class UnitNotices
{
    public static IEnumerable<Notice> Of(Feature[] features, Table register) =>
        features
            .Zip(new AssetReader(features, register).Columns, (feature, column) =>
                column is null || column.Measure == feature.Measure ? null : Of(feature, column, register.Name)
            )
            .OfType<Notice>();

    private static Notice? Of(Feature feature, Column column, string file)
    {
        var place = new Place(file, null, column.Title);

        // A mileage is held in kilometres however it was typed.
        if (feature.Role == Role.Mileage)
            return column.Measure == Units.Miles || feature.Measure == Units.Miles
                ? new("units-converted", TextBook.Common["model-miles-converted"], place)
                : null;
        if (PhysicalUnits.Factor(column.Measure, feature.Measure) is not null)
            return PhysicalUnits.Converted(file, column, feature.Measure!, feature.Header);

        // Kilowatts taken for horsepower stay within the range of the listings, so no other note would show it.
        return (column.Measure ?? feature.Measure) == PhysicalUnits.Kilowatts
            ? new("unit-unstated", TextBook.Common["model-unit-unstated", feature.Header, column.Title], place)
            : null;
    }
}
