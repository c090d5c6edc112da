using Otsenka.Cases;
using Otsenka.Figures;
using Otsenka.Wording;

namespace Otsenka.Files.Cases;

/// <summary>The files that a case names: tables, photographs, screenshots and the report's template.</summary>
internal static class NamedFiles
{
    /// <summary>The paths as the case writes them, whether or not a run comes to read them.</summary>
    public static IEnumerable<string> In(Node node) =>
        node switch
        {
            Sequence list => list.Items.SelectMany(In),
            Mapping keys => keys.Entries.SelectMany(entry => Under(entry.Key, entry.Value)),
            _ => [],
        };

    private static IEnumerable<string> Under(string key, Node value) =>
        (key, value) switch
        {
            ("file" or "template", Scalar path) => [path.Text],
            ("file", Sequence paths) => paths.Items.OfType<Scalar>().Select(item => item.Text),
            ("screenshot", Scalar shot) when OfferEvidence.IsPicture(shot.Text) => [shot.Text],
            _ => In(value),
        };

    /// <summary>The paths, as the case writes them, of the files whose content goes into its report.</summary>
    public static IEnumerable<string> Travelling(Valuation valuation) =>
        (valuation.Report.Embed ? valuation.Files : [])
            .Concat(valuation.Assignment?.Photographs.Select(photo => photo.File) ?? [])
            .Concat(valuation.Assignment?.Scans.Select(scan => scan.File) ?? [])
            .Concat(OfferEvidence.Pictures(valuation.Steps.SelectMany(step => step.Sheet.Offers)))
            .Append(valuation.Report.Template)
            .OfType<string>();

    /// <summary>
    /// A warning for each of these files that lies outside the folder of the case in <paramref name="path"/>.
    /// </summary>
    public static IEnumerable<Notice> Outside(string path, IEnumerable<string> files)
    {
        var folder = Path.GetDirectoryName(Path.GetFullPath(path))!;
        return files
            .Select(file => RealPath.Of(CaseFile.Beside(path, file)))
            .Distinct()
            .Where(file => File.Exists(file) && !RealPath.IsWithin(file, folder))
            .Select(file => new Notice("file-outside-case", UserFile.Texts["file-outside-case", file]));
    }
}
