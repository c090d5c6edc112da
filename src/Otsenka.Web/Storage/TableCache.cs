using System.Text.Json;
using Otsenka.Files;
using Otsenka.Files.Tables;
using Otsenka.Tables;

namespace Otsenka.Web.Storage;

/// <summary>The tables read last, so that a keystroke does not read thirty thousand listings again.</summary>
internal sealed class TableCache
{
    private const int Kept = 8;
    private readonly OrderedDictionary<(string Name, DateTime Changed, long Size, string Options), Table> recent = [];

    public Table Read(string path, string name, TableOptions options)
    {
        using var file = UserFile.Open(path);
        var key = (
            name,
            File.GetLastWriteTimeUtc(path),
            file.Length,
            $"{JsonSerializer.Serialize(options)}{options.HoldsIndices}"
        );
        Table? table;
        lock (recent)
            recent.TryGetValue(key, out table);
        table ??= TableFile.Read(file, name, options);
        lock (recent)
        {
            if (!recent.Remove(key) && recent.Count == Kept)
                recent.RemoveAt(0);
            recent.Add(key, table);
        }
        return table;
    }
}
