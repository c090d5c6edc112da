using System.Globalization;
using Otsenka.Figures;
using Otsenka.Reports.Layout;
using Otsenka.Wording;
using static Otsenka.Reports.Layout.Markup;

namespace Otsenka.Reports.Html;

/// <summary>
/// Blocks as HTML. Only the workbench gets <paramref name="withPlaces"/>: a report does not give away the author's
/// folders.
/// </summary>
internal sealed class HtmlBlocks(Language language, bool withPlaces)
{
    public Markup Draw(Block block) => Of($"{Element(block)}\n");

    private Markup Element(Block block) =>
        block switch
        {
            Heading { OpensAppendix: true } heading => Of(
                $"<h2 id=\"{heading.Anchor}\" class=\"appendix\">{heading.Text}</h2>"
            ),
            Heading heading => Of(
                $"<h{heading.Level + 1} id=\"{heading.Anchor}\">{heading.Text}</h{heading.Level + 1}>"
            ),
            Outline outline => Of($"<nav><h2>{outline.Title}</h2>{outline.Headings.Select(Entry)}</nav>"),
            TextBlock passage => Of(
                $"<p class=\"{Names.Kebab($"{passage.Voice}")}\"{Keeping(passage)}>{passage.Spans.Select(Draw)}</p>"
            ),
            ListBlock { IsNumbered: true } list => Of($"<ol>{list.Items.Select(Item)}</ol>"),
            ListBlock list => Of($"<ul>{list.Items.Select(Item)}</ul>"),
            Equation equation => MathMl.Draw(equation),
            Tabulation table => Draw(table),
            Plot plot => Of(
                $"<figure>{SvgChart.Draw(plot, language, withPlaces)}<figcaption>{plot.Caption}</figcaption></figure>"
            ),
            Photograph { MayFillPage: true } page => Of(
                $"<figure class=\"whole\">{Draw(page.Image, page.Caption)}<figcaption>{page.Caption}</figcaption></figure>"
            ),
            Photograph photograph => Of(
                $"<figure>{Draw(photograph.Image, photograph.Caption)}<figcaption>{photograph.Caption}</figcaption></figure>"
            ),
            _ => throw new ArgumentOutOfRangeException(nameof(block)),
        };

    /// <summary>The attributes that tell the workbench which row or key of the user's lies behind an element.</summary>
    public static Markup DataOf(Place? place) =>
        place is null
            ? Empty
            : Of(
                $" data-file=\"{place.File}\" data-line=\"{place.Line?.ToString(CultureInfo.InvariantCulture)}\" data-key=\"{place.Key}\""
            );

    private static Markup Keeping(TextBlock passage) =>
        passage.KeepsWithNext == true ? Of($" style=\"break-after: avoid\"") : Empty;

    private static Markup Entry(Heading heading) =>
        Of($"<a class=\"level{heading.Level}\" href=\"#{heading.Anchor}\">{heading.Text}</a>");

    private static Markup Item(string text) => Of($"<li>{text}</li>");

    private static Markup Draw(Image? image, string caption) =>
        image is null
            ? Empty
            : Of(
                $"<img alt=\"{caption}\" src=\"data:{image.MediaType};base64,{Convert.ToBase64String(image.Bytes)}\"/>"
            );

    private static Markup Draw(Span span) =>
        span switch
        {
            { IsSymbol: true } => Draw(Letter.Of(span.Text)),
            { IsStrong: true } => Of($"<strong>{span.Text}</strong>"),
            _ => Of($"{span.Text}"),
        };

    private static Markup Draw(Letter letter) => Of($"<var>{letter.Name}</var><sub>{letter.Subscript}</sub>");

    private static Markup Linked(Span cell) =>
        cell.IsSymbol || cell.IsStrong
            ? Draw(cell)
            : Of($"{WebAddresses.In(cell.Text).Select(piece => Link(piece.Text, piece.Address))}");

    private static Markup Link(string text, Uri? address) =>
        address is null
            ? Of($"{text}")
            : Of($"<a href=\"{address.AbsoluteUri}\" target=\"_blank\" rel=\"noreferrer\">{text}</a>");

    private Markup Draw(Tabulation table)
    {
        var kind =
            table.Header.Count == 0 ? "facts"
            : table.IsDense ? "grid dense"
            : "grid";
        var caption = table.Caption is null ? Empty : Of($"<caption>{table.Caption}</caption>");
        var widths = table.Columns.Select(column => Of($"<col width=\"{column.Share * 100}%\"/>"));
        var header =
            table.Header.Count == 0
                ? Empty
                : Of(
                    $"<thead><tr>{table.Header.Select((text, i) => Of($"<th scope=\"col\"{Align(i)}>{text}</th>"))}</tr></thead>"
                );
        return Of(
            $"<div class=\"scroll\"><table class=\"{kind}\">{caption}<colgroup>{widths}"
                + $"</colgroup>{header}<tbody>\n{table.Rows.Select(Row)}</tbody></table></div>"
        );

        Markup Align(int column) => table.Columns[column].IsNumeric ? Of($" class=\"number\"") : Empty;

        Markup Row(TableRow row)
        {
            var style = row.Style == RowStyle.Normal ? Empty : Of($" class=\"{Names.Kebab($"{row.Style}")}\"");
            return Of(
                $"<tr{style}{DataOf(withPlaces ? row.Place : null)}>"
                    + $"{row.Cells.Select((cell, i) => Of($"<td{Align(i)}>{Linked(cell)}</td>"))}</tr>\n"
            );
        }
    }
}
