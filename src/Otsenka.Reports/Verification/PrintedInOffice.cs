using System.Globalization;
using System.IO.Compression;
using System.Xml;
using DocumentFormat.OpenXml.Packaging;
using Otsenka.Reports.Office;

namespace Otsenka.Reports.Verification;

/// <summary>Reads a DOCX or an XLSX back, as we wrote it or as an office program saved it again.</summary>
internal static class PrintedInOffice
{
    /// <summary>The size, in points, below which print is taken for hidden.</summary>
    public const double SmallestPrint = 5;
    private const int MostParts = 10_000,
        MostNodes = 20_000_000,
        LeastContrast = 48;

    public static Printed Read(byte[] file, Printed? computed)
    {
        using var zip = new ZipArchive(new MemoryStream(file));
        Bound(zip);
        try
        {
            var isWorkbook = zip.Entries.Any(entry => entry.FullName.StartsWith("xl/", StringComparison.Ordinal));
            using OpenXmlPackage package = isWorkbook
                ? SpreadsheetDocument.Open(new MemoryStream(file), isEditable: false)
                : WordprocessingDocument.Open(new MemoryStream(file), isEditable: false);
            var printed = package.RootPart switch
            {
                WorkbookPart book => new PrintedInExcel(book, computed).Read(),
                MainDocumentPart main => new PrintedInWord(main).Read(),
                _ => throw new InvalidDataException(),
            };
            printed.Attachment = package
                .GetAllParts()
                .OfType<CustomXmlPart>()
                .Select(part => part.Read())
                .FirstOrDefault(root => root.Name == CustomXml.Name)
                ?.Value
                ?? CaseProperties.Read(package);
            return printed;
        }
        catch (Exception error)
            when (error is OpenXmlPackageException or InvalidOperationException or ArgumentException)
        {
            throw new InvalidDataException(null, error);
        }
    }

    /// <summary>Throws <see cref="InvalidDataException"/> for a package too large or too deep to be a report.</summary>
    private static void Bound(ZipArchive zip)
    {
        if (zip.Entries.Count > MostParts || zip.Entries.Sum(part => (double)part.Length) > 4.0 * CaseArchive.MostBytes)
            throw new InvalidDataException();
        var nodes = 0;
        foreach (var entry in zip.Entries)
        {
            using var stream = entry.Open();
            using var reader = XmlReader.Create(stream);
            try
            {
                while (reader.Read())
                {
                    nodes++;
                    if (reader.Depth > Printed.MostDepth || nodes > MostNodes)
                        throw new InvalidDataException();
                }
            }
            catch (XmlException)
            {
                // A part may have any name, so a picture is known only by not being XML.
            }
        }
    }

    /// <summary>Whether print of one colour is lost on another; each is RRGGBB or AARRGGBB.</summary>
    public static bool Blends(string? ink, string? paper) =>
        Brightness(ink) is { } print && Math.Abs(print - (Brightness(paper) ?? 255)) < LeastContrast;

    public static double? Number(string? text) =>
        double.TryParse(text, CultureInfo.InvariantCulture, out var number) ? number : null;

    private static double? Brightness(string? colour) =>
        uint.TryParse(colour, NumberStyles.HexNumber, CultureInfo.InvariantCulture, out var rgb)
            ? 0.3 * (rgb >> 16 & 255) + 0.59 * (rgb >> 8 & 255) + 0.11 * (rgb & 255)
            : null;
}
