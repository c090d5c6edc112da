using Otsenka.Figures;
using Otsenka.Wording;

namespace Otsenka.Reports.Layout;

/// <summary>
/// A chart ready to draw. Where it has <see cref="Categories"/>, its bars lie along <see cref="Y"/>, one under another.
/// </summary>
internal sealed record Plot(string Title, Axis X, Axis Y, IReadOnlyList<Marks> Series, IReadOnlyList<string> Categories)
    : Block
{
    private const int MostPoints = 2000;
    private const string Grey = "9AA3AD",
        Red = "C2331F";
    private static readonly string[] Colours =
    [
        "1F4E79",
        "D9822B",
        "2E8B6A",
        "7B4FA3",
        "8A6D3B",
        "3A9BC5",
        "B0457E",
        "5B6670",
    ];

    public string Caption { get; init; } = Title;

    /// <summary>The chart as it is drawn, or null where it has nothing to draw.</summary>
    public static Plot? Of(Chart chart, Language language)
    {
        var all = chart
            .Series.Select(series => (series.Name, series.Kind, Points: series.Points.Where(IsFinite).ToArray()))
            .Where(series => series.Points.Length > 0)
            .ToList();
        if (all.Count == 0)
            return null;
        var named = all.TrueForAll(series =>
            series.Kind == SeriesKind.Bars && series.Points.All(point => point.Name is not null)
        );
        var bars = all.Where(series => series.Kind == SeriesKind.Bars).SelectMany(series => series.Points).ToArray();
        var reach = BarWidth(bars) / 2;
        var lookup = all.SelectMany(series => series.Points, (series, point) => (series.Kind, point))
            .ToLookup(mark => mark.Kind == SeriesKind.Unused, mark => mark.point);
        var x = Axis.Over(
            chart.XAxis.Print(language),
            [
                .. lookup[false].Select(point => point.X),
                .. bars.SelectMany(bar => new[] { bar.X - reach, bar.X + reach }),
            ],
            lookup[true].Select(point => point.X),
            isWhole: all.TrueForAll(series => series.Points.All(point => double.IsInteger(point.X)))
        );
        var y = Axis.Over(
            chart.YAxis.Print(language),
            [
                .. lookup[false].SelectMany(point => new[] { point.Y, point.Top ?? point.Y }),
                .. bars.Where(bar => bar.Top is null).Select(_ => 0.0),
            ],
            lookup[true].Select(point => point.Y),
            isWhole: all.TrueForAll(series =>
                series.Points.All(point => double.IsInteger(point.Y) && double.IsInteger(point.Top ?? 0))
            )
        );

        var colours = 0;
        List<Marks> marks = [];
        foreach (var (name, kind, points) in all)
        {
            var shown = Thin([.. points.Where(point => x.Holds(point.X) && y.Holds(point.Y))]);
            var colour = kind switch
            {
                SeriesKind.Unused => Grey,
                SeriesKind.Highlight => Red,
                SeriesKind.Band => Colours[^1],
                _ => Colours[colours++ % Colours.Length],
            };
            var legend =
                shown.Length < points.Length ? Document.Texts["points-shown", name, shown.Length, points.Length] : name;
            marks.Add(new(legend.Print(language), kind, colour, shown));
        }
        return new(
            chart.Title.Print(language),
            x,
            y,
            [.. marks.Where(series => series.Points.Count > 0)],
            named
                ? [.. all.MaxBy(series => series.Points.Length).Points.Select(point => point.Name!.Print(language))]
                : []
        );
    }

    /// <summary>The width of upright bars, in the units of their axis.</summary>
    public static double BarWidth(IEnumerable<Point> bars) =>
        bars.Select(bar => bar.X).Distinct().Order().ToArray() is { Length: > 1 } places
            ? places.Zip(places.Skip(1), (left, right) => right - left).Min() * 0.9
            : 0.9;

    private static bool IsFinite(Point point) =>
        Math.Abs(point.X) + Math.Abs(point.Y) + Math.Abs(point.Top ?? 0) < 1e100;

    private static Point[] Thin(Point[] points) =>
        points.Length <= MostPoints
            ? points
            :
            [
                .. Enumerable
                    .Range(0, MostPoints)
                    .Select(i => points[(long)i * (points.Length - 1) / (MostPoints - 1)]),
            ];
}

/// <summary>A series with its colour, as six hexadecimal digits.</summary>
internal sealed record Marks(string Name, SeriesKind Kind, string Colour, IReadOnlyList<Point> Points);

/// <summary>A scale that starts, ends and steps at round numbers.</summary>
internal sealed record Axis(string Title, double Min, double Max, double Step)
{
    public IEnumerable<double> Ticks =>
        Enumerable.Range(0, (int)Math.Round((Max - Min) / Step) + 1).Select(i => (Math.Round(Min / Step) + i) * Step);

    public int Decimals => Math.Clamp(-(int)Math.Floor(Math.Log10(Step) + 1e-9), 0, 12);

    /// <summary>
    /// A scale over all <paramref name="values"/>, and over those <paramref name="strays"/> that would not squash them.
    /// Whole numbers, such as years or the numbers of comparables, get no ticks between them.
    /// </summary>
    public static Axis Over(string title, double[] values, IEnumerable<double> strays, bool isWhole)
    {
        values = values.Length > 0 ? values : [.. strays];
        var (low, high) = (values.Min(), values.Max());
        var reach = Math.Max(high - low, Math.Abs(high) / 2);
        values = [low, high, .. strays.Where(value => value >= low - reach && value <= high + reach)];
        (low, high) = (values.Min(), values.Max());
        if (high - low <= Math.Abs(high) * 1e-9 + 1e-12)
            (low, high) = Math.Abs(high) < 1e-9 ? (0, 1) : (low - Math.Abs(low) / 10, high + Math.Abs(high) / 10);
        if (low > 0 && low < high / 4)
            low = 0;
        var power = Math.Pow(10, Math.Floor(Math.Log10((high - low) / 7)));
        var step =
            power
            * ((high - low) / 7 / power) switch
            {
                <= 1 => 1,
                <= 2 => 2,
                <= 5 => 5,
                _ => 10,
            };
        if (isWhole)
            step = Math.Max(1, step);
        return new(title, Math.Floor(low / step + 1e-9) * step, Math.Ceiling(high / step - 1e-9) * step, step);
    }

    public bool Holds(double value) => Share(value) is > -1e-6 and < 1 + 1e-6;

    /// <summary>How far along the scale a value lies, from 0 to 1.</summary>
    public double Share(double value) => (value - Min) / (Max - Min);
}
