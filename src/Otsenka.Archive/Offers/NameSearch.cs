using Otsenka.Markets.Model.Names;

namespace Otsenka.Archive.Offers;

/// <summary>Finds the names in the archive that a user means, in whichever alphabet either is written.</summary>
internal sealed class NameSearch(ArchiveFile archive)
{
    // Steps from each word to the next in the index, and so does not read a word once for each name. Numbers stand
    // before the letters, and are looked up as they are.
    private const string AllWords = """
        WITH RECURSIVE words (word) AS (
            SELECT min(word) FROM offer_words WHERE word >= 'a'
            UNION ALL
            SELECT (SELECT min(word) FROM offer_words WHERE word > words.word) FROM words WHERE word IS NOT NULL
        )
        SELECT word FROM words WHERE word IS NOT NULL
        """;

    private List<(string Word, Sound Sound)> Vocabulary =>
        field ??= archive.Query(AllWords, row => (row.GetString(0), new Sound(row.GetString(0))));

    /// <summary>
    /// The names that have all of <paramref name="words"/>, and just this make and model where those are given. A name
    /// that states no make or no model is searched for them as for words.
    /// </summary>
    public Dictionary<long, AssetName> Find(IEnumerable<string> words, string? make, string? model)
    {
        var phrases = words
            .SelectMany(typed => typed.Split(' ', StringSplitOptions.RemoveEmptyEntries))
            .Select(Phrase)
            .ToList();
        if (phrases.Count > 0 && phrases.TrueForAll(phrase => phrase.Length == 0))
            return [];
        var wantedMake = make is null ? null : Phrase(make);
        var wantedModel = model is null ? null : Phrase(model);
        List<HashSet<string>> all =
        [
            .. phrases.SelectMany(phrase => phrase),
            .. wantedMake ?? [],
            .. wantedModel ?? [],
        ];
        var candidates = all.Count == 0 ? "SELECT id FROM offer_names" : string.Join(" INTERSECT ", all.Select(Having));
        return archive
            .Query(
                $"SELECT id, make, model, title FROM offer_names WHERE id IN ({candidates})",
                row => (Id: row.GetInt64(0), Name: OfferRows.Name(row, 1)),
                [.. all.Select(Details.PackValues)]
            )
            .Where(found =>
                phrases.TrueForAll(phrase => Contains(NameWords.Of(found.Name), phrase))
                && Is(found.Name.Make, found.Name, wantedMake)
                && Is(found.Name.Model, found.Name, wantedModel)
            )
            .ToDictionary();

        static string Having(HashSet<string> _, int index) =>
            $"SELECT name FROM offer_words WHERE word IN (SELECT value FROM json_each(?{index + 1}))";
    }

    // X5 is the words x and 5, one after the other; each has its spellings.
    private HashSet<string>[] Phrase(string typed) =>
        Array.ConvertAll(NameWords.Of(typed), word => NameWords.Spellings(word, Vocabulary));

    private static bool Is(string part, AssetName name, HashSet<string>[]? wanted)
    {
        if (wanted is null)
            return true;
        if (part == "")
            return Contains(NameWords.Of(name), wanted);
        var words = NameWords.Of(part);
        return words.Length == wanted.Length && Contains(words, wanted);
    }

    private static bool Contains(string[] words, HashSet<string>[] phrase) =>
        Enumerable
            .Range(0, Math.Max(0, words.Length - phrase.Length + 1))
            .Any(start => phrase.Index().All(word => word.Item.Contains(words[start + word.Index])));
}
