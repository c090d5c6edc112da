using Otsenka.Files.References.Classifiers;
using Otsenka.Files.References.Indices;
using Otsenka.Files.References.Pages;
using Otsenka.Files.References.Rates;
using Otsenka.Files.Tables.Workbooks;
using Otsenka.Tables;
using Otsenka.Tables.Reading;

namespace Otsenka.Files.Tables;

/// <summary>Reads a table from rows of cells: a workbook, a page or delimited text. The content tells which.</summary>
internal static class SheetFile
{
    public static Table ReadTable(Stream stream, string name, TableOptions options)
    {
        TableFile.RefuseLarge(stream.Length, name);
        if (ReadLayout(stream, name, options) is not { Rows.Length: > 0 } layout)
            throw TableFile.Refuse("table-empty", name);
        return RateSheet.Build(layout, options);
    }

    public static bool HasSheets(Stream stream, string name) =>
        IsBinaryWorkbook(stream) || MarkupBook.Of(stream, name, null) is not null;

    public static bool IsZip(Stream stream) => FirstBytes(stream) is [0x50, 0x4B, 3, 4, ..];

    private static Layout? ReadLayout(Stream stream, string name, TableOptions options)
    {
        if (IsBinaryWorkbook(stream))
            return WorkbookReader.Read(stream, name, options.Sheet, holdsIndices: options.HoldsIndices);
        if (FirstBytes(stream).AsSpan().StartsWith("%PDF"u8))
            throw TableFile.Refuse("not-a-table", name);
        if (OkofFile.Read(stream, name, options.Encoding) is { } classifier)
            return classifier.ToLayout(name);
        if (PageSource.Of(stream, name, options.Encoding) is { } page)
            return PageTable.Read(page, name, options.Sheet);
        if (MarkupBook.Of(stream, name, options.Encoding) is { } markup)
            return WorkbookReader.Read(stream, name, options.Sheet, markup, options.HoldsIndices);

        var sheet = DelimitedText.Read(stream, name, options.Encoding);
        if (sheet.Count == 0)
            return null;
        return IndexSheets.Read([sheet], options.HoldsIndices) ?? Layout.Of(sheet);
    }

    private static bool IsBinaryWorkbook(Stream stream)
    {
        var start = FirstBytes(stream);
        var isCompoundFile = start is [0xD0, 0xCF, 0x11, 0xE0, ..];

        // Before Excel 5, a file opened with its first record and had no container.
        var isBareBiff = start is [9, 0 or 2 or 4 or 8, _, 0, 0 or 2, ..];
        return isCompoundFile || isBareBiff || IsZip(stream);
    }

    private static byte[] FirstBytes(Stream stream)
    {
        var start = new byte[8];
        stream.Position = 0;
        stream.ReadAtLeast(start, start.Length, throwOnEndOfStream: false);
        stream.Position = 0;
        return start;
    }
}
