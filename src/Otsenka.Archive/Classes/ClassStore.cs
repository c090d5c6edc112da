using System.Globalization;
using Otsenka.Files;
using Otsenka.Files.References.Classifiers;
using Otsenka.Tables;
using Otsenka.Tables.Classes;
using Otsenka.Wording;

namespace Otsenka.Archive.Classes;

/// <summary>Editions of the classifier ОКОФ, each known by its date.</summary>
internal sealed class ClassStore(ArchiveFile archive) : IStore
{
    public string Kind => "classes";

    /// <summary>Counts the codes against the same edition, or else against the one before it.</summary>
    public Added? TryAdd(string path, TableOptions options)
    {
        using var stream = UserFile.Open(path);
        if (!stream.CanSeek || OkofFile.Read(stream, path) is not { } read)
            return null;
        var edition = read.Edition
            ?? options.AsOf
            ?? throw new RefusalException(ArchiveFile.Texts, "classes-undated", new(path));
        using var content = new MemoryStream();
        stream.Position = 0;
        stream.CopyTo(content);
        var codes = Contents(read);
        return archive.Write(() =>
        {
            var earlier = Latest(edition);
            var before = earlier is null ? [] : Contents(earlier.Read());
            var fresh = codes.Keys.Count(code => !before.ContainsKey(code));
            var known = codes.Count(code => before.GetValueOrDefault(code.Key) == code.Value);
            if (earlier?.Date != edition || known < codes.Count || known < before.Count)
            {
                const string Keep = "INSERT OR REPLACE INTO classifiers VALUES (?1, ?2, ?3, ?4)";
                archive.Execute(Keep, edition, Path.GetFileName(path), codes.Count, content.ToArray());
            }
            return new Added(Kind, path, fresh, codes.Count - fresh - known, known);
        });
    }

    public IReadOnlyList<Holding> List() =>
        archive.Query("SELECT edition, codes, file FROM classifiers ORDER BY edition", row => new Holding(
            Kind,
            row.GetString(0),
            row.GetInt32(1),
            row.Date(0),
            row.Date(0),
            $"ОКОФ, {row.GetString(2)}"
        ));

    public int Remove(string name) =>
        archive.Write(() =>
        {
            var codes = archive.Scalar("SELECT codes FROM classifiers WHERE edition = ?1", name);
            archive.Execute("DELETE FROM classifiers WHERE edition = ?1", name);
            return Convert.ToInt32(codes, CultureInfo.InvariantCulture);
        });

    /// <summary>The latest edition that is no later than the date. Refuses where there is none.</summary>
    public ClassEdition Edition(DateOnly? asOf = null) =>
        Latest(asOf ?? DateOnly.MaxValue)
        ?? throw new RefusalException(
            ArchiveFile.Texts,
            List().Count == 0 ? "classes-none" : "classes-later",
            new(archive.Path),
            asOf
        );

    private ClassEdition? Latest(DateOnly day) =>
        archive
            .Query(
                "SELECT edition, file, content FROM classifiers WHERE edition <= ?1 ORDER BY edition DESC LIMIT 1",
                row => new ClassEdition(row.Date(0)!.Value, row.GetString(1), row.GetFieldValue<byte[]>(2)),
                day
            )
            .FirstOrDefault();

    // All that the file says of each code, wherever in the file it stands.
    private static Dictionary<string, string> Contents(OkofFile file) =>
        file
            .Rows.GroupBy(row => row.Code)
            .ToDictionary(rows => rows.Key, rows => string.Join('\n', rows.Select(row => row with { Position = 0 })));
}

/// <summary>A classifier as it was added: <paramref name="Content"/> is the file that a case reads.</summary>
internal sealed record ClassEdition(DateOnly Date, string File, byte[] Content)
{
    public OkofFile Read() =>
        OkofFile.Read(new MemoryStream(Content), File)
        ?? throw new RefusalException(ArchiveFile.Texts, "archive-damaged", null);

    /// <summary>The classes whose names and notes have all these words, or whose code so begins; the best first.</summary>
    public IReadOnlyList<ClassMatch> Search(string words) => ClassSearch.Find(Read().ToClassifier(), words);

    public void Export(string path) => UserFile.Save(path, stream => stream.Write(Content));
}
