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
        var used = all.Where(series => series.Kind != SeriesKind.Unused).SelectMany(series => series.Points).ToList();
        var unused = all.Where(series => series.Kind == SeriesKind.Unused).SelectMany(series => series.Points).ToList();
        var x = Axis.Over(
            chart.XAxis.Print(language),
            [.. used.Select(point => point.X), .. bars.SelectMany(bar => new[] { bar.X - reach, bar.X + reach })],
            unused.Select(point => point.X),
            isWhole: all.TrueForAll(series => series.Points.All(point => double.IsInteger(point.X)))
        );
        var y = Axis.Over(
            chart.YAxis.Print(language),
            [
                .. used.SelectMany(point => new[] { point.Y, point.Top ?? point.Y }),
                .. bars.Where(bar => bar.Top is null).Select(_ => 0.0),
            ],
            unused.Select(point => point.Y),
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
    public static double BarWidth(IEnumerable<Point> bars)
    {
        const double ShareOfSpacing = 0.9;
        var places = bars.Select(bar => bar.X).Distinct().Order().ToArray();
        var spacing = places.Length > 1 ? places.Zip(places.Skip(1), (left, right) => right - left).Min() : 1;
        return spacing * ShareOfSpacing;
    }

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
    private const int MostSteps = 7;

    public IEnumerable<double> Ticks =>
        Enumerable.Range(0, (int)Math.Round((Max - Min) / Step) + 1).Select(i => (Math.Round(Min / Step) + i) * Step);

    public int Decimals => Math.Clamp(-(int)Math.Floor(Math.Log10(Step) + 1e-9), 0, 12);

    /// <summary>
    /// A scale over all <paramref name="values"/>, and over those <paramref name="strays"/> that would not squash them.
    /// Whole numbers, such as years or the numbers of comparables, get no ticks between them.
    /// </summary>
    public static Axis Over(string title, double[] values, IEnumerable<double> strays, bool isWhole)
    {
        var (low, high) = RangeOf(values.Length > 0 ? values : [.. strays], strays);
        var step = RoundStep((high - low) / MostSteps);
        if (isWhole)
            step = Math.Max(1, step);
        return new(title, Math.Floor(low / step + 1e-9) * step, Math.Ceiling(high / step - 1e-9) * step, step);
    }

    private static (double Low, double High) RangeOf(double[] values, IEnumerable<double> strays)
    {
        var least = values.Min();
        var greatest = values.Max();
        var reach = Math.Max(greatest - least, Math.Abs(greatest) / 2);
        double[] shown =
        [
            least,
            greatest,
            .. strays.Where(value => value >= least - reach && value <= greatest + reach),
        ];
        var low = shown.Min();
        var high = shown.Max();

        var isSingleValue = high - low <= Math.Abs(high) * 1e-9 + 1e-12;
        if (isSingleValue && Math.Abs(high) < 1e-9)
            return (0, 1);
        if (isSingleValue)
            return (low - Math.Abs(low) / 10, high + Math.Abs(high) / 10);
        var startsNearZero = low > 0 && low < high / 4;
        return (startsNearZero ? 0 : low, high);
    }

    /// <summary>The least of 1, 2 and 5 times a power of ten that is no less than <paramref name="exact"/>.</summary>
    private static double RoundStep(double exact)
    {
        var power = Math.Pow(10, Math.Floor(Math.Log10(exact)));
        var multiple = (exact / power) switch
        {
            <= 1 => 1,
            <= 2 => 2,
            <= 5 => 5,
            _ => 10,
        };
        return power * multiple;
    }

    public bool Holds(double value) => Share(value) is > -1e-6 and < 1 + 1e-6;

    /// <summary>How far along the scale a value lies, from 0 to 1.</summary>
    public double Share(double value) => (value - Min) / (Max - Min);
}
