using System.Globalization;
using Otsenka.Figures;
using Otsenka.Markets.Model.Columns;
using Otsenka.Tables;
using Otsenka.Tables.Reading;

namespace Otsenka.Methods.Comparison;

/// <summary>The case's subject as a register, so that it gets the very value that a register's row would.</summary>
internal sealed class MarketModelSubject
{
    private readonly Worksheet sheet;
    private readonly OrderedDictionary<string, string> cells = [];

    public MarketModelSubject(Worksheet sheet, Table listings)
    {
        this.sheet = sheet;
        var subject = sheet.Case.Subject;
        var year = subject.Number("year");
        var age = subject.Number("age");
        sheet.Require(
            year is null || (year >= 1800 && year <= sheet.Case.Date.Year + 1),
            "impossible-age",
            subject["year"]?.Place,
            year
        );
        sheet.Require(age is null || (age >= 0 && age <= 200), "impossible-age", subject["age"]?.Place, age);
        List<string> absent = [];
        var isNameOnly = subject["model"] is null && subject["make"] is null;
        foreach (var item in subject)
        {
            // As in a register, the name stands in for a make and a model that are not given.
            var column = isNameOnly && item.Key == "name" ? listings[Role.Model] : ColumnOf(listings, item.Key);
            if (item.Key.ToLowerInvariant() is "year" or "age" or "in-service")
                cells[item.Key.ToLowerInvariant()] =
                    item.Number is { } time && time.Unit != Unit.Date ? Digits(time.Value) : item.Text;
            else if (column is null or { Role: Role.Ignored or Role.Price or Role.Currency or Role.Date })
                absent.Add(item.Key);
            else
                cells[column.Key] =
                    column.Kind == CellKind.Number ? Digits(Reading(item, column)) + UnitOf(item, column) : item.Text;
        }
        NotCompared.Tell(sheet, absent);
        AsItIs = TableOf([cells]);
        Told = [.. cells.Keys, .. subject.Blank.Select(key => ColumnOf(listings, key)?.Key).OfType<string>()];
        Told.RemoveWhere(key => listings.Find(key)?.Role is not (Role.Feature or Role.Mileage or Role.Hours));
    }

    public Table AsItIs { get; }

    /// <summary>The keys of the listings' features that the subject states, or in a template any row does.</summary>
    public HashSet<string> Told { get; }

    /// <summary>
    /// The subject after each further year. Its meters run on at its own yearly average, or the first of them as
    /// stated.
    /// </summary>
    public Table Ahead(double age, int years, double? annualUse)
    {
        sheet.Require(double.IsFinite(age), "no-age-to-advance", nameof(MarketModel.YearsAhead));
        Column[] meters =
        [
            .. new[] { AsItIs[Role.Mileage], AsItIs[Role.Hours] }.OfType<Column>().Where(meter => meter.Number(0) >= 0),
        ];
        sheet.Require(annualUse is null || meters.Length > 0, "no-meter-to-advance", nameof(MarketModel.AnnualUse));
        double[] yearly =
        [
            .. meters.Select(
                (meter, m) => m == 0 && annualUse is { } stated ? stated : meter.Number(0) / Math.Max(1, age)
            ),
        ];
        foreach (var (m, meter) in meters.Index())
            sheet.Note("use-ahead", Characteristics.LabelOf(meter.Key).Name, Math.Round(yearly[m]));
        return TableOf([
            .. Enumerable
                .Range(1, years)
                .Select(ahead =>
                {
                    OrderedDictionary<string, string> later = new(cells) { ["age"] = Digits(age + ahead) };
                    foreach (var (m, meter) in meters.Index())
                        later[meter.Key] = Digits(meter.Number(0) + ahead * yearly[m]);
                    return later;
                }),
        ]);
    }

    private static Column? ColumnOf(Table listings, string key) =>
        listings.Find(key) ?? ColumnMatch.Find(listings, key, key, MeasureIn(key));

    private static string? MeasureIn(string key) =>
        Header.Read(key).Units.Measure ?? PhysicalUnits.Ending(Spelling.Words(key), out _);

    private static string UnitOf(Characteristic item, Column column)
    {
        if (column.Role != Role.Feature)
            return "";
        var measure = item.Measure ?? MeasureIn(item.Key);
        return PhysicalUnits.Converts(measure) ? $" {measure}" : "";
    }

    private static string Digits(double number) => number.ToString("0.###############", CultureInfo.InvariantCulture);

    private static Table TableOf(OrderedDictionary<string, string>[] rows) =>
        TableBuilder.From(
            "subject",
            [.. rows[0].Keys],
            rows.Select(row => row.Values.ToArray()),
            new() { DecimalMark = DecimalMark.Point }
        );

    private double Reading(Characteristic item, Column column)
    {
        var number = sheet.Case.Subject.Number(item.Key)!.Value;
        sheet.Require(number >= 0 || column.Role == Role.Feature, "negative-mileage", item.Place, item.Text);
        return number;
    }
}
