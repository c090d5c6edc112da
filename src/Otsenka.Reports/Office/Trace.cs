using Otsenka.Figures;
using Otsenka.Reports.Layout;

namespace Otsenka.Reports.Office;

/// <summary>
/// A series of a native chart: two columns of a sheet. One with no name stays out of the legend; one with no colour is
/// unseen.
/// </summary>
internal sealed record Trace(string Name, SeriesKind Kind, string? Colour, IReadOnlyList<(double X, double Y)> Points)
{
    // LibreOffice loses a series that comes before a longer one.
    public static List<Trace> Of(Plot plot) =>
        [
            .. plot
                .Series.SelectMany(series => plot.Categories.Count > 0 ? HorizontalBars(series, plot) : Of(series))
                .OrderByDescending(trace => trace.Points.Count),
        ];

    /// <summary>
    /// Whether bars start away from zero, so that each is a stack of an unseen foot and what lies on either side of
    /// zero.
    /// </summary>
    public static bool Floats(Plot plot) =>
        plot.Series is [var only] && only.Points.Any(point => point.Top is not null);

    // A scatter chart has no areas and no bars, so these are drawn in outline.
    private static Trace[] Of(Marks series)
    {
        var own = new Trace(
            series.Name,
            series.Kind,
            series.Colour,
            [.. series.Points.Select(point => (point.X, point.Y))]
        );
        var half = series.Kind == SeriesKind.Bars ? Plot.BarWidth(series.Points) / 2 : 0;
        return series.Kind switch
        {
            SeriesKind.Band =>
            [
                own,
                own with
                {
                    Name = "",
                    Points = [.. series.Points.Select(point => (point.X, point.Top ?? point.Y))],
                },
            ],
            SeriesKind.Bars => [own with { Points = [.. own.Points.SelectMany(Outline)] }],
            _ => [own],
        };

        IEnumerable<(double, double)> Outline((double X, double Y) bar) =>
            [(bar.X - half, 0), (bar.X - half, bar.Y), (bar.X + half, bar.Y), (bar.X + half, 0)];
    }

    private static Trace[] HorizontalBars(Marks series, Plot plot)
    {
        return Floats(plot)
            ?
            [
                Part("", null, (low, high) => Math.Max(low, 0) + Math.Min(high, 0)),
                Part("", series.Colour, (low, high) => Math.Min(low, 0) - Math.Min(high, 0)),
                Part(series.Name, series.Colour, (low, high) => Math.Max(high, 0) - Math.Max(low, 0)),
            ]
            : [new(series.Name, series.Kind, series.Colour, [.. series.Points.Select(point => (point.X, point.Y))])];

        Trace Part(string name, string? colour, Func<double, double, double> length) =>
            new(
                name,
                series.Kind,
                colour,
                [
                    .. series.Points.Select(point =>
                        (point.X, length(Math.Min(point.Y, point.Top ?? 0), Math.Max(point.Y, point.Top ?? 0)))
                    ),
                ]
            );
    }
}
