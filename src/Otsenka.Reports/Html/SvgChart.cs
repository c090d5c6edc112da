using Otsenka.Figures;
using Otsenka.Reports.Layout;
using Otsenka.Wording;
using static Otsenka.Reports.Layout.Markup;

namespace Otsenka.Reports.Html;

/// <summary>A chart as SVG that needs no style sheet.</summary>
internal sealed class SvgChart
{
    public const int PageWidth = 680;
    private const double Top = 10,
        LetterWidth = 6.8,
        RowHeight = 24;

    // More points than this are drawn small and translucent.
    private const int MostLargePoints = 150;

    private readonly Plot plot;
    private readonly Language language;
    private readonly double left,
        right,
        bottom;

    private SvgChart(Plot plot, Language language, int width)
    {
        this.plot = plot;
        this.language = language;
        Width = width;
        left = IsHorizontal
            ? 12 + LetterWidth * plot.Categories.Max(name => Cut(name).Length)
            : 34 + LetterWidth * plot.Y.Ticks.Max(tick => Label(plot.Y, tick).Length);
        // The last label is centred on the edge.
        right = width - Math.Max(28, 2 + LetterWidth / 2 * WidestLabel);
        bottom =
            Top
            + (
                IsHorizontal
                    ? plot.Categories.Count * RowHeight * Math.Max(1, plot.Series.Count * 0.6)
                    : 110 + width / 4.25
            );
    }

    private int Width { get; }

    private Axis Across => IsHorizontal ? plot.Y : plot.X;

    private int WidestLabel => Across.Ticks.Max(tick => Label(Across, tick).Length);

    private bool IsHorizontal => plot.Categories.Count > 0;

    public static Markup Draw(Plot plot, Language language, bool withPlaces, int width = PageWidth) =>
        new SvgChart(plot, language, width).Draw(withPlaces);

    private string Cut(string name) => name.Length > Width / 16 ? name[..(Width / 16 - 1)].TrimEnd() + "…" : name;

    private static Markup Word(double x, double y, string anchor, string text) =>
        Of($"<text x=\"{x}\" y=\"{y}\" text-anchor=\"{anchor}\">{text}</text>");

    private static Markup Rule(double x1, double y1, double x2, double y2, string colour = "#E3E7EB") =>
        Of($"<path d=\"M{x1} {y1}L{x2} {y2}\" stroke=\"{colour}\"/>");

    private static Markup Dot(Marks series, double x, double y, Markup data, Markup hint) =>
        series.Kind switch
        {
            SeriesKind.Highlight => Of($"<path d=\"M{x} {y - 8}l8 8-8 8-8-8z\" stroke=\"#fff\"{data}>{hint}</path>"),
            SeriesKind.Unused => Of(
                $"<circle cx=\"{x}\" cy=\"{y}\" r=\"3\" fill-opacity=\"0\" stroke=\"#{series.Colour}\"{data}>{hint}</circle>"
            ),
            _ => Of(
                $"<circle cx=\"{x}\" cy=\"{y}\" r=\"{(series.Points.Count > MostLargePoints ? 2.2 : 4)}\"{data}>{hint}</circle>"
            ),
        };

    private Markup Draw(bool withPlaces)
    {
        var (legend, height) = Legend();
        var layers = plot.Series.OrderBy(series =>
            series.Kind switch
            {
                SeriesKind.Band => 0,
                SeriesKind.Line => 2,
                SeriesKind.Highlight => 3,
                _ => 1,
            }
        );
        return Of(
            $"""
            <svg xmlns="http://www.w3.org/2000/svg" class="chart" viewBox="0 0 {Width} {height}" role="img" aria-label="{plot.Title}"
             font-family="Segoe UI, Arial, sans-serif" font-size="12" fill="#30363D">
             {Axes()}{layers.Select(series => Layer(series, withPlaces))}{legend}</svg>
            """
        );
    }

    private IEnumerable<Markup> Axes()
    {
        var across = Across;
        var needed = across.Ticks.Count() * LetterWidth * (1 + WidestLabel);
        var labelEvery = (int)Math.Ceiling(needed / (right - left));
        foreach (var (index, tick) in across.Ticks.Index())
        {
            yield return Rule(Along(across, tick), Top, Along(across, tick), bottom);
            if (index % labelEvery == 0)
                yield return Word(Along(across, tick), bottom + 17, "middle", Label(across, tick));
        }
        yield return Word((left + right) / 2, bottom + 37, "middle", across.Title);
        foreach (var (index, name) in plot.Categories.Index())
            yield return Word(
                left - 7,
                Top + (index + 0.5) * (bottom - Top) / plot.Categories.Count + 4,
                "end",
                Cut(name)
            );
        foreach (var tick in IsHorizontal ? [] : plot.Y.Ticks)
            yield return Of(
                $"{Rule(left, Up(tick), right, Up(tick))}{Word(left - 7, Up(tick) + 4, "end", Label(plot.Y, tick))}"
            );
        if (!IsHorizontal)
            yield return Of(
                $"<g transform=\"rotate(-90)\">{Word(-(Top + bottom) / 2, 13, "middle", plot.Y.Title)}</g>"
            );
        var upright = IsHorizontal && plot.Y.Holds(0) ? Along(plot.Y, 0) : left;
        yield return Of(
            $"{Rule(upright, Top, upright, bottom, "#6B747E")}{Rule(left, bottom, right, bottom, "#6B747E")}"
        );
    }

