using System.Globalization;
using Otsenka.Files;
using Otsenka.Files.Tables;
using Otsenka.Methods.Cost;
using Otsenka.Tables;
using Otsenka.Wording;

namespace Otsenka.Archive.Indices;

/// <summary>Price indices: each series once, with the latest value of each period and where that came from.</summary>
internal sealed class IndexStore(ArchiveFile archive) : IStore
{
    // A longer text is first judged by its beginning, so that a million listings are not read twice.
    private const int SampleBytes = 1 << 20;

    public string Kind => "indices";

    public Added? TryAdd(string path, TableOptions options)
    {
        var unfiltered = options with { Where = new Dictionary<string, string>() };
        if (Sample(path) is { } sample && IndicesIn(sample, path, unfiltered) is null)
            return null;
        using var file = UserFile.Open(path);
        if (IndicesIn(file, path, options) is not { } table)
            return null;
        var obtained = options.AsOf ?? DateOnly.FromDateTime(File.GetLastWriteTime(path));
        var added = archive.Write(() =>
            new IndexImport(archive, path, obtained, table.Origin.Sheet).Run(IndexTable.Stated(table))
        );
        return added with { Warnings = [.. AboutSheets(table), .. added.Warnings] };
    }

    public IReadOnlyList<StoredSeries> Find(IndexQuery query) => All().FindAll(query.Matches);

    /// <summary>Writes the series as a table that a case reads, and gives the number of values.</summary>
    public int Save(IReadOnlyList<StoredSeries> series, string path, Language language)
    {
        var rows = archive.Read(() => series.SelectMany(Rows).ToList());
        PlainTable.Check(path, rows.Count);
        PlainTable.Save(path, [.. IndexList.Headers, "source"], rows, language);
        return rows.Count;
    }

    public IReadOnlyList<Holding> List() =>
        [
            .. All()
                .GroupBy(series => series.Publication)
                .Select(publication => new Holding(
                    Kind,
                    publication.Key,
                    publication.Sum(series => series.Count),
                    publication.Min(series => Period.Read(series.First)?.Start),
                    publication.Max(series => Period.Read(series.Last)?.Start)
                )),
        ];

    /// <summary>Takes the title of a publication, or the number of one series.</summary>
    public int Remove(string name) =>
        archive.Write(() =>
        {
            const string Named = "SELECT id FROM index_series WHERE publication = ?1 OR CAST(id AS TEXT) = ?1";
            var removed = archive.Execute($"DELETE FROM index_values WHERE series IN ({Named})", name);
            archive.Execute($"DELETE FROM index_series WHERE id IN ({Named})", name);
            archive.Execute("DELETE FROM index_sources WHERE id NOT IN (SELECT source FROM index_values)");
            return removed;
        });

    private static IEnumerable<Notice> AboutSheets(Table table)
    {
        var told = table.Problems.Where(problem =>
            problem.Code is "index-sheets-unread" or "other-sheets" or "sheet-by-position"
        );
        if (table.Origin.RestatingSheets is not [_, ..] restating)
            return told;
        return told.Append(
            new("index-sheets-restate", ArchiveFile.Texts["index-sheets-restate", restating], new(table.Name))
        );
    }

    private static MemoryStream? Sample(string path)
    {
        using var file = UserFile.Open(path);
        if (!file.CanSeek || file.Length <= SampleBytes || TableFile.IsWorkbook(path))
            return null;
        var start = new byte[SampleBytes];
        file.ReadExactly(start);
        return new(start, 0, Array.LastIndexOf(start, (byte)'\n') + 1);
    }

    // A file that is no table, or no table of indices, is for another store to take or to refuse.
    private static Table? IndicesIn(Stream stream, string path, TableOptions options)
    {
        try
        {
            var table = TableFile.Read(stream, path, options);
            return IndexTable.Stated(table).Any() ? table : null;
        }
        catch (RefusalException)
        {
            return null;
        }
    }

    private List<StoredSeries> All() =>
        archive.Query(
            """
            SELECT id, publication, code, name, region, basis, count(*), min(period), max(period)
            FROM index_series JOIN index_values ON series = id GROUP BY id ORDER BY id
            """,
            row => new StoredSeries(
                row.GetInt64(0),
                row.GetString(1),
                row.GetString(2),
                row.GetString(3),
                row.GetString(4),
                row.GetString(5),
                row.GetInt32(6),
                row.GetString(7),
                row.GetString(8)
            )
        );

    private List<object?[]> Rows(StoredSeries series) =>
        archive.Query(
            """
            SELECT period, value, sheet, file || ' (' || obtained || ')'
            FROM index_values JOIN index_sources ON source = id WHERE series = ?1 ORDER BY period
            """,
            row =>
                new object?[]
                {
                    series.Publication,
                    series.Code,
                    series.Name,
                    series.Region,
                    series.Basis,
                    row.GetString(0),
                    double.TryParse(row.GetString(1), NumberStyles.Float, CultureInfo.InvariantCulture, out var number)
                        ? number
                        : row.GetString(1),
                    row.GetString(2),
                    row.GetString(3),
                },
            series.Number
        );
}
