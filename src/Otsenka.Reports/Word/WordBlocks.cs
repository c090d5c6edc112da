using Otsenka.Figures;
using Otsenka.Reports.Layout;
using Otsenka.Wording;
using static Otsenka.Reports.Layout.Markup;

namespace Otsenka.Reports.Word;

/// <summary>Blocks as the paragraphs and tables of a Word document.</summary>
internal sealed class WordBlocks(Stationery stationery, Language language)
{
    private const int HeaderRow = -1;

    // A row with a longer cell may run on to the next page.
    private const int LongCell = 600;

    private readonly Drawings drawings = new(stationery, language);
    private readonly Captions captions = new(stationery.Ids);

    private static Markup KeepNext => Of($"<w:keepNext/>");

    public Markup Draw(Block block, bool opensPage = false) =>
        block switch
        {
            Heading heading => Draw(heading, opensPage),
            Outline outline => Of(
                $"{Paragraph("TOCHeading", [outline.Title], Of($"{Break(opensPage)}{Lists.Item("0")}"))}{TableOfContents.Place}"
            ),
            TextBlock passage => Paragraph(
                passage.Voice == Voice.Body ? "BodyText" : $"Otsenka{passage.Voice}",
                passage.Spans,
                KeepingOf(passage)
            ),
            ListBlock list => Draw(list),
            Equation equation => Of(
                $"{equation.Lines.Select(line => Paragraph("OtsenkaEquation", Omml.Draw(line), Empty))}"
            ),
            Tabulation table => Draw(table),
            Plot plot => Figure(drawings.Draw(plot), plot.Caption),
            Photograph photograph => Figure(
                photograph.Image is { } image
                    ? drawings.Draw(image, photograph.Caption, photograph.MayFillPage)
                    : Empty,
                photograph.Caption
            ),
            _ => throw new ArgumentOutOfRangeException(nameof(block)),
        };

    public Markup Paragraph(string style, IEnumerable<Span> spans, Markup? properties = null) =>
        Paragraph(style, Of($"{spans.Select(span => Run(span))}"), properties ?? Empty);

    private static Markup Break(bool opensPage) => Raw(opensPage ? "<w:pageBreakBefore/>" : "");

    private static Markup KeepingOf(TextBlock passage) =>
        passage.KeepsWithNext switch
        {
            false => Of($"<w:keepNext w:val=\"0\"/>"),
            null when !passage.Spans[^1].Text.EndsWith(':') => Empty,
            _ => KeepNext,
        };

    private static Markup Run(Span span, RowStyle row = RowStyle.Normal, string size = "")
    {
        if (span.IsSymbol)
        {
            var letter = Letter.Of(span.Text);
            var subscript = Run(letter.Subscript ?? "", size + "<w:vertAlign w:val=\"subscript\"/>");
            return Of($"{Run(letter.Name, "<w:i/>" + size)}{subscript}");
        }
        var font =
            span.IsStrong || row == RowStyle.Strong ? "<w:b/>"
            : row == RowStyle.Unused ? "<w:i/><w:color w:val=\"6B747E\"/>"
            : "";
        return Run(span.Text, font + size);
    }

    public static Markup Run(string text, string font) =>
        text == ""
            ? Empty
            : Of(
                $"""
        <w:r><w:rPr>{Raw(font)}</w:rPr>{text.Split('\n').Select((line, index) =>
            Of($"{Raw(index > 0 ? "<w:br/>" : "")}<w:t xml:space=\"preserve\">{line}</w:t>"))}</w:r>
        """
            );

    private Markup Paragraph(string style, Markup runs, Markup properties) =>
        Of($"<w:p><w:pPr><w:pStyle w:val=\"{stationery[style]}\"/>{properties}</w:pPr>{runs}</w:p>\n");

    private Markup Draw(ListBlock list)
    {
        var id = stationery.Lists.Start(list.IsNumbered);
        return Of($"{list.Items.Select(item => Paragraph("ListParagraph", [item], Lists.Item(id)))}");
    }

