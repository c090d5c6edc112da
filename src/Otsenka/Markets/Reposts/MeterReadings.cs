using Otsenka.Tables;
using Otsenka.Tables.Reading;

namespace Otsenka.Markets.Reposts;

/// <summary>
/// Finds reposts by a description that two assets are unlikely to share, whatever its prices and dates. Only a meter
/// makes it so: 235 469 km does, 500 000 km among many such trucks does not, and a new machine's never does.
/// </summary>
internal static class MeterReadings
{
    // The expected number of chance twins below which a description is one asset's in any table.
    private const double Unlikely = 0.005;

    // Delivery and trials put this much on a new machine.
    private const double NewKilometres = 1000;
    private const double NewHours = 100;

    public static IEnumerable<List<int>> Match(Sightings sightings)
    {
        // The same asset on two sites agrees only in the columns that both have.
        var shared = Array.FindAll(sightings.Described, column => !column.IsPartial);
        var sets = Match(sightings, sightings.Described);
        return shared.Length < sightings.Described.Length ? sets.Concat(Match(sightings, shared)) : sets;
    }

    private static IEnumerable<List<int>> Match(Sightings sightings, Column[] columns)
    {
        var table = sightings.Table;
        var meters = Array.FindAll(columns, column => column is { Role: Role.Mileage or Role.Hours, Doubt: null });

        // An age and a meter do not say what the asset is.
        var isSparse = columns.Except(meters).All(column => column.Role is Role.Year or Role.Age);
        if (meters.Length == 0 || isSparse)
            return [];
        var descriptions = columns == sightings.Described ? sightings.Descriptions : Duplicates.Prints(table, columns);
        var repeated = Sightings.Repeated(descriptions).FindAll(rows => Differ(rows, sightings.Prints));
        if (repeated.Count == 0)
            return [];

        var twins = ChanceTwins(descriptions, Duplicates.Prints(table, columns.Except(meters)), meters);

        // The more of the telling descriptions are reposted, the likelier it is that a less telling one is too.
        var reposted = repeated.Count(rows => twins[descriptions[rows[0]]] < Unlikely);
        var limit = Math.Max(Unlikely, reposted / (twins.Values.Count(expected => expected < Unlikely) + 1.0));
        var serials = table.Columns.Where(column => column.Key is "vin" or "serial-number" && !column.IsPartial);
        var numbers = Duplicates.Prints(table, serials);
        return repeated
            .Where(rows => twins[descriptions[rows[0]]] < limit)
            .SelectMany(rows => rows.GroupBy(row => numbers[row]))
            .Select(rows => rows.ToList());
    }

    private static bool Differ(List<int> rows, long[] prints) => rows.Exists(row => prints[row] != prints[rows[0]]);

    // For each description: the assets that agree in all but the meters, times the chance of this very reading.
    private static Dictionary<long, double> ChanceTwins(long[] descriptions, long[] kinds, Column[] meters)
    {
        HashSet<long> seen = new(descriptions.Length);
        List<int> distinct = [];
        Dictionary<long, int> ofKind = [];
        for (var row = 0; row < descriptions.Length; row++)
        {
            if (!seen.Add(descriptions[row]))
                continue;
            distinct.Add(row);
            ofKind[kinds[row]] = ofKind.GetValueOrDefault(kinds[row]) + 1;
        }
        var chances = Array.ConvertAll(meters, meter => Chances(meter, distinct));
        Dictionary<long, double> twins = new(distinct.Count);
        foreach (var row in distinct)
        {
            var chance = 1.0;
            for (var m = 0; m < meters.Length; m++)
                chance *= chances[m][meters[m].Code(row)];
            twins[descriptions[row]] = ofKind[kinds[row]] * chance;
        }
        return twins;
    }

    // For each distinct cell: what its roundness implies, or the share of other assets that show it if that is more.
    private static double[] Chances(Column meter, List<int> rows)
    {
        var least = meter.Role == Role.Mileage ? NewKilometres : NewHours;
        var counts = rows.CountBy(meter.Number).ToDictionary();
        return Array.ConvertAll(meter.Cells.Numbers!, reading =>
            reading >= least ? Math.Max(Roundness(reading), (counts.GetValueOrDefault(reading) - 1.0) / rows.Count) : 1
        );
    }

    // The step of the last significant digit over the reading, since like assets' readings spread about that widely.
    private static double Roundness(double reading)
    {
        var miles = Math.Round(reading / Units.KilometresInMile, 6);
        var typed = double.IsInteger(miles) ? miles : reading;
        var step = 1.0;
        while (typed % (step * 10) == 0)
            step *= 10;
        return step / typed;
    }
}
