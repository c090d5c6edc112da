using System.Globalization;
using System.IO.Compression;
using System.Text;
using System.Xml;
using Otsenka.Tables;

namespace Otsenka.Files.Tables.Workbooks;

/// <summary>
/// Streams the XML of a workbook, with no DTD and in bounded memory. Names are taken without their namespace, which
/// differs between Transitional and Strict files.
/// </summary>
internal sealed class XmlPart(XmlReader reader) : IDisposable
{
    private const int MostDepth = 200;
    private static readonly XmlReaderSettings Settings = new()
    {
        DtdProcessing = DtdProcessing.Prohibit,
        XmlResolver = null,
        IgnoreComments = true,
        IgnoreProcessingInstructions = true,
        CheckCharacters = false,
        CloseInput = true,
    };
    private readonly char[] chunk = new char[4096];
    private readonly StringBuilder text = new();

    public string Name => reader.LocalName;

    public int Depth => reader.Depth;

    public int Line => ((IXmlLineInfo)reader).LineNumber;

    public static XmlPart Open(ZipArchiveEntry entry) => new(XmlReader.Create(entry.Open(), Settings));

    public static XmlPart Open(TextReader text) => new(XmlReader.Create(text, Settings));

    /// <summary>An attribute of the element, with any prefix.</summary>
    public string? this[string name]
    {
        get
        {
            string? value = null;
            while (value is null && reader.MoveToNextAttribute())
                value = reader.LocalName == name && reader.Prefix != "xmlns" ? reader.Value : null;
            reader.MoveToElement();
            return value;
        }
    }

    public int? Integer(string name) =>
        this[name] is { Length: > 0 } value ? int.Parse(value, CultureInfo.InvariantCulture) : null;

    /// <summary>
    /// Moves to the next element inside the one at <paramref name="depth"/>, at any level; by default, in the whole
    /// part.
    /// </summary>
    public bool Next(int depth = -1)
    {
        while (Read(depth))
        {
            if (reader.NodeType == XmlNodeType.Element)
                return true;
        }
        return false;
    }

    /// <summary>Passes over all that the element holds.</summary>
    public void Skip()
    {
        var depth = Depth;
        while (Read(depth)) { }
    }

    /// <summary>
    /// The text in the element, cut just beyond the limit of a cell. <paramref name="inner"/> gives the text that an
    /// inner element stands for, and may skip it.
    /// </summary>
    public string Text(Func<XmlPart, string>? inner = null)
    {
        text.Clear();
        var depth = Depth;
        while (Read(depth))
        {
            if (reader.NodeType == XmlNodeType.Element)
            {
                Append(inner?.Invoke(this));
            }
            else if (reader.HasValue)
            {
                while (reader.ReadValueChunk(chunk, 0, chunk.Length) is > 0 and var length)
                    Append(chunk.AsSpan(0, length));
            }
        }
        return text.ToString();
    }

    public void Dispose() => reader.Dispose();

    private void Append(ReadOnlySpan<char> more)
    {
        if (text.Length <= TableLimits.CellLength)
            text.Append(more);
    }

    private bool Read(int depth)
    {
        var isOver = reader.Depth == depth && (reader.IsEmptyElement || reader.NodeType == XmlNodeType.EndElement);
        if (isOver || !reader.Read())
            return false;
        return reader.Depth > MostDepth ? throw new InvalidDataException() : reader.Depth > depth;
    }
}
