using System.Xml.Linq;
using static Otsenka.Reports.Verification.PrintedInOffice;

namespace Otsenka.Reports.Verification;

/// <summary>How the runs of a DOCX look, by their own properties and by those of their styles.</summary>
internal sealed class WordLooks(XElement? styles)
{
    public static readonly XNamespace W = Office.Parts.Schemas + "/wordprocessingml/2006/main";
    private const int LongestChain = 30;

    // Letters are lost beyond these: their width in per cent, their spacing in twentieths of a point, and their
    // shift from the line in halves of a point.
    private const int NarrowestLetters = 40;
    private const int TightestSpacing = -40;
    private const int FurthestShift = 60;
    private readonly ILookup<string?, XElement> byId = (styles?.Elements(W + "style") ?? []).ToLookup(style =>
        Value(style, "styleId")
    );
    private readonly XElement? defaults = styles?.Descendants(W + "rPrDefault").FirstOrDefault();
    private readonly string? usual = Value(
        styles
            ?.Elements(W + "style")
            .FirstOrDefault(style => Value(style, "type") == "paragraph" && Value(style, "default") is "1" or "true"),
        "styleId"
    );

    public static string? Value(XElement? element, string attribute = "val") =>
        element?.Attribute(W + attribute)?.Value;

    /// <summary>A style keeps its name from program to program, but not its id.</summary>
    public string StyleName(XElement paragraph) =>
        Value(StylesOf(paragraph).FirstOrDefault()?.Element(W + "name")) ?? "";

    public XElement? Property(XElement paragraph, string name) =>
        StylesOf(paragraph).Prepend(paragraph).Elements(W + "pPr").Elements(W + name).FirstOrDefault();

    /// <summary>True for a run that is hidden, struck out, too small or too pale to read, or off the page.</summary>
    public bool Conceals(XElement run, XElement paragraph)
    {
        var table = paragraph.Ancestors(W + "tbl").FirstOrDefault()?.Element(W + "tblPr");
        XElement?[] owners =
        [
            run,
            .. Chain(Value(run.Element(W + "rPr")?.Element(W + "rStyle"))),
            .. StylesOf(paragraph),
            .. Chain(Value(table?.Element(W + "tblStyle"))),
            defaults,
        ];
        var properties = owners.OfType<XElement>().Elements(W + "rPr").Elements().ToLookup(set => set.Name.LocalName);
        var cell = paragraph.Ancestors(W + "tc").FirstOrDefault();
        XElement?[] shades =
        [
            Find("shd"),
            Property(paragraph, "shd"),
            cell?.Element(W + "tcPr")?.Element(W + "shd"),
            table?.Element(W + "shd"),
        ];
        var paper = Value(Find("highlight")) switch
        {
            "black" => "000000",
            "darkBlue" => "000080",
            "white" => "FFFFFF",
            _ => shades
                .Select(shade => Value(shade, Value(shade) == "solid" ? "color" : "fill"))
                .FirstOrDefault(fill => fill is not (null or "auto")),
        };
        var ink =
            Value(Find("color"), "themeColor") is "background1" or "light1"
            && Value(Find("color"), "themeShade") is null
                ? "FFFFFF"
                : Value(Find("color"));
        return IsOn("vanish")
            || IsOn("strike")
            || IsOn("dstrike")
            || Number(Value(Find("sz"))) < 2 * SmallestPrint
            || Number(Value(Find("w"))) < NarrowestLetters
            || Number(Value(Find("spacing"))) < TightestSpacing
            || Math.Abs(Number(Value(Find("position"))) ?? 0) > FurthestShift
            || Find("textFill")?.Elements().Any(fill => fill.Name.LocalName == "noFill") == true
            || Blends(ink, paper)
            || IsSqueezed(paragraph, cell?.Parent?.Element(W + "trPr"));

        XElement? Find(string name) => properties[name].FirstOrDefault();

        bool IsOn(string name) => Find(name) is { } flag && Value(flag) is not ("0" or "false" or "off");
    }

    // Lengths are in twentieths of a point.
    private bool IsSqueezed(XElement paragraph, XElement? row)
    {
        var spacing = Property(paragraph, "spacing");
        var height = row?.Element(W + "trHeight");
        var indents = Property(paragraph, "ind")?.Attributes() ?? [];
        return (Value(spacing, "lineRule") == "exact" && Number(Value(spacing, "line")) < 20 * SmallestPrint)
            || (Value(height, "hRule") == "exact" && Number(Value(height)) < 20 * SmallestPrint)
            || indents.Any(indent => Number(indent.Value) is < -3000 or > 12_000);
    }

    private IEnumerable<XElement> StylesOf(XElement paragraph) =>
        Chain(Value(paragraph.Element(W + "pPr")?.Element(W + "pStyle")) ?? usual);

    private IEnumerable<XElement> Chain(string? id)
    {
        for (var count = 0; id is not null && byId[id].LastOrDefault() is { } style; count++)
        {
            yield return count < LongestChain ? style : throw new InvalidDataException();
            id = Value(style.Element(W + "basedOn"));
        }
    }
}