    private Markup Draw(Heading heading, bool opensPage)
    {
        var list = heading.IsInAppendix ? stationery.Appendices : stationery.Chapters;
        var numbering = heading.Number == "" ? Lists.Item("0") : Lists.Item(list, heading.Depth);
        return Paragraph(
            $"Heading{Math.Min(heading.Level, 3)}",
            Run(heading.Title, ""),
            Of($"{Break(opensPage || heading.OpensAppendix)}{numbering}")
        );
    }

    private Markup Linked(Span cell, RowStyle row, string size)
    {
        var runs = WebAddresses
            .In(cell.Text)
            .Select(piece =>
                piece.Address is null
                    ? Run(cell with { Text = piece.Text }, row, size)
                    : Link(piece.Text, piece.Address, size)
            );
        return Of($"{runs}");
    }

    private Markup Link(string text, Uri address, string size)
    {
        var id = stationery.Part.AddHyperlinkRelationship(new(address.AbsoluteUri), isExternal: true).Id;
        var run = Run(text, $"<w:color w:val=\"1F4E79\"/>{size}<w:u w:val=\"single\"/>");
        return Of($"<w:hyperlink r:id=\"{id}\">{run}</w:hyperlink>");
    }

    private Markup Figure(Markup drawing, string caption) =>
        Of(
            $"{Paragraph("OtsenkaFigure", drawing, Empty)}{Paragraph("OtsenkaFigureCaption", captions.Draw(caption), Empty)}"
        );

    private Markup Draw(Tabulation table)
    {
        var isGrid = table.Header.Count > 0;
        var style =
            !isGrid ? "OtsenkaFact"
            : table.IsDense ? "OtsenkaDense"
            : "OtsenkaCell";
        var fit = TableFit.Of(table, stationery.FaceOf(style), stationery.Width, stationery.Height);
        var widths = fit.Widths;
        var size = fit.Size is { } halves ? $"<w:sz w:val=\"{halves}\"/>" : "";
        var header = isGrid
            ? Row(new([.. table.Header.Select(text => (Span)text)], RowStyle.Strong), HeaderRow)
            : Empty;
        return Of(
            $"""
            {(table.Caption is null ? Empty : Paragraph("Caption", captions.Draw(table.Caption), KeepNext))}
            <w:tbl><w:tblPr><w:tblStyle w:val="{stationery[isGrid ? "OtsenkaGrid" : "OtsenkaFacts"]}"/>
            <w:tblW w:w="{widths.Sum()}" w:type="dxa"/>
            <w:tblLayout w:type="fixed"/></w:tblPr><w:tblGrid>{widths.Select(width =>
                Of($"<w:gridCol w:w=\"{width}\"/>")
            )}</w:tblGrid>
            {header}{table.Rows.Select(Row)}</w:tbl>{Paragraph("OtsenkaGap", Empty, Empty)}
            """
        );

        // A table that fits on a page stays on one, and a longer one never leaves its header behind.
        Markup Row(TableRow row, int index)
        {
            var isHeader = index == HeaderRow;
            var keep = isHeader || (fit.StaysWhole && index < table.Rows.Count - 1) ? KeepNext : Empty;
            var shade = isHeader
                ? Of($"<w:shd w:val=\"clear\" w:color=\"auto\" w:fill=\"F1F4F7\"/><w:vAlign w:val=\"center\"/>")
                : Empty;
            var whole = row.Cells.All(cell => cell.Text.Length < LongCell) ? "<w:cantSplit/>" : "";
            return Of(
                $"<w:tr><w:trPr>{Raw(whole + (isHeader ? "<w:tblHeader/>" : ""))}</w:trPr>{row.Cells.Select(Cell)}</w:tr>"
            );

            Markup Cell(Span cell, int column)
            {
                var alignment =
                    isHeader ? "center"
                    : table.Columns[column].IsNumeric ? "right"
                    : "left";
                var side = Of($"{keep}<w:jc w:val=\"{alignment}\"/>");
                return Of(
                    $"<w:tc><w:tcPr><w:tcW w:w=\"{widths[column]}\" w:type=\"dxa\"/>"
                        + $"{shade}</w:tcPr>{Paragraph(style, Linked(cell, row.Style, size), side)}</w:tc>"
                );
            }
        }
    }
}
