using System.Xml.Linq;
using Otsenka.Figures;
using Otsenka.Reports;
using Otsenka.Wording;
using static Otsenka.Wording.Text;

namespace Otsenka.Cli.Tests.Reports;

public class DocumentTests
{
    [Theory]
    [InlineData("docx")]
    [InlineData("xlsx")]
    public void Any_document_with_any_kind_of_chart_is_valid(string format)
    {
        using var scratch = new Scratch();
        Point[] points = [new(0, 5, 9), new(1, double.NaN), new(2, -3, 4), new(3, 2, 6)];
        Exhibit[] charts =
        [
            ChartOf([.. Enum.GetValues<SeriesKind>().Select(kind => new Series(Plain($"{kind}"), kind, points))]),
            ChartOf(new Series(Empty, SeriesKind.Bars, points.Select(point => point with { Name = Plain("bar") }))),
            ChartOf(new Series(Plain("one"), SeriesKind.Points, [new(0, 0)])),
            ChartOf(),
        ];
        var path = scratch.PathOf($"report.{format}");
        using (var stream = File.Create(path))
        {
            new Document(
                Plain("Title"),
                [new(Plain("Charts"), charts), new(Plain("Table"), [Wide(), new Grid(Empty, [Plain("Empty")], [])])]
            ).Write(stream, Document.FormatOf(path), Language.Russian);
        }

        Assert.Empty(Office.Errors(path));
        Assert.Equal(3, Office.Parts(path, "charts/chart").Count);
    }

    [Fact]
    public void A_point_tells_the_workbench_which_row_it_is()
    {
        var chart = ChartOf(
            new Series(
                Plain("Offers"),
                SeriesKind.Points,
                [new(1, 2, Place: new("a \"b\".csv", 12_345, "<price>")), new(2, 3)]
            )
        );
        var point = XElement
            .Parse(HtmlFragment.Of(chart, Language.Russian))
            .All("circle")
            .Single(circle => circle.Of("data-line") is not null);
        Assert.Equal(
            ("a \"b\".csv", "12345", "<price>"),
            (point.Of("data-file"), point.Of("data-line"), point.Of("data-key"))
        );
    }

    [Fact]
    public void A_crowded_chart_is_thinned_and_says_so() =>
        Assert.Contains(
            "Offers (2000 of 30,000 shown)",
            HtmlFragment.Of(
                ChartOf(
                    new Series(
                        Plain("Offers"),
                        SeriesKind.Points,
                        Enumerable.Range(0, 30_000).Select(i => new Point(i, i))
                    )
                ),
                Language.English
            )
        );

    [Fact]
    public void A_wide_grid_is_continued_below_with_its_first_column_and_loses_no_cell()
    {
        var tables = XElement.Parse($"<div>{HtmlFragment.Of([Wide()], Language.English)}</div>").All("table").ToList();

        Assert.True(tables.Count > 1);
        Assert.All(tables, table => Assert.Equal("Row", table.All("td").First().Value));
        Assert.Equal(
            Enumerable.Range(1001, 24).Select(number => $"{number}"),
            tables.SelectMany(table => table.All("td").Skip(1)).Select(cell => cell.Value)
        );
    }

    [Fact]
    public void A_long_formula_breaks_into_lines_and_keeps_every_number()
    {
        var prices = Enumerable
            .Range(1001, 30)
            .Select(price =>
                Figure.Leaf(price, Unit.None, new("price", Empty, "P", $"{price}"), new(OriginKind.Input))
            );
        var formula = XElement.Parse(HtmlFragment.Of(Figure.Sum(prices) / 30, Language.English));

        Assert.InRange(formula.All("math").Count(), 3, 6);
        Assert.Equal(
            [.. Enumerable.Range(1001, 30).Select(price => $"{price}"), "30", "1016"],
            formula.All("mn").Skip(1).Select(number => number.Value)
        );
    }

    private static Chart ChartOf(params Series[] series) => new(Plain("Chart"), Plain("x"), Plain("y"), series);

    private static Grid Wide() =>
        new(
            Plain("Wide"),
            [.. Enumerable.Range(0, 25).Select(column => Plain($"Adjustment {column}"))],
            [GridRow.Of(["Row", .. Enumerable.Range(1001, 24).Cast<object>()])]
        );
}
