using System.IO.Packaging;
using System.Xml.Linq;
using Otsenka.Reports.Layout;
using static Otsenka.Reports.Layout.Markup;

namespace Otsenka.Reports.Office;

/// <summary>
/// Puts the attachment into a DOCX or an XLSX as custom XML, which office programs keep when they save.
/// </summary>
internal static class CustomXml
{
    private const string Relationships = Parts.Schemas + "/officeDocument/2006/relationships";

    public static XName Name { get; } = XName.Get("case", "urn:otsenka:case");

    // LibreOffice keeps such parts only under these very names, and the SDK would choose others.
    public static void Attach(Stream file, byte[] attachment)
    {
        using var package = Package.Open(file, FileMode.Open, FileAccess.ReadWrite);
        var target = package.GetRelationshipsByType($"{Relationships}/officeDocument").Single().TargetUri;
        var main = package.GetPart(PackUriHelper.ResolvePartUri(new("/", UriKind.Relative), target));
        var number = 1;
        while (package.PartExists(UriOf($"item{number}")) || package.PartExists(UriOf($"itemProps{number}")))
            number++;
        var item = Add(
            main,
            $"item{number}",
            "application/xml",
            "customXml",
            Of($"<case xmlns=\"{Name.NamespaceName}\">{Convert.ToBase64String(attachment)}</case>")
        );
        Add(
            item,
            $"itemProps{number}",
            "application/vnd.openxmlformats-officedocument.customXmlProperties+xml",
            "customXmlProps",
            Of(
                $$"""
                <ds:datastoreItem ds:itemID="{6F1B0C52-7A0E-4C55-9B59-0D7E5E4A11C3}"
                 xmlns:ds="{{Parts.Schemas}}/officeDocument/2006/customXml"/>
                """
            )
        );
    }

    private static Uri UriOf(string name) => new($"/customXml/{name}.xml", UriKind.Relative);

    private static PackagePart Add(PackagePart owner, string name, string type, string relationship, Markup xml)
    {
        var part = owner.Package.CreatePart(UriOf(name), type, CompressionOption.Fast);
        using (var stream = part.GetStream(FileMode.Create))
            xml.WriteTo(stream);
        owner.CreateRelationship(
            PackUriHelper.GetRelativeUri(owner.Uri, part.Uri),
            TargetMode.Internal,
            $"{Relationships}/{relationship}",
            "otsenka"
        );
        return part;
    }
}
