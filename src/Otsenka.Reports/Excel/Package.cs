using System.Text.RegularExpressions;
using DocumentFormat.OpenXml;
using DocumentFormat.OpenXml.Packaging;
using Otsenka.Reports.Layout;
using Otsenka.Reports.Office;
using static Otsenka.Reports.Layout.Markup;

namespace Otsenka.Reports.Excel;

/// <summary>Writes sheets as an XLSX file.</summary>
internal static partial class Package
{
    public const string Main = Parts.Schemas + "/spreadsheetml/2006/main";
    private const int LongestText = 32_000,
        TallestRow = 409,
        EmptyRowHeight = 15,
        ChartColumns = 4;

    public static void Write(IReadOnlyList<Sheet> sheets, Stream stream)
    {
        using var package = SpreadsheetDocument.Create(stream, SpreadsheetDocumentType.Workbook);
        var book = package.AddWorkbookPart();
        var styles = new CellStyles();
        foreach (var (index, sheet) in sheets.Index())
        {
            var part = book.AddNewPart<WorksheetPart>($"sheet{index}");
            part.Holding(Draw(sheet, styles));
            if (sheet.Charts.Count > 0)
                AddCharts(sheet, part.AddNewPart<DrawingsPart>("charts"));
        }
        book.AddNewPart<WorkbookStylesPart>("styles").Holding(styles.Draw());
        var names = sheets
            .SelectMany(Cells)
            .Where(placed => placed.Cell.Name is not null)
            .Select(placed => Of($"<definedName name=\"{placed.Cell.Name}\">{placed.At.Absolute}</definedName>"))
            .ToList();
        book.Holding(
            Of(
                $"""
                <workbook xmlns="{Main}" {Parts.Prefixes}><bookViews><workbookView/></bookViews>
                <sheets>
                {sheets.Select(
                    (sheet, index) =>
                        Of($"<sheet name=\"{sheet.Name}\" sheetId=\"{index + 1}\" r:id=\"sheet{index}\"/>")
                )}</sheets>
                {Group("definedNames", names)}<calcPr fullCalcOnLoad="1"/></workbook>
                """
            )
        );
    }

    private static IEnumerable<(Address At, SheetCell Cell)> Cells(Sheet sheet) =>
        Enumerable.Range(0, sheet.Rows.Count).SelectMany(sheet.CellsIn);

    private static Markup Group(string tag, List<Markup> items) =>
        items.Count == 0 ? Empty : Of($"<{tag}>{items}</{tag}>");

    private static Markup Draw(Sheet sheet, CellStyles styles)
    {
        var merged = Cells(sheet)
            .Where(placed => placed.Cell.Span > 1)
            .Select(placed =>
                Of(
                    $"<mergeCell ref=\"{placed.At.Local}:{(placed.At with { Column = placed.At.Column + placed.Cell.Span - 1 }).Local}\"/>"
                )
            );
        var links = Cells(sheet)
            .Where(placed => placed.Cell.Link is not null)
            .Select(placed =>
                Of(
                    $"<hyperlink ref=\"{placed.At.Local}\" location=\"{new Address(placed.Cell.Link!, 0, 0).From(null)}\"/>"
                )
            );
        var rows = Enumerable
            .Range(0, sheet.Rows.Count)
            .Select(row =>
                Of(
                    $"""
                    <row r="{row + 1}" ht="{Height(sheet, row)}" customHeight="1">
                    {sheet.CellsIn(row).Select(placed => Draw(placed.At, placed.Cell, styles))}</row>
                    """
                )
            );
        return Of(
            $"""
            <worksheet xmlns="{Main}" {Parts.Prefixes}><sheetPr><pageSetUpPr fitToPage="1"/></sheetPr>
            <sheetViews><sheetView showGridLines="0" workbookViewId="0"/></sheetViews>
            <cols><col min="1" max="1" width="{Sheet.FirstWidth}" customWidth="1"/>
            <col min="2" max="200" width="{Sheet.OtherWidth}" customWidth="1"/></cols>
            <sheetData>{rows}</sheetData>{Group("mergeCells", [.. merged])}{Group("hyperlinks", [.. links])}
            <pageSetup paperSize="9" orientation="landscape" fitToHeight="0"/>
            {Raw(sheet.Charts.Count > 0 ? "<drawing r:id=\"charts\"/>" : "")}</worksheet>
            """
        );
    }

