using System.IO.Compression;
using System.Text;
using System.Xml;
using Otsenka.Tables;

namespace Otsenka.Files.Tables.Workbooks;

/// <summary>
/// Reads an OpenDocument spreadsheet, packed or flat. A formula gives the value that was saved with it.
/// </summary>
internal static class OdsBook
{
    public static void Read(ZipArchive archive, Workbook book)
    {
        // Only the manifest tells a locked part from a damaged one.
        if (archive.GetEntry("META-INF/manifest.xml") is { } entry)
        {
            using var manifest = XmlPart.Open(entry);
            while (manifest.Next())
            {
                if (manifest.Name == "encryption-data")
                    throw TableFile.Refuse("workbook-locked", book.Name);
            }
        }
        using var xml = XmlPart.Open(archive.GetEntry("content.xml") ?? throw new InvalidDataException());
        Read(xml, book);
    }

    public static void Read(XmlPart xml, Workbook book)
    {
        HashSet<string?> hiddenStyles = [];
        string? style = null;
        var isSpreadsheet = false;
        while (xml.Next())
        {
            switch (xml.Name)
            {
                case "style":
                    style = xml["name"];
                    break;
                case "table-properties" when xml["display"] == "false":
                    hiddenStyles.Add(style);
                    break;
                case "spreadsheet":
                    isSpreadsheet = true;
                    break;
                case "table" when isSpreadsheet:
                    if (book.Next(xml["name"] ?? "", !hiddenStyles.Contains(xml["style-name"])) is { } sheet)
                        ReadRows(xml, sheet, level: 0);
                    else
                        xml.Skip();
                    break;
            }
        }
        if (!isSpreadsheet)
            throw TableFile.Refuse("not-a-table", book.Name);
    }

    private static void ReadRows(XmlPart xml, SheetBuilder sheet, int level)
    {
        for (var depth = xml.Depth; xml.Next(depth); )
        {
            if (xml.Name == "table-row-group")
                ReadRows(xml, sheet, level + 1);
            else if (xml.Name == "table-row")
                ReadRow(xml, sheet, level);
            else if (xml.Name == "shapes")
                xml.Skip();
        }
    }

    private static void ReadRow(XmlPart xml, SheetBuilder sheet, int level)
    {
        var times = Count(xml, "number-rows-repeated");
        long column = 0;
        for (var depth = xml.Depth; xml.Next(depth); )
        {
            var end = column + Count(xml, "number-columns-repeated");
            if (xml.Name == "table-cell")
            {
                var rowSpan = Count(xml, "number-rows-spanned");
                var columnSpan = Count(xml, "number-columns-spanned");
                var cell = ReadCell(xml);
                for (var each = column; each < end && !cell.IsBlank; each++)
                    sheet.Set(each, cell, rowSpan, columnSpan);
            }
            xml.Skip();
            column = end;
        }
        sheet.EndRow(level, times);
    }

    private static int Count(XmlPart xml, string attribute) => Math.Max(1, xml.Integer(attribute) ?? 1);

    private static WorkbookCell ReadCell(XmlPart xml)
    {
        var type = xml["value-type"];
        var currency = xml["currency"];
        var isFormula = xml["formula"] is not null;
        var value = xml[type is "date" or "time" or "boolean" or "string" ? $"{type}-value" : "value"];
        var shown = Paragraphs(xml);
        var number = WorkbookCell.NumberIn(value);
        return type switch
        {
            // An error is saved as an empty text or, by older programs, as the number 0.
            "string" when isFormula && value == "" => WorkbookCell.Empty,
            _ when isFormula && number == 0 && (shown.StartsWith('#') || shown.Contains(':')) => WorkbookCell.Empty,
            "percentage" when number is { } share => WorkbookCell.Of(share * 100, "%"),
            "float" or "currency" when number is { } amount => Amount(amount, shown, currency),
            "date" when value is not null => WorkbookCell.OfDate(value),
            "time" when value is not null => WorkbookCell.Of(XmlConvert.ToTimeSpan(value).TotalHours),
            "boolean" => new(value == "true" ? bool.TrueString : bool.FalseString),
            _ => new(shown == "" ? value ?? "" : shown),
        };
    }

    private static WorkbookCell Amount(double amount, string shown, string? currency)
    {
        currency = string.IsNullOrEmpty(currency) ? null : Currencies.Code(currency);
        return ShownNumber.Read(amount, shown, currency)
            ?? WorkbookCell.Of(amount, currency is null ? "" : $" {currency}");
    }

    // Comments and drawings have paragraphs too.
    private static string Paragraphs(XmlPart xml)
    {
        var text = new StringBuilder();
        for (var depth = xml.Depth; xml.Next(depth); )
        {
            if (xml.Name is "p" or "h" && text.Length <= TableLimits.CellLength)
                text.Append(text.Length > 0 ? "\n" : "").Append(xml.Text(Spacing));
            else
                xml.Skip();
        }
        return text.ToString();
    }

    // Nothing is lost when a long run of spaces is cut short.
    private static string Spacing(XmlPart xml) =>
        xml.Name switch
        {
            "s" => new(' ', Math.Min(Count(xml, "c"), 64)),
            "tab" => "\t",
            "line-break" => "\n",
            _ => "",
        };
}
