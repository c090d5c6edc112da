using System.Globalization;
using DocumentFormat.OpenXml.Packaging;
using static Otsenka.Reports.Layout.Markup;

namespace Otsenka.Reports.Office;

/// <summary>
/// A spare copy of a small attachment among a workbook's own properties, which survive the libraries that drop custom
/// XML when they save, such as openpyxl.
/// </summary>
internal static class CaseProperties
{
    private const string Prefix = "otsenka-case-";

    // Excel cuts a longer property short.
    private const int LongestValue = 255,
        MostBytes = 48 << 10;

    public static void Attach(Stream file, byte[] attachment)
    {
        if (attachment.Length > MostBytes)
            return;
        var properties = Convert
            .ToBase64String(attachment)
            .Chunk(LongestValue)
            .Select(
                (piece, index) =>
                    Of(
                        $$"""
                        <property fmtid="{D5CDD505-2E9C-101B-9397-08002B2CF9AE}" pid="{{index + 2}}"
                         name="{{Prefix}}{{index.ToString(
                            "000",
                            CultureInfo.InvariantCulture
                        )}}"><vt:lpwstr>{{new string(piece)}}</vt:lpwstr></property>
                        """
                    )
            );
        using var package = SpreadsheetDocument.Open(file, isEditable: true);
        package
            .AddNewPart<CustomFilePropertiesPart>("properties")
            .Holding(
                Of(
                    $"""
                    <Properties xmlns="{Parts.Schemas}/officeDocument/2006/custom-properties"
                     xmlns:vt="{Parts.Schemas}/officeDocument/2006/docPropsVTypes">{properties}</Properties>
                    """
                )
            );
    }

    /// <summary>The attachment in Base64; null where there is none.</summary>
    public static string? Read(OpenXmlPackage package)
    {
        var pieces =
            from part in package.GetPartsOfType<CustomFilePropertiesPart>()
            from property in part.Read().Elements()
            let name = property.Attribute("name")?.Value ?? ""
            where name.StartsWith(Prefix, StringComparison.Ordinal)
            select (Name: name, property.Value);
        var text = string.Concat(
            pieces.OrderBy(piece => piece.Name, StringComparer.Ordinal).Select(piece => piece.Value)
        );
        return text == "" ? null : text;
    }
}
