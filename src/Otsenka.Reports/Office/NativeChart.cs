using Otsenka.Figures;
using Otsenka.Reports.Excel;
using Otsenka.Reports.Layout;
using Otsenka.Wording;
using static Otsenka.Reports.Layout.Markup;

namespace Otsenka.Reports.Office;

/// <summary>A chart that Word and Excel draw themselves and let the user edit. Its numbers lie in a sheet.</summary>
internal sealed class NativeChart
{
    private readonly Plot plot;
    private readonly List<Trace> traces;
    private readonly Address corner;
    private readonly Language language;

    private NativeChart(Plot plot, Address corner, Language language)
    {
        this.plot = plot;
        this.corner = corner;
        this.language = language;
        traces = Trace.Of(plot);
    }

    /// <summary>Writes the numbers of <paramref name="plot"/> into <paramref name="data"/>, and charts them.</summary>
    public static NativeChart Over(Plot plot, Sheet data, Language language)
    {
        var chart = new NativeChart(plot, data.Next, language);
        chart.WriteNumbers(data);
        return chart;
    }

    private void WriteNumbers(Sheet data)
    {
        var headers = traces.SelectMany(trace => new[] { plot.X.Title, trace.Name });
        data.Add([.. headers.Select(name => new SheetCell(name, Look.Header))]);
        foreach (var row in Enumerable.Range(0, traces.Max(trace => trace.Points.Count)))
            data.Add([.. traces.SelectMany(trace => CellsOf(trace, row))]);
        data.Add();
    }

    private SheetCell[] CellsOf(Trace trace, int row)
    {
        if (row >= trace.Points.Count)
            return [new(""), new("")];
        var point = trace.Points[row];
        SheetCell across = IsHorizontal ? new(plot.Categories[row]) : new("") { Number = point.X };
        return [across, new("") { Number = point.Y }];
    }

    /// <summary>The height that suits the chart, as a share of its width.</summary>
    public double Shape =>
        IsHorizontal
            ? Math.Min(1.3, 0.13 + 0.042 * plot.Categories.Count * Math.Max(1, plot.Series.Count * 0.6))
            : 0.52;

    private bool IsHorizontal => plot.Categories.Count > 0;

    private static Markup AxisLine => Stroke("6B747E", 0.75);

    private static Markup Font => Of($"<a:pPr><a:defRPr sz=\"900\" b=\"0\"/></a:pPr>");

    /// <summary>
    /// The chart's part. In a Word document <paramref name="workbookId"/> names the workbook that holds its sheet.
    /// </summary>
    public Markup Draw(string? workbookId = null)
    {
        var series = Of($"<c:varyColors val=\"0\"/>{traces.Select(Series)}");
        var grouping = Trace.Floats(plot) ? "stacked" : "clustered";
        var overlap = Trace.Floats(plot) ? 100 : 0;
        var locale = language == Language.Russian ? "ru-RU" : "en-GB";
        var area = IsHorizontal
            ? Of(
                $"""
                <c:barChart><c:barDir val="bar"/><c:grouping val="{grouping}"/>{series}
                <c:gapWidth val="50"/><c:overlap val="{overlap}"/><c:axId val="1"/><c:axId val="2"/></c:barChart>
                <c:catAx><c:axId val="1"/><c:scaling><c:orientation val="maxMin"/></c:scaling><c:delete val="0"/><c:axPos val="l"/>
                <c:majorTickMark val="none"/><c:minorTickMark val="none"/><c:tickLblPos val="low"/>{AxisLine}
                <c:crossAx val="2"/><c:crosses val="autoZero"/><c:tickLblSkip val="1"/></c:catAx>{Scale(plot.Y, 2, "b")}
                """
            )
            : Of(
                $"""
                <c:scatterChart><c:scatterStyle val="lineMarker"/>{series}<c:axId val="1"/><c:axId val="2"/></c:scatterChart>
                {Scale(plot.X, 1, "b")}{Scale(plot.Y, 2, "l")}
                """
            );
        var hidden = traces
            .Index()
            .Where(trace => trace.Item.Name == "")
            .Select(trace => Of($"<c:legendEntry><c:idx val=\"{trace.Index}\"/><c:delete val=\"1\"/></c:legendEntry>"));
        var legend = plot.Series is [{ Kind: SeriesKind.Bars }]
            ? Empty
            : Of($"<c:legend><c:legendPos val=\"b\"/>{hidden}<c:overlay val=\"0\"/></c:legend>");
        var workbook = workbookId is null
            ? Empty
            : Of($"<c:externalData r:id=\"{workbookId}\"><c:autoUpdate val=\"0\"/></c:externalData>");
        return Of(
            $"""
            <c:chartSpace {Parts.Prefixes}><c:roundedCorners val="0"/>
            <c:chart><c:autoTitleDeleted val="1"/><c:plotArea><c:layout/>{area}</c:plotArea>{legend}
            <c:plotVisOnly val="1"/><c:dispBlanksAs val="gap"/></c:chart>
            <c:spPr>{Fill("FFFFFF")}<a:ln><a:noFill/></a:ln></c:spPr>
            <c:txPr><a:bodyPr/><a:p>{Font}
            <a:endParaRPr lang="{locale}"/></a:p></c:txPr>{workbook}</c:chartSpace>
            """
        );
    }

