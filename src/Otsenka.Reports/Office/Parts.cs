using System.Xml.Linq;
using DocumentFormat.OpenXml.Packaging;
using Otsenka.Reports.Layout;
using static Otsenka.Reports.Layout.Markup;

namespace Otsenka.Reports.Office;

/// <summary>
/// The parts of an Open XML package. The SDK keeps the package in order; what a part holds is written as markup.
/// </summary>
internal static class Parts
{
    public const string Schemas = "http://schemas.openxmlformats.org";

    /// <summary>The prefixes that drawings need.</summary>
    public static Markup Prefixes { get; } =
        Of(
            $"""
            xmlns:r="{Schemas}/officeDocument/2006/relationships"
             xmlns:a="{Schemas}/drawingml/2006/main" xmlns:c="{Schemas}/drawingml/2006/chart"
            """
        );

    public static T Holding<T>(this T part, Markup xml)
        where T : OpenXmlPart
    {
        using var stream = part.GetStream(FileMode.Create);
        Of($"<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"yes\"?>\n{xml}").WriteTo(stream);
        return part;
    }

    public static void Holding(this OpenXmlPart part, XElement xml) =>
        part.Holding(Raw(xml.ToString(SaveOptions.DisableFormatting)));

    public static XElement Read(this OpenXmlPart part)
    {
        using var stream = part.GetStream(FileMode.Open, FileAccess.Read);
        using var reader = System.Xml.XmlReader.Create(stream, new() { MaxCharactersInDocument = 1 << 28 });
        return XElement.Load(reader, LoadOptions.PreserveWhitespace);
    }

    /// <summary>The frame's content that points at a chart's part.</summary>
    public static Markup Graphic(string chartId) =>
        Of(
            $"""
            <a:graphic><a:graphicData uri="{Schemas}/drawingml/2006/chart"><c:chart r:id="{chartId}"/></a:graphicData></a:graphic>
            """
        );
}
