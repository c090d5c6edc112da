using System.Globalization;
using Otsenka.Tables;
using Otsenka.Wording;

namespace Otsenka.Markets.Curves;

/// <summary>
/// A curve as named fields and back. Users keep these for ever, so a field's name and meaning never change.
/// </summary>
public static class SavedCurves
{
    /// <summary>The newest format of saved curves that this library reads.</summary>
    public const int Format = 1;

    /// <summary>The fields of a curve, with numbers in full precision.</summary>
    public static IReadOnlyList<(string Key, string Value)> Fields(MarketCurve curve)
    {
        var shape = curve.Shape;
        var band = curve.Scatter;
        var kind = curve.Kind;
        (string Key, string? Value)[] all =
        [
            ("group", curve.Group),
            ("curve", Names.Kebab($"{kind}")),
            ("currency", curve.Currency),
            ("date", Notation.Date(curve.Date, Language.English)),
            ("count", Write(curve.Count)),
            ("youngest", Write(curve.Youngest)),
            ("oldest", Write(curve.Oldest)),
            (curve.NewPrice is null ? "start-price" : "new-price", Write(shape.Start)),
            ("floor", kind == CurveKind.Transition ? Write(shape.End) : null),
            ("omega", kind is CurveKind.Transition or CurveKind.Exponential ? Write(shape.Pace) : null),
            ("end-price", kind == CurveKind.AmortizationFund ? Write(shape.End) : null),
            ("rate", kind == CurveKind.AmortizationFund ? Write(shape.Pace) : null),
            ("life", kind is CurveKind.Linear or CurveKind.AmortizationFund ? Write(shape.Life) : null),
            ("knots", Write(shape.Spline?.Knots)),
            ("shares", Write(shape.Spline?.Values)),
            ("slopes", Write(shape.Spline?.Slopes)),
            ("band", Write(band.YoungLow, band.YoungHigh, band.OldLow, band.OldHigh)),
        ];
        return [.. all.Where(field => !string.IsNullOrEmpty(field.Value)).Select(field => (field.Key, field.Value!))];
    }

    /// <summary>
    /// The curve in a row of a table whose headers are the names of fields. Refuses a field that is missing or
    /// impossible.
    /// </summary>
    public static MarketCurve Read(Table table, int row)
    {
        var kind = Array.Find(Enum.GetValues<CurveKind>(), kind =>
            Names.Kebab($"{kind}") == Field(table, row, "curve")
        );
        var isOld = Field(table, row, "start-price") is not null;
        var youngest = Number("youngest", isOld ? double.Epsilon : 0);
        var from = isOld ? youngest : 0;
        var start = Number(isOld ? "start-price" : "new-price", double.Epsilon);
        var oldest = Number("oldest", Math.BitIncrement(youngest));
        var shape = new CurveShape(kind, from, start);
        shape = kind switch
        {
            CurveKind.Exponential => shape with { Pace = Number("omega", 0) },
            CurveKind.Transition => shape with { Pace = Number("omega", 0), End = Number("floor", 0, start) },
            CurveKind.Linear => shape with { Life = Life() },
            CurveKind.AmortizationFund => shape with
            {
                Life = Life(),
                Pace = Number("rate", 0),
                End = Number("end-price", 0, start),
            },
            CurveKind.Spline => shape with { Spline = Spline() },
            _ => throw Damaged("curve"),
        };
        var band = Numbers("band", 4, double.Epsilon);
        return new(shape, new(band[0], band[1], band[2], band[3]))
        {
            Group = GroupOf(table, row),
            Count = (int)Number("count", 1, int.MaxValue),
            Currency = Field(table, row, "currency"),
            Date = Typed.Date(Field(table, row, "date") ?? "") ?? throw Damaged("date"),
            Youngest = youngest,
            Oldest = oldest,
        };

        double Life() => Number("life", Math.BitIncrement(from));

        Spline Spline() =>
            Numbers("knots", null, 0) is { Length: > 1 } knots
            && knots.Zip(knots.Skip(1)).All(pair => pair.First < pair.Second)
                ? new(knots, Numbers("shares", knots.Length, 0), Numbers("slopes", knots.Length, double.MinValue))
                : throw Damaged("knots");

        double Number(string key, double least, double most = double.MaxValue) => Numbers(key, 1, least, most)[0];

        double[] Numbers(string key, int? count, double least, double most = double.MaxValue)
        {
            var numbers = Array.ConvertAll(
                (Field(table, row, key) ?? "").Split(' ', StringSplitOptions.RemoveEmptyEntries),
                word =>
                    double.TryParse(word, NumberStyles.Float, CultureInfo.InvariantCulture, out var number)
                        ? number
                        : double.NaN
            );
            return
                numbers.Length == (count ?? numbers.Length)
                && Array.TrueForAll(numbers, number => number >= least && number <= most)
                ? numbers
                : throw Damaged(key);
        }

        RefusalException Damaged(string key) =>
            new(TextBook.Common, "curve-damaged", new(table.Name, Key: GroupOf(table, row)), Mention.OfProperty(key));
    }

    internal static string GroupOf(Table table, int row) => Field(table, row, "group") ?? "";

    private static string? Field(Table table, int row, string key) =>
        table.Columns.FirstOrDefault(column => column.Header == key)?.Text(row) is { Length: > 0 } text ? text : null;

    private static string Write(params double[]? numbers) =>
        string.Join(' ', (numbers ?? []).Select(number => number.ToString(CultureInfo.InvariantCulture)));
}
