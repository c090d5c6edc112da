using System.Xml.Linq;
using static Otsenka.Reports.Word.WordXml;

namespace Otsenka.Reports.Word;

/// <summary>The print of a style.</summary>
/// <param name="Size">In halves of a point.</param>
/// <param name="Breadth">How much wider its words can be than in Times New Roman.</param>
internal sealed record Typeface(int Size, double Breadth)
{
    /// <summary>The width of a digit, in twentieths of a point.</summary>
    public double Digit => Size * 5 * Breadth;

    /// <summary>The height of a line, in twentieths of a point.</summary>
    public double Line => Size * 12;

    public static Typeface Of(string style, XElement styles, XElement? theme)
    {
        List<XElement> formats =
        [
            .. Lineage(styles, style).Concat(styles.Descendants(W + "rPrDefault")).Elements(W + "rPr"),
        ];
        var size = formats.Select(format => format.Val("sz")).FirstOrDefault(stated => stated is not null);
        var breadth = formats
            .Elements(W + "rFonts")
            .SelectMany(fonts => new[] { NameIn(fonts, "hAnsi", theme), NameIn(fonts, "ascii", theme) })
            .OfType<string>()
            .Select(BreadthOf)
            .FirstOrDefault(1);
        return new(int.TryParse(size, out var halves) && halves > 0 ? halves : 20, breadth);
    }

    private static string? NameIn(XElement fonts, string script, XElement? theme)
    {
        if (fonts.Get(script + "Theme") is not { } role || theme is null)
            return fonts.Get(script);
        var name = role.StartsWith("major", StringComparison.Ordinal) ? "majorFont" : "minorFont";
        return theme.Descendants(theme.Name.Namespace + name).Elements().Attributes("typeface").FirstOrDefault()?.Value;
    }

    // An unknown font is taken for a wide one: spare room does less harm than a broken amount.
    private static double BreadthOf(string font) =>
        font.ToLowerInvariant() switch
        {
            "times new roman" or "liberation serif" or "pt astra serif" or "arial narrow" => 1,
            "calibri" or "carlito" => 1.08,
            "arial" or "liberation sans" or "helvetica" or "cambria" or "aptos" => 1.18,
            "verdana" or "courier new" or "dejavu sans" or "dejavu serif" => 1.42,
            _ => 1.3,
        };
}
