using Otsenka.Archive.Classes;
using Otsenka.Archive.Indices;
using Otsenka.Archive.Offers;
using Otsenka.Archive.Rates;
using Otsenka.Tables;
using Otsenka.Wording;

namespace Otsenka.Archive;

/// <summary>Adding, listing and removing, across all the kinds of data.</summary>
internal static class Stores
{
    /// <summary>A file goes to the first store that knows it. Offers stand last, since they take any table.</summary>
    public static IReadOnlyList<IStore> Of(ArchiveFile archive) =>
        [new ClassStore(archive), new RateStore(archive), new IndexStore(archive), new OfferStore(archive)];

    /// <summary>Adds all the files or, where one is refused, none.</summary>
    public static IReadOnlyList<Added> Add(this ArchiveFile archive, IEnumerable<string> paths, TableOptions options) =>
        archive.Write(() =>
            paths
                .Select(path => Of(archive).Select(store => store.TryAdd(path, options)).OfType<Added>().First())
                .ToList()
        );

    public static IReadOnlyList<Holding> List(this ArchiveFile archive) =>
        archive.Read(() => Of(archive).SelectMany(store => store.List()).ToList());

    /// <summary>Removes one holding, and gives how many records went. Refuses a name that is not there.</summary>
    public static int Remove(this ArchiveFile archive, string kind, string name) =>
        archive.Write(() =>
        {
            var stores = Of(archive);
            var store = stores.FirstOrDefault(store => store.Kind == kind)
                ?? throw Unknown("archive-unknown-kind", kind, stores.Select(store => store.Kind));
            return store.Remove(name) is > 0 and var removed
                ? removed
                : throw new RefusalException(ArchiveFile.Texts, "archive-unknown-holding", new(archive.Path), name);
        });

    private static RefusalException Unknown(string code, string typed, IEnumerable<string> valid) =>
        new(ArchiveFile.Texts, code, null, typed, Names.Suggest(typed, valid));
}
