using Otsenka.Tables;

namespace Otsenka.Files.Tables.Workbooks;

/// <summary>Reads an XML spreadsheet of Excel 2003, which has no outline levels.</summary>
internal sealed class Xml2003Book(XmlPart xml)
{
    private readonly Dictionary<string, NumberFormat> formats = [];

    public void Read(Workbook book, HashSet<string> hidden)
    {
        while (xml.Next())
        {
            if (xml.Name == "Style")
            {
                ReadStyle();
            }
            else if (xml.Name == "Worksheet")
            {
                var name = NameOf(xml);
                if (book.Next(name, isVisible: !hidden.Contains(name)) is { } sheet)
                    ReadSheet(sheet);
            }
        }
    }

    /// <summary>The names of the hidden sheets, each of which says so only after its rows.</summary>
    public static HashSet<string> Hidden(XmlPart xml)
    {
        HashSet<string> hidden = [];
        var name = "";
        while (xml.Next())
        {
            if (xml.Name == "Worksheet")
                name = NameOf(xml);
            else if (xml.Name == "Visible" && xml.Text() is "SheetHidden" or "SheetVeryHidden")
                hidden.Add(name);
        }
        return hidden;
    }

    private static string NameOf(XmlPart sheet) => sheet["Name"] ?? "";

    private void ReadStyle()
    {
        var id = xml["ID"] ?? "";
        formats[id] = Styled("Parent") ?? NumberFormat.General;
        for (var depth = xml.Depth; xml.Next(depth); )
        {
            if (xml.Name != "NumberFormat")
                continue;
            formats[id] = xml["Format"] switch
            {
                null
                or "General Number"
                or "Standard"
                or "Fixed"
                or "Scientific"
                or "Currency"
                or "Yes/No"
                or "True/False"
                or "On/Off" => NumberFormat.General,
                "Percent" => NumberFormat.Of("0%"),
                "Euro Currency" => NumberFormat.Of("0 €"),
                var code => NumberFormat.Of(code),
            };
        }
    }

    private NumberFormat? Styled(string attribute = "StyleID") =>
        xml[attribute] is { } id ? formats.GetValueOrDefault(id) : null;

    private void ReadSheet(SheetBuilder sheet)
    {
        // A cell with no style has its row's, or else its column's.
        List<NumberFormat?> columns = [];
        for (var depth = xml.Depth; xml.Next(depth); )
        {
            if (xml.Name == "Column")
                ReadColumn(columns);
            else if (xml.Name == "Row")
                ReadRow(sheet, columns);
            else if (xml.Name != "Table")
                xml.Skip();
        }
    }

    private void ReadColumn(List<NumberFormat?> columns)
    {
        var first = xml.Integer("Index") - 1 ?? columns.Count;
        var last = Math.Min((long)first + (xml.Integer("Span") ?? 0), TableLimits.Columns);
        while (columns.Count <= last)
            columns.Add(columns.Count < first ? null : Styled());
    }

    private void ReadRow(SheetBuilder sheet, List<NumberFormat?> columns)
    {
        sheet.SkipTo(xml.Integer("Index") ?? sheet.Line);
        var emptyAfter = Math.Max(0, xml.Integer("Span") ?? 0);
        var ofRow = Styled();
        var column = 0;
        for (var depth = xml.Depth; xml.Next(depth); )
        {
            if (xml.Name != "Cell")
                continue;
            column = xml.Integer("Index") - 1 ?? column;
            var across = Math.Max(0, xml.Integer("MergeAcross") ?? 0);
            var down = Math.Max(0, xml.Integer("MergeDown") ?? 0);
            var format = Styled() ?? ofRow ?? columns.ElementAtOrDefault(column) ?? NumberFormat.General;
            sheet.Set(column, ReadCell(format), down + 1L, across + 1L);
            column = checked(column + across + 1);
        }
        sheet.EndRow();
        sheet.SkipTo(sheet.Line + emptyAfter);
    }

    private WorkbookCell ReadCell(NumberFormat format)
    {
        var cell = WorkbookCell.Empty;
        for (var depth = xml.Depth; xml.Next(depth); )
        {
            // A comment has data of its own.
            if (xml.Name != "Data" || xml.Depth != depth + 1)
                continue;
            var type = xml["Type"];
            var text = xml.Text();
            cell = type switch
            {
                "Number" when WorkbookCell.NumberIn(text) is { } number => format.Apply(number),
                "DateTime" => WorkbookCell.OfDate(text),
                "Boolean" => new(text is "1" ? bool.TrueString : bool.FalseString),
                "Error" => WorkbookCell.Empty,
                _ => new(text),
            };
        }
        return cell;
    }
}
