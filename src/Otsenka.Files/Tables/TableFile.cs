using Otsenka.Files.Curves;
using Otsenka.Files.References.Rates;
using Otsenka.Tables;
using Otsenka.Wording;

namespace Otsenka.Files.Tables;

/// <summary>
/// Gives any file that holds a table to the reader of its kind: saved curves, a bank's rates, or rows of cells.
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
            return CurveFile.ReadTable(stream, name)
                ?? RateFile.ReadTable(stream, name, options)
                ?? SheetFile.ReadTable(stream, name, options);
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
        return stream.CanSeek && SheetFile.HasSheets(stream, path);
    }

    internal static RefusalException Refuse(string code, string name, params object?[] arguments) =>
        new(UserFile.Texts, code, new(name), arguments);

    internal static void RefuseLarge(double bytes, string name)
    {
        if (bytes > TableLimits.Bytes)
            throw Refuse("table-too-large", name, TableLimits.Bytes >> 30);
    }

    // A pipe cannot be read twice, as telling the encoding needs.
    private static MemoryStream Buffered(Stream stream, string name)
    {
        var copy = new MemoryStream();
        var buffer = new byte[1 << 16];
        while (stream.Read(buffer) is > 0 and var length)
        {
            RefuseLarge(copy.Length + length, name);
            copy.Write(buffer, 0, length);
        }
        return copy;
    }
}
