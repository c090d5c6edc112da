using Otsenka.Figures;
using Otsenka.Reports.Layout;
using static Otsenka.Reports.Layout.Markup;

namespace Otsenka.Reports.Word;

/// <summary>Blocks as the paragraphs and tables of a Word document.</summary>
internal sealed class WordBlocks(Stationery stationery, Drawings drawings)
{
    private const int MostRowsKeptTogether = 10;
    private int bookmarks;

    private static Markup KeepNext => Of($"<w:keepNext/>");

    public Markup Draw(Block block, bool opensPage = false) =>
        block switch
        {
            Heading heading => Draw(heading, opensPage),
            Outline outline => Of(
                $"{Paragraph("TOCHeading", [outline.Title])}{outline.Headings.Select((heading, index) =>
            Entry(heading, index == 0, index == outline.Headings.Count - 1))}"
            ),
            Passage passage => Paragraph(
                passage.Voice == Voice.Body ? "BodyText" : $"Otsenka{passage.Voice}",
                passage.Spans,
                passage.Spans[^1].Text.EndsWith(':') ? KeepNext : Empty
            ),
            Listing list when stationery.NewList(list.IsNumbered) is var id => Of(
                $"{list.Items.Select(item => Paragraph("ListParagraph", [item], Numbering(id)))}"
            ),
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

    private static Markup Numbering(int list) =>
        Of($"<w:numPr><w:ilvl w:val=\"0\"/><w:numId w:val=\"{list}\"/></w:numPr>");

    private static Markup Run(Span span, RowStyle row = RowStyle.Normal) =>
        span switch
        {
            { IsSymbol: true } when Letter.Of(span.Text) is var letter => Of(
                $"{Run(letter.Name, "<w:i/>")}{Run(letter.Subscript ?? "", "<w:vertAlign w:val=\"subscript\"/>")}"
            ),
            _ => Run(
                span.Text,
                span.IsStrong || row == RowStyle.Strong ? "<w:b/>"
                    : row == RowStyle.Unused ? "<w:i/><w:color w:val=\"6B747E\"/>"
                    : ""
            ),
        };

    private static Markup Run(string text, string font) =>
        text == ""
            ? Empty
            : Of(
                $"""
        <w:r><w:rPr>{Raw(font)}</w:rPr>{text.Split('\n').Select((line, index) =>
            Of($"{Raw(index > 0 ? "<w:br/>" : "")}<w:t xml:space=\"preserve\">{line}</w:t>"))}</w:r>
        """
            );

    private static Markup Mark(string kind) => Of($"<w:r><w:fldChar w:fldCharType=\"{kind}\"/></w:r>");

    private static Markup Field(string code) =>
        Of($"{Mark("begin")}<w:r><w:instrText xml:space=\"preserve\"> {code} </w:instrText></w:r>{Mark("separate")}");

    // LibreOffice fills in page references by itself, but not inside a contents field. So only Word is shown that
    // field.
    private static Markup ForWord(Markup runs) =>
        Of(
            $"""
            <mc:AlternateContent xmlns:mc="{Office.Parts.Schemas}/markup-compatibility/2006"
             xmlns:w15="http://schemas.microsoft.com/office/word/2012/wordml">
            <mc:Choice Requires="w15">{runs}</mc:Choice><mc:Fallback/></mc:AlternateContent>
            """
        );

    private Markup Paragraph(string style, Markup runs, Markup properties) =>
        Of($"<w:p><w:pPr><w:pStyle w:val=\"{stationery[style]}\"/>{properties}</w:pPr>{runs}</w:p>\n");

    // The heading has its number already, so a firm's style must not add another.
    private Markup Draw(Heading heading, bool opensPage) =>
        Paragraph(
            $"Heading{Math.Min(heading.Level, 3)}",
            Of(
                $"<w:bookmarkStart w:id=\"{++bookmarks + 100_000}\" w:name=\"{heading.Anchor}\"/>"
                    + $"{Run(heading.Text, "")}<w:bookmarkEnd w:id=\"{bookmarks + 100_000}\"/>"
            ),
            Of($"{Raw(opensPage ? "<w:pageBreakBefore/>" : "")}{Numbering(0)}")
        );

    private Markup Entry(Heading heading, bool isFirst, bool isLast) =>
        Paragraph(
            $"TOC{Math.Min(heading.Level, 3)}",
            Of(
                $"""
                {(isFirst ? ForWord(Field("TOC \\o \"1-3\" \\h \\z")) : Empty)}<w:hyperlink w:anchor="{heading.Anchor}">
                {Run(heading.Text, "")}<w:r><w:tab/></w:r>
                {Field($"PAGEREF {heading.Anchor} \\h")}{Run(" ", "")}{Mark("end")}</w:hyperlink>{(
                    isLast ? ForWord(Mark("end")) : Empty
                )}
                """
            ),
            Of($"<w:tabs><w:tab w:val=\"right\" w:leader=\"dot\" w:pos=\"{stationery.Width}\"/></w:tabs>")
        );

    private Markup Figure(Markup drawing, string caption) =>
        Of($"{Paragraph("OtsenkaFigure", drawing, Empty)}{Paragraph("OtsenkaFigureCaption", [caption])}");

    private Markup Draw(Tabulation table)
    {
        var (isGrid, widths) = (
            table.Header.Count > 0,
            table.Columns.Select(column => (int)(column.Share * stationery.Width)).ToArray()
        );
        var style =
            !isGrid ? "OtsenkaFact"
            : table.IsDense ? "OtsenkaDense"
            : "OtsenkaCell";
        var header = isGrid ? Row(new([.. table.Header.Select(text => (Span)text)], RowStyle.Strong), -1) : Empty;
        return Of(
            $"""
            {(table.Caption is null ? Empty : Paragraph("Caption", [table.Caption], KeepNext))}
            <w:tbl><w:tblPr><w:tblStyle w:val="{stationery[isGrid ? "OtsenkaGrid" : "OtsenkaFacts"]}"/>
            <w:tblW w:w="{widths.Sum()}" w:type="dxa"/>
            <w:tblLayout w:type="fixed"/></w:tblPr><w:tblGrid>{widths.Select(width =>
                Of($"<w:gridCol w:w=\"{width}\"/>")
            )}</w:tblGrid>
            {header}{table.Rows.Select(Row)}</w:tbl>{Paragraph("OtsenkaGap", Empty, Empty)}
            """
        );

        // A short table stays on one page, and a long one never leaves its header behind.
        Markup Row(TableRow row, int index)
        {
            var keep =
                index < 0 || (isGrid && table.Rows.Count <= MostRowsKeptTogether && index < table.Rows.Count - 1)
                    ? KeepNext
                    : Empty;
            var shade =
                index < 0
                    ? Of($"<w:shd w:val=\"clear\" w:color=\"auto\" w:fill=\"F1F4F7\"/><w:vAlign w:val=\"center\"/>")
                    : Empty;
            var whole = row.Cells.All(cell => cell.Text.Length < 600) ? "<w:cantSplit/>" : "";
            return Of(
                $"<w:tr><w:trPr>{Raw(whole + (index < 0 ? "<w:tblHeader/>" : ""))}</w:trPr>{row.Cells.Select(Cell)}</w:tr>"
            );

            Markup Cell(Span cell, int column)
            {
                var side = Of(
                    $"{keep}<w:jc w:val=\"{(index < 0 ? "center" : table.Columns[column].IsNumeric ? "right" : "left")}\"/>"
                );
                return Of(
                    $"<w:tc><w:tcPr><w:tcW w:w=\"{widths[column]}\" w:type=\"dxa\"/>"
                        + $"{shade}</w:tcPr>{Paragraph(style, Run(cell, row.Style), side)}</w:tc>"
                );
            }
        }
    }
}
