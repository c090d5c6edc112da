using Otsenka.Markets.Model.Data;
using Otsenka.Tables;
using Otsenka.Tables.Reading;

namespace Otsenka.Markets.Model.Columns;

/// <summary>
/// Finds the column of one table that says the same as a column of another, in any language and unit.
/// </summary>
internal static class ColumnMatch
{
    // Words of the headers of measured properties. The first of a line stands for the others.
    private const string Synonyms = """
        power мощность магутнасць потужність leistung moc
        weight mass масса вес маса вага gewicht masa
        operating эксплуатационная эксплуатационный рабочая рабочий рабочее working
        gross полная полный
        curb kerb снаряжённая снаряжённый
        max maximum макс максимальная максимальный
        rated nominal номинальная номинальный
        payload грузоподъёмность вантажопідйомність грузападымальнасць nutzlast
        length длина даўжыня довжина länge
        width ширина шырыня breite
        height высота вышыня висота höhe
        depth глубина глибина tiefe
        diameter диаметр діаметр
        volume capacity объём вместимость ёмкость
        reach вылет
        wheelbase radstand
        speed скорость швидкість
        engine motor двигателя мотора
        bucket ковша
        boom стрелы
        tank бака
        body кузова
        lift lifting подъёма
        digging копания
        """;

    private static readonly Dictionary<string, string> Standard = Synonyms
        .Split('\n')
        .Select(line => Spelling.Words(line))
        .SelectMany(words => words.Select(word => KeyValuePair.Create(word, words[0])))
        .ToDictionary();

    /// <summary>The keys of the listings' columns that the register has, and fills in at least one row.</summary>
    public static HashSet<string> Told(Table listings, Table register) =>
        [
            .. listings
                .Columns.Where(column => column.Role is Role.Feature or Role.Mileage or Role.Hours or Role.Ignored)
                .Where(column => IsFilled(Counterpart(register, column), column.Kind))
                .Select(column => column.Key),
        ];

    /// <summary>
    /// By header, by key, or by what the header means. A column in a unit that does not convert is none.
    /// </summary>
    public static Column? Find(Table table, string header, string key, string? measure)
    {
        bool Converts(Column column) =>
            measure is null
            || column.Measure is null
            || column.Measure == measure
            || PhysicalUnits.Factor(column.Measure, measure) is not null;

        var named = table.Columns.FirstOrDefault(column => column.Header == header) ?? table.Find(key);
        if (named is not null && Converts(named))
            return named;
        var meaning = MeaningOf(Header.Read(header), measure);
        return table.Columns.FirstOrDefault(column =>
            column.Role is Role.Feature or Role.Ignored
            && meaning != ""
            && MeaningOf(column.Heading, column.Measure) == meaning
            && Converts(column)
        );
    }

    /// <summary>True for a header that names a size, a weight, a power or the like.</summary>
    public static bool NamesMeasure(Header header) => Spelling.Words(header.Name).Exists(Standard.ContainsKey);

    /// <summary>True where the register gives this feature for some asset.</summary>
    public static bool IsFilled(Table register, Feature feature) =>
        IsFilled(
            feature.IsWear ? register[feature.Role] : Find(register, feature.Header, feature.Key, feature.Measure),
            feature.Kind == FeatureKind.Category ? CellKind.Text : CellKind.Number
        );

    private static Column? Counterpart(Table register, Column column) =>
        column.Role switch
        {
            Role.Mileage or Role.Hours => register[column.Role],
            Role.Ignored => register.Columns.FirstOrDefault(other => other.Key == column.Key),
            _ => Find(register, column.Header, column.Key, column.Measure),
        };

    private static bool IsFilled(Column? column, CellKind kind)
    {
        if (column is null || (kind != CellKind.Text && column.Kind != kind))
            return false;
        return column.Cells.Present().Any(code => kind == CellKind.Text || column.Cells.States[code] == CellState.Read);
    }

    private static string MeaningOf(Header header, string? measure)
    {
        if (header.Key is "engine" or "displacement")
        {
            if (PhysicalUnits.IsPower(measure))
                return "power";
            return measure is null ? header.Key : "engine volume";
        }
        if (header.Key is { } key)
            return key;
        var words = Spelling.Words(header.Name);
        if (PhysicalUnits.Ending(words, out var start) is not null)
            words = words[..start];
        if (words.Count == 0 && PhysicalUnits.IsPower(measure))
            return "power";
        var meaning = string.Join(
            ' ',
            words.Select(word => Standard.GetValueOrDefault(word, word)).Order(StringComparer.Ordinal)
        );
        return meaning switch
        {
            "engine power" => "power",
            "load volume" or "lift volume" => "payload",
            _ => meaning,
        };
    }
}
