using Otsenka.Tables;
using Otsenka.Wording;

namespace Otsenka.Archive;

/// <summary>What the archive does with each kind of data. Searching and exporting are each store's own.</summary>
internal interface IStore
{
    /// <summary>The kind as commands and JSON name it. Its label is the text <c>archive-kind.KIND</c>.</summary>
    string Kind { get; }

    /// <summary>Keeps a file's contents. Null where the file is not of this kind, as its content tells.</summary>
    Added? TryAdd(string path, TableOptions options);

    IReadOnlyList<Holding> List();

    /// <summary>Removes the holding of this <see cref="Holding.Name"/>, and gives how many records went.</summary>
    int Remove(string name);
}

/// <summary>What came of adding one file, in records of its kind.</summary>
internal sealed record Added(string Kind, string File, int New, int Changed, int Known)
{
    public IReadOnlyList<Notice> Warnings { get; init; } = [];
}

/// <summary>A line of the archive's contents: the offers of one file, a series, a bank's rates, a classifier.</summary>
/// <param name="Kind">Its store's <see cref="IStore.Kind"/>.</param>
/// <param name="Name">What the user types to remove it.</param>
/// <param name="Count">How many records it has.</param>
/// <param name="From">Its earliest date.</param>
/// <param name="To">Its latest date.</param>
/// <param name="About">What its name does not say, such as its source.</param>
internal sealed record Holding(string Kind, string Name, int Count, DateOnly? From, DateOnly? To, string About = "");