    // No spreadsheet fits a row to its merged cells, so the height is estimated.
    private static double Height(Sheet sheet, int row)
    {
        var heights = sheet.CellsIn(row).Select(placed => Height(placed.Cell, placed.At.Column));
        return Math.Min(TallestRow, heights.DefaultIfEmpty(EmptyRowHeight).Max());
    }

    // In points. The widths of columns are in letters of 10 points.
    private static double Height(SheetCell cell, int column)
    {
        const double Padding = 3.0;
        const double LineSpacing = 1.3;
        const int IndentLetters = 2;
        var fontSize = CellStyles.SizeOf(cell.Look);
        var width = (column == 0 ? Sheet.FirstWidth : Sheet.OtherWidth) + Sheet.OtherWidth * (cell.Span - 1);
        var letters = (int)(width * 10 / fontSize) - IndentLetters;
        var lines = cell.Text.Split('\n').Sum(paragraph => CountLines(paragraph, letters));
        return Padding + LineSpacing * fontSize * lines;
    }

    private static int CountLines(string text, int width) =>
        Wording.Paragraph.Wrap(text, width).Sum(line => Math.Max(1, (line.Length + width - 1) / width));

    private static Markup Draw(Address at, SheetCell cell, CellStyles styles)
    {
        var style = styles.IndexOf(cell);
        var formula = cell.Formula is null ? Empty : Of($"<f>{cell.Formula}</f>");
        var text = EscapeLike().Replace(string.Concat(cell.Text.EnumerateRunes().Take(LongestText / 2)), "_x005F$0");
        var content = cell switch
        {
            { Number: { } number } => Of($">{formula}<v>{Exact(number)}</v></c>"),
            { Formula: not null } => Of($" t=\"str\">{formula}<v>{text}</v></c>"),
            { Text: "" } => Of($"/>"),
            { Look: Look.Symbol } when Letter.Of(text) is { Subscript: { } subscript } letter => Of(
                $"""
                 t="inlineStr"><is><r><t>{letter.Name}</t></r><r><rPr><vertAlign val="subscript"/></rPr><t>{subscript}</t></r></is></c>
                """
            ),
            _ => Of($" t=\"inlineStr\"><is><t xml:space=\"preserve\">{text}</t></is></c>"),
        };
        var covered = Enumerable
            .Range(at.Column + 1, cell.Span - 1)
            .Select(column => Of($"<c r=\"{(at with { Column = column }).Local}\" s=\"{style}\"/>"));
        return Of($"<c r=\"{at.Local}\" s=\"{style}\"{content}{covered}");
    }

    private static void AddCharts(Sheet sheet, DrawingsPart part)
    {
        foreach (var (index, placed) in sheet.Charts.Index())
            part.AddNewPart<ChartPart>($"chart{index}").Holding(placed.Chart.Draw());
        part.Holding(
            Of(
                $"""
            <wsDr xmlns="{Parts.Schemas}/drawingml/2006/spreadsheetDrawing" {Parts.Prefixes}>{sheet.Charts.Select((placed, index) => Of($"""
                <twoCellAnchor><from>{Corner(0, placed.Top)}</from><to>{Corner(ChartColumns, placed.Bottom)}</to><graphicFrame>
                <nvGraphicFramePr><cNvPr id="{index + 2}" name="Chart {index + 1}"/><cNvGraphicFramePr/></nvGraphicFramePr>
                <xfrm><a:off x="0" y="0"/><a:ext cx="0" cy="0"/></xfrm>
                {Parts.Graphic($"chart{index}")}</graphicFrame><clientData/></twoCellAnchor>
                """))}</wsDr>
            """
            )
        );

        static Markup Corner(int column, int row) =>
            Of($"<col>{column}</col><colOff>0</colOff><row>{row}</row><rowOff>0</rowOff>");
    }

    // Excel reads _x0041_ as the letter A.
    [GeneratedRegex("_(?=x[0-9A-Fa-f]{4}_)")]
    private static partial Regex EscapeLike();
}