    private Markup Layer(Marks series, bool withPlaces)
    {
        var colour = series.Colour;
        var width = series.Kind == SeriesKind.Bars ? Plot.BarWidth(series.Points) : 0;
        var outline = series.Points.Select(point => Of($"{Along(plot.X, point.X)},{Up(point.Y)} "));
        var back = series.Points.Reverse().Select(point => Of($"{Along(plot.X, point.X)},{Up(point.Top ?? point.Y)} "));
        var opacity = series.Kind == SeriesKind.Points && series.Points.Count > MostLargePoints ? 0.4 : 0.9;
        return series.Kind switch
        {
            SeriesKind.Line => Of(
                $"<polyline points=\"{outline}\" fill=\"none\" stroke=\"#{colour}\" stroke-width=\"2.2\" stroke-linejoin=\"round\"/>"
            ),
            SeriesKind.Band => Of($"<polygon points=\"{outline}{back}\" fill=\"#{colour}\" fill-opacity=\".18\"/>"),
            _ => Of($"<g fill=\"#{colour}\" fill-opacity=\"{opacity}\">{series.Points.Select(Mark)}</g>"),
        };

        Markup Mark(Point point, int index)
        {
            var data = HtmlBlocks.DataOf(withPlaces ? point.Place : null);
            var name = point.Name
                ?? (withPlaces ? point.Place?.CiteCell() : point.Place?.Short().WithoutKey().ToText());
            var hint = name is null
                ? Empty
                : Of($"<title>{name.Print(language)}: {Notation.Number(point.Y, language)}</title>");
            if (series.Kind != SeriesKind.Bars)
                return Dot(series, Along(plot.X, point.X), Up(point.Y), data, hint);
            var low = Math.Min(point.Y, point.Top ?? 0);
            var high = Math.Max(point.Y, point.Top ?? 0);
            if (!IsHorizontal)
                return Bar(Along(plot.X, point.X - width / 2), Along(plot.X, point.X + width / 2), Up(high), Up(low));

            // Each category has a bar for each series, and a quarter of a bar's thickness above and below them.
            var barsInCategory = plot.Series.Count + 0.5;
            var thickness = (bottom - Top) / plot.Categories.Count / barsInCategory;
            var seriesAbove = plot.Series.TakeWhile(other => other != series).Count();
            var offset = Top + thickness * (index * barsInCategory + 0.25 + seriesAbove);
            return Bar(Along(plot.Y, low), Along(plot.Y, high), offset, offset + thickness);

            Markup Bar(double x1, double x2, double y1, double y2) =>
                Of($"<rect x=\"{x1}\" y=\"{y1}\" width=\"{x2 - x1}\" height=\"{y2 - y1}\"{data}>{hint}</rect>");
        }
    }

    private (List<Markup> Entries, double Bottom) Legend()
    {
        List<Markup> entries = [];
        var start = Math.Min(left, 80);
        var y = bottom + 60;
        var x = start;
        var isSingleBars = plot.Series is [{ Kind: SeriesKind.Bars }];
        foreach (var series in plot.Series.Where(series => series.Name != "" && !isSingleBars))
        {
            var width = 44 + LetterWidth * series.Name.Length;
            if (x > start && x + width > Width)
            {
                x = start;
                y = y + 19;
            }
            var key = series.Kind switch
            {
                SeriesKind.Line => Of($"<rect x=\"{x}\" y=\"{y - 5}\" width=\"18\" height=\"2.4\"/>"),
                SeriesKind.Band => Of(
                    $"<rect x=\"{x}\" y=\"{y - 10}\" width=\"18\" height=\"11\" fill-opacity=\".2\"/>"
                ),
                SeriesKind.Bars => Of($"<rect x=\"{x}\" y=\"{y - 10}\" width=\"18\" height=\"11\"/>"),
                _ => Dot(series, x + 9, y - 4, Empty, Empty),
            };
            entries.Add(Of($"<g fill=\"#{series.Colour}\">{key}</g>{Word(x + 24, y, "start", series.Name)}"));
            x += width;
        }
        return (entries, entries.Count > 0 ? y + 8 : bottom + 45);
    }

    private string Label(Axis axis, double tick) => Notation.Number(Math.Round(tick, axis.Decimals), language, 12);

    private double Along(Axis axis, double value) => left + (right - left) * axis.Share(value);

    private double Up(double value) => bottom - (bottom - Top) * plot.Y.Share(value);
}
