using Otsenka.Cases;

namespace Otsenka.Cli.Tests.Reports;

/// <summary>
/// Every bundled case and every method's own example, with its reports written once. The languages take turns.
/// </summary>
public sealed class Examples : IDisposable
{
    private readonly Scratch scratch = new();

    public Examples()
    {
        foreach (var table in Repository.Files("examples", "*.csv"))
            File.Copy(table, scratch.PathOf(Path.GetFileName(table)), overwrite: true);
        (string Name, string Path)[] cases =
        [
            .. Repository
                .Files("examples", "*.yaml")
                .Select(path =>
                    (
                        "example-"
                            + Path.GetFileName(Path.GetDirectoryName(path))
                            + "-"
                            + Path.GetFileNameWithoutExtension(path),
                        path
                    )
                ),
            .. Catalogue.All.Select(entry => (entry.Id, scratch.Write(entry.Id + ".yaml", entry.Example))),
        ];
        All =
        [
            .. cases
                .Where(example =>
                    File.ReadAllText(example.Path) is var text && text.Contains("steps:") && !text.Contains("=asset.")
                )
                .Select((example, index) => Write(example.Name, example.Path, index % 2 == 0 ? "ru" : "en")),
        ];
    }

    /// <summary>Each case's conclusion, and the path of its reports without the extension.</summary>
    public IReadOnlyList<(string Stem, double Value)> All { get; }

    public void Dispose() => scratch.Dispose();

    private (string, double) Write(string name, string path, string language)
    {
        var stem = scratch.PathOf(name);
        var json = Tool.Json(
            "value",
            path,
            "--lang",
            language,
            "--report",
            stem + ".html",
            "--report",
            stem + ".docx",
            "--report",
            stem + ".xlsx"
        );
        return (stem, (double)json["value"]!);
    }
}
