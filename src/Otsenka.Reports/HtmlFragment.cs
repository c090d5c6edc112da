using System.ComponentModel;
using Otsenka.Figures;
using Otsenka.Reports.Html;
using Otsenka.Reports.Layout;
using Otsenka.Wording;

namespace Otsenka.Reports;

/// <summary>
/// Parts of a report for another page to show. Users' text is escaped. A point or a row that has a place carries it as
/// <c>data-file</c>, <c>data-line</c> and <c>data-key</c>.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class HtmlFragment
{
    /// <summary>The style sheet for fragments that stand inside an element of class <c>exhibits</c>.</summary>
    public static string Styles => Document.Resource("exhibits.css");

    /// <summary>A figure's formula in symbols and in numbers, with its value, as MathML.</summary>
    public static string Of(Figure figure, Language language) => MathMl.Draw(Equation.Of(figure, language)).ToString();

    /// <summary>A chart as SVG, without its title; empty where it has no points.</summary>
    public static string Of(Chart chart, Language language, int width = SvgChart.PageWidth) =>
        Plot.Of(chart, language) is { } plot ? SvgChart.Draw(plot, language, withPlaces: true, width).ToString() : "";

    /// <summary>Exhibits as a report shows them, with unnumbered captions.</summary>
    public static string Of(IEnumerable<Exhibit> exhibits, Language language) =>
        string.Concat(
            exhibits
                .SelectMany(new Typesetter(language, numbers: false).Set)
                .Select(new HtmlBlocks(language, withPlaces: true).Draw)
        );
}
