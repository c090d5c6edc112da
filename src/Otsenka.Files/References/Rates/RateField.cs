using System.Globalization;
using System.Xml;
using System.Xml.Linq;
using Otsenka.Tables;
using Otsenka.Wording;

namespace Otsenka.Files.References.Rates;

/// <summary>One part of a rate as a bank's file writes it. What cannot be read is refused with its place.</summary>
internal readonly record struct RateField(string? Written, Place Place)
{
    private const int MostQuoted = 200;
    private static readonly string[] DateFormats =
    [
        "dd.MM.yyyy",
        "dd/MM/yyyy",
        "yyyy-MM-dd",
        "yyyy-MM-ddTHH:mm:ss",
        "yyyy-MM-dd HH:mm:ss",
    ];

    public string Text =>
        string.IsNullOrWhiteSpace(Written)
            ? throw new RefusalException(UserFile.Texts, "rates-missing-field", Place)
            : Written.Trim();

    public string Code => Quotation.IsCode(Text) ? Text.ToUpperInvariant() : throw Unreadable();

    /// <summary>No bank groups its digits, so a comma is always the decimal mark.</summary>
    public double Positive =>
        double.TryParse(Text.Replace(',', '.'), NumberStyles.Float, CultureInfo.InvariantCulture, out var number)
        && number > 0
        && double.IsFinite(number)
            ? number
            : throw Unreadable();

    public DateOnly Date =>
        DateTime.TryParseExact(Text, DateFormats, CultureInfo.InvariantCulture, DateTimeStyles.None, out var time)
        && IsPlausible(DateOnly.FromDateTime(time))
            ? DateOnly.FromDateTime(time)
            : throw Unreadable();

    public static bool IsPlausible(DateOnly date) => date.Year is >= 1990 and < 3000;

    /// <summary>The attribute or the child of this name.</summary>
    public static RateField Of(XElement parent, string key, string file)
    {
        var child = parent.Element(key);
        var written = child is null ? parent.Attribute(key)?.Value : OwnText(child);
        return new(written, PlaceOf(child ?? parent, file) with { Key = key });
    }

    public static Place PlaceOf(XElement element, string file) => new(file, ((IXmlLineInfo)element).LineNumber);

    /// <summary>Refuses the answer of a bank that has words in <paramref name="holder"/> in place of rates.</summary>
    public static void RefuseMessage(XElement? holder, string file)
    {
        if (holder is not null && OwnText(holder) is { Length: > 0 } message)
            throw new RefusalException(UserFile.Texts, "rates-error-answer", new(file), Shortened(message));
    }

    public static XElement Root(string xml, string file)
    {
        try
        {
            using var reader = XmlReader.Create(
                new StringReader(xml),
                new() { DtdProcessing = DtdProcessing.Prohibit }
            );
            return XElement.Load(reader, LoadOptions.SetLineInfo);
        }
        catch (XmlException error)
        {
            throw new RefusalException(UserFile.Texts, "rates-damaged", new(file, Math.Max(1, error.LineNumber)));
        }
    }

    public RefusalException Unreadable() => new(UserFile.Texts, "rates-bad-field", Place, Shortened(Text));

    private static string OwnText(XElement element) =>
        string.Concat(element.Nodes().OfType<XText>().Select(text => text.Value)).Trim();

    private static string Shortened(string text) => text.Length > MostQuoted ? $"{text[..MostQuoted]}…" : text;
}
