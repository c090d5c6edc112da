using System.Globalization;
using Otsenka.Methods.Cost;
using Otsenka.Wording;

namespace Otsenka.Archive.Indices;

/// <summary>Writes the series of one file. A revised value replaces the one that was there.</summary>
internal sealed class IndexImport(ArchiveFile archive, string path, DateOnly obtained, string? onlySheet)
{
    private readonly Dictionary<string, long> sources = [];
    private int added;
    private int changed;
    private int known;

    public Added Run(IEnumerable<CodeSeries> all)
    {
        using var find = archive.Prepare("SELECT period, value FROM index_values WHERE series = ?1");
        using var put = archive.Prepare("INSERT OR REPLACE INTO index_values VALUES (?1, ?2, ?3, ?4)");
        List<Notice> faults = [];
        foreach (var series in all)
        {
            if (series.Fault is { } fault)
                faults.Add(fault);
            else
                Add(series, find, put);
        }

        var result = new Added("indices", path, added, changed, known);
        if (faults.Count == 0)
            return result;
        if (added + changed + known == 0)
            throw new RefusalException(faults[0]);
        var leftOut = new Notice("indices-left-out", ArchiveFile.Texts["indices-left-out", faults.Count], new(path));
        return result with { Warnings = [faults[0], leftOut] };
    }

    private void Add(CodeSeries series, SqlStatement find, SqlStatement put)
    {
        var id = IdOf(series);
        var stored = find.Query(row => (row.GetString(0), row.GetString(1)), id).ToDictionary();
        for (var index = 0; index < series.Count; index++)
        {
            var entry = series[index];
            var period = new Period(entry.Date, entry.Months).ToString();
            var value = entry.Percentage ?? entry.Value.ToString("R", CultureInfo.InvariantCulture);
            var before = stored.GetValueOrDefault(period);
            if (before == value)
            {
                known++;
                continue;
            }
            if (before is null)
                added++;
            else
                changed++;
            put.Execute(id, period, value, SourceOf(entry.Sheet == "" ? onlySheet ?? "" : entry.Sheet));
        }
    }

    private long IdOf(CodeSeries series)
    {
        var heading = series.Heading!;
        return RowOf(
            "SELECT id FROM index_series WHERE (publication, code, name, region, basis) = (?1, ?2, ?3, ?4, ?5)",
            "INSERT INTO index_series VALUES (NULL, ?1, ?2, ?3, ?4, ?5) RETURNING id",
            heading.Publication == "" ? Path.GetFileName(path) : heading.Publication,
            series.Code ?? "",
            heading.Name,
            heading.IsNational ? "" : heading.Region,
            Names.Kebab($"{heading.Basis}")
        );
    }

    private long SourceOf(string sheet)
    {
        if (sources.TryGetValue(sheet, out var id))
            return id;
        id = RowOf(
            "SELECT id FROM index_sources WHERE (file, sheet, obtained) = (?1, ?2, ?3)",
            "INSERT INTO index_sources VALUES (NULL, ?1, ?2, ?3) RETURNING id",
            Path.GetFileName(path),
            sheet,
            obtained
        );
        sources[sheet] = id;
        return id;
    }

    private long RowOf(string select, string insert, params object?[] values) =>
        (long)(archive.Scalar(select, values) ?? archive.Scalar(insert, values))!;
}