    private static Markup Fill(string? colour) =>
        colour is null ? Of($"<a:noFill/>") : Of($"<a:solidFill><a:srgbClr val=\"{colour}\"/></a:solidFill>");

    private static Markup Stroke(string? colour, double points, string dash = "solid") =>
        Of($"<c:spPr><a:ln w=\"{points * 12700}\">{Fill(colour)}<a:prstDash val=\"{dash}\"/></a:ln></c:spPr>");

    private static Markup Points(IEnumerable<string> values) =>
        Of(
            $"<c:ptCount val=\"{values.Count()}\"/>"
                + $"{values.Select((value, index) => Of($"<c:pt idx=\"{index}\"><c:v>{value}</c:v></c:pt>"))}"
        );

    private Markup Scale(Axis axis, int id, string side) =>
        Of(
            $"""
            <c:valAx><c:axId val="{id}"/><c:scaling><c:orientation val="minMax"/>
            <c:max val="{Exact(axis.Max)}"/><c:min val="{Exact(axis.Min)}"/></c:scaling>
            <c:delete val="0"/><c:axPos val="{side}"/><c:majorGridlines>{Stroke("E3E7EB", 0.5)}</c:majorGridlines>
            <c:title><c:tx><c:rich><a:bodyPr/><a:p>{Font}<a:r><a:t>{axis.Title}</a:t></a:r></a:p></c:rich></c:tx><c:overlay val="0"/></c:title>
            <c:numFmt formatCode="{NumberFormats.Of(axis, language)}" sourceLinked="0"/>
            <c:majorTickMark val="out"/><c:minorTickMark val="none"/><c:tickLblPos val="nextTo"/>{AxisLine}
            <c:crossAx val="{3 - id}"/><c:crosses val="{(IsHorizontal ? "max" : "min")}"/><c:crossBetween val="{(
                IsHorizontal ? "between" : "midCat"
            )}"/>
            <c:majorUnit val="{Exact(axis.Step)}"/></c:valAx>
            """
        );

    private Markup Series(Trace trace, int index)
    {
        var head = Of($"<c:idx val=\"{index}\"/><c:order val=\"{index}\"/><c:tx>{Words(1, 0, [trace.Name])}</c:tx>");
        var values = Numbers(1, trace.Points.Select(point => point.Y));
        if (IsHorizontal)
        {
            return Of(
                $"""
                <c:ser>{head}<c:spPr>{Fill(trace.Colour)}</c:spPr><c:invertIfNegative val="0"/>
                <c:cat>{Words(0, 1, plot.Categories)}</c:cat><c:val>{values}</c:val></c:ser>
                """
            );
        }
        var positions = Numbers(0, trace.Points.Select(point => point.X));
        var (line, symbol, size) = trace.Kind switch
        {
            SeriesKind.Line or SeriesKind.Bars => (Stroke(trace.Colour, 1.75), "none", 2),
            SeriesKind.Band => (Stroke(trace.Colour, 0.75, "dash"), "none", 2),
            SeriesKind.Highlight => (Stroke(null, 1), "diamond", 10),
            _ => (Stroke(null, 1), "circle", trace.Points.Count > 150 ? 2 : 5),
        };
        return Of(
            $"""
            <c:ser>{head}{line}<c:marker><c:symbol val="{symbol}"/><c:size val="{size}"/>
            <c:spPr>{Fill(trace.Colour)}<a:ln><a:noFill/></a:ln></c:spPr></c:marker>
            <c:xVal>{positions}</c:xVal><c:yVal>{values}</c:yVal><c:smooth val="0"/></c:ser>
            """
        );

        string Range(int column, int row, int count) =>
            (corner with { Column = 2 * index + column, Row = corner.Row + row }).Down(count, from: null);

        Markup Words(int column, int row, IReadOnlyList<string> words) =>
            Of(
                $"<c:strRef><c:f>{Range(column, row, words.Count)}</c:f><c:strCache>{Points(words)}</c:strCache></c:strRef>"
            );

        Markup Numbers(int column, IEnumerable<double> numbers) =>
            Of(
                $"<c:numRef><c:f>{Range(column, 1, trace.Points.Count)}</c:f><c:numCache>"
                    + $"{Points(numbers.Select(Exact))}</c:numCache></c:numRef>"
            );
    }
}
