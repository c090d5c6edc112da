using Otsenka.Tables;

namespace Otsenka.Archive.Offers;

/// <summary>Adverts, each with its history of prices.</summary>
internal sealed class OfferStore(ArchiveFile archive) : IStore
{
    public string Kind => "offers";

    public Added? TryAdd(string path, TableOptions options) =>
        throw Files.Tables.TableFile.Refuse("not-a-table", path);

    public IReadOnlyList<Holding> List() =>
        archive.Query("SELECT name FROM offer_files", row => new Holding(Kind, row.GetString(0), 0, null, null));

    public int Remove(string name) => archive.Execute("DELETE FROM offer_files WHERE name = ?1", name);
}
