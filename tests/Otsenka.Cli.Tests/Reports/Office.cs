using System.Diagnostics;
using System.Globalization;
using System.IO.Compression;
using System.Xml.Linq;
using DocumentFormat.OpenXml;
using DocumentFormat.OpenXml.Packaging;
using DocumentFormat.OpenXml.Validation;

namespace Otsenka.Cli.Tests.Reports;

/// <summary>Opens, edits and converts DOCX and XLSX files without the product's help.</summary>
internal static class Office
{
    private static readonly OpenXmlValidator Validator = new(FileFormatVersions.Office2019);

    public static List<string> Errors(string path)
    {
        using OpenXmlPackage package = path.EndsWith(".docx", StringComparison.Ordinal)
            ? WordprocessingDocument.Open(path, isEditable: false)
            : SpreadsheetDocument.Open(path, isEditable: false);
        return
        [
            .. Validator
                .Validate(package)
                .Select(error => $"{Path.GetFileName(path)} {error.Path?.XPath}: {error.Description}"),
        ];
    }

    /// <summary>The XML parts whose names hold <paramref name="name"/>.</summary>
    public static Dictionary<string, XElement> Parts(string path, string name)
    {
        using var zip = ZipFile.OpenRead(path);
        return zip
            .Entries.Where(entry => IsPart(entry, name))
            .ToDictionary(
                entry => entry.FullName,
                entry => XElement.Parse(Text(entry), LoadOptions.PreserveWhitespace)
            );
    }

    public static IEnumerable<XElement> Elements(string path, string part, string name) =>
        Parts(path, part).Values.SelectMany(root => root.All(name));

    public static IEnumerable<XElement> All(this XElement root, string name) =>
        root.Descendants().Where(element => element.Name.LocalName == name);

    public static string? Of(this XElement element, string attribute) =>
        element.Attributes().FirstOrDefault(other => other.Name.LocalName == attribute)?.Value;

    public static void Edit(string path, string name, Action<XElement> change)
    {
        var parts = Parts(path, name);
        using var zip = ZipFile.Open(path, ZipArchiveMode.Update);
        foreach (var (part, root) in parts)
        {
            change(root);
            zip.GetEntry(part)!.Delete();
            using var stream = zip.CreateEntry(part).Open();
            root.Save(stream, SaveOptions.DisableFormatting);
        }
    }

    /// <summary>The cells of a workbook, by their sheet's name and their address.</summary>
    public static Dictionary<string, XElement> Cells(string path)
    {
        var (book, sheets) = (Parts(path, "xl/workbook").Values.Single(), Parts(path, "worksheets/"));
        using var zip = ZipFile.OpenRead(path);
        var targets = XElement
            .Parse(Text(zip.GetEntry("xl/_rels/workbook.xml.rels")!))
            .Elements()
            .ToDictionary(link => link.Of("Id")!, link => link.Of("Target")!);
        return (
            from sheet in book.All("sheet")
            from cell in sheets["xl/worksheets/" + Path.GetFileName(targets[sheet.Of("id")!])].All("c")
            select ($"{sheet.Of("name")}!{cell.Of("r")}", cell)
        ).ToDictionary();
    }

    public static double? Number(this XElement cell) =>
        cell.Of("t") is null or "n"
        && double.TryParse(cell.All("v").FirstOrDefault()?.Value, CultureInfo.InvariantCulture, out var number)
            ? number
            : null;

    public static XElement Conclusion(string path) =>
        Cells(path)[
            Elements(path, "xl/workbook", "definedName")
                .Single(name => name.Of("name") == "Conclusion")
                .Value.Replace("'", "")
                .Replace("$", "")
        ];

    /// <summary>Has LibreOffice open the files and save them into <paramref name="folder"/>.</summary>
    public static void Resave(IEnumerable<string> paths, string extension, string folder)
    {
        var (program, profile) = (Needs.Program("soffice", "libreoffice"), new Uri(Path.Combine(folder, "profile")));

        // One call takes a little under 250 files and silently drops the rest.
        foreach (var batch in paths.Chunk(240))
        {
            string[] arguments =
            [
                $"-env:UserInstallation={profile.AbsoluteUri}",
                "--headless",
                "--convert-to",
                extension,
                "--outdir",
                folder,
                .. batch,
            ];
            using var process = Process.Start(
                new ProcessStartInfo(program, arguments) { RedirectStandardOutput = true }
            )!;
            process.OutputDataReceived += (_, _) => { };
            process.BeginOutputReadLine();
            if (process.WaitForExit(TimeSpan.FromMinutes(10)))
                continue;
            process.Kill(entireProcessTree: true);
            Assert.Fail("LibreOffice did not finish.");
        }
    }

    private static bool IsPart(ZipArchiveEntry entry, string name) =>
        entry.FullName.Contains(name) && entry.FullName.EndsWith(".xml", StringComparison.Ordinal);

    private static string Text(ZipArchiveEntry entry)
    {
        using var reader = new StreamReader(entry.Open());
        return reader.ReadToEnd();
    }
}
