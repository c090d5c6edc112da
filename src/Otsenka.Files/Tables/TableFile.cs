using Otsenka.Files.Curves;
using Otsenka.Files.References.Classifiers;
using Otsenka.Files.References.Indices;
using Otsenka.Files.References.Pages;
using Otsenka.Files.References.Rates;
using Otsenka.Files.Tables.Workbooks;
using Otsenka.Tables;
using Otsenka.Tables.Reading;
using Otsenka.Wording;

namespace Otsenka.Files.Tables;

/// <summary>
/// The one reader of tables, for every command. The content tells the format; only saved curves are known by name.
/// </summary>
public static class TableFile
{
    /// <summary>Reads the table in a file.</summary>
    public static Table Read(string path, TableOptions? options = null)
    {
        using var stream = UserFile.Open(path);
        return Read(stream, path, options);
    }

    /// <summary>
    /// Reads a table from the start of a stream, and leaves it open; messages call it <paramref name="name"/>.
    /// </summary>
    public static Table Read(Stream stream, string name, TableOptions? options)
    {
        options ??= new();
        try
        {
            stream = stream.CanSeek ? stream : Buffered(stream, name);
            if (CurveFile.IsNamed(name))
                return CurveFile.Read(stream, name);
            if (RateFile.ReadTable(stream, name, options) is { } rates)
                return rates;
            var layout = Open(stream, name, options);
            return layout?.Rows.Length > 0 ? RateSheet.Build(layout, options) : throw Refuse("table-empty", name);
        }
        catch (IOException)
        {
            throw Refuse("file-unreadable", name);
        }
    }

    /// <summary>Whether a file has sheets, as its first bytes tell.</summary>
    public static bool IsWorkbook(string path)
    {
        using var stream = UserFile.Open(path);
        return stream.CanSeek && (IsBinaryWorkbook(stream) || Markup.Of(stream, path, null) is not null);
    }

    internal static bool IsArchive(Stream stream) => Start(stream) is [0x50, 0x4B, 3, 4, ..];

    internal static RefusalException Refuse(string code, string name, params object?[] arguments) =>
        new(UserFile.Texts, code, new(name), arguments);

    internal static void RefuseLarge(double bytes, string name)
    {
        if (bytes > TableLimits.Bytes)
            throw Refuse("table-too-large", name, TableLimits.Bytes >> 30);
    }

    private static Layout? Open(Stream stream, string name, TableOptions options)
    {
        RefuseLarge(stream.Length, name);
        if (IsBinaryWorkbook(stream))
            return WorkbookReader.Read(stream, name, options.Sheet, holdsIndices: options.HoldsIndices);
        if (Start(stream).AsSpan().StartsWith("%PDF"u8))
            throw Refuse("not-a-table", name);
        if (OkofFile.Read(stream, name, options.Encoding) is { } classifier)
            return classifier.ToLayout(name);
        if (PageSource.Of(stream, name, options.Encoding) is { } page)
            return PageTable.Read(page, name, options.Sheet);
        if (Markup.Of(stream, name, options.Encoding) is { } markup)
            return WorkbookReader.Read(stream, name, options.Sheet, markup, options.HoldsIndices);
        return DelimitedText.Read(stream, name, options.Encoding) is { Count: > 0 } sheet
            ? IndexSheets.Read([sheet], options.HoldsIndices) ?? Layout.Of(sheet)
            : null;
    }

    private static byte[] Start(Stream stream)
    {
        var start = new byte[8];
        stream.Position = 0;
        stream.ReadAtLeast(start, start.Length, throwOnEndOfStream: false);
        stream.Position = 0;
        return start;
    }

    private static bool IsBinaryWorkbook(Stream stream) =>
        IsArchive(stream) || Start(stream) is [0xD0, 0xCF, 0x11, 0xE0, ..] or [9, 0 or 2 or 4 or 8, _, 0, 0 or 2, ..];

    // A pipe cannot be read twice, as telling the encoding needs.
    private static MemoryStream Buffered(Stream stream, string name)
    {
        var (copy, buffer) = (new MemoryStream(), new byte[1 << 16]);
        while (stream.Read(buffer) is > 0 and var length)
        {
            RefuseLarge(copy.Length + length, name);
            copy.Write(buffer, 0, length);
        }
        return copy;
    }
}
