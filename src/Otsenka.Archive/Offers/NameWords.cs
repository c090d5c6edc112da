using Otsenka.Markets.Model.Names;

namespace Otsenka.Archive.Offers;

/// <summary>The words by which a name is found: its runs of letters and of digits, in lower case.</summary>
internal static class NameWords
{
    public static string[] Of(string text) =>
        Array.ConvertAll(Word.Split(text), word =>
            word.IsNumber ? word.Key(text) : word.In(text).ToString().ToLowerInvariant()
        );

    public static string[] Of(AssetName name) => Of($"{name.Make} {name.Model} {name.Title}");

    /// <summary>True where one name says nothing that the other does not, in whichever alphabet.</summary>
    public static bool MayBeOne(AssetName one, AssetName other) => IsWithin(one, other) || IsWithin(other, one);

    /// <summary>Those of <paramref name="known"/> that are this word: in its alphabet, and the nearest in the other.</summary>
    public static HashSet<string> Spellings(string word, IEnumerable<(string Word, Sound Sound)> known)
    {
        if (IsNumber(word))
            return [word];
        var sound = new Sound(word);
        var alike = known
            .Select(other => (other.Word, other.Sound.IsCyrillic, Distance: sound.DistanceTo(other.Sound)))
            .Where(other => double.IsFinite(other.Distance))
            .GroupBy(other => other.IsCyrillic);
        return
        [
            .. from alphabet in alike
            let least = alphabet.Min(other => other.Distance)
            from other in alphabet
            where other.Distance < least + Sound.Margin
            select other.Word,
        ];
    }

    private static bool IsWithin(AssetName part, AssetName whole)
    {
        var words = Of(whole);
        var sounds = words.Where(word => !IsNumber(word)).Select(word => (word, new Sound(word)));
        return Array.TrueForAll(Of(part.Short), word =>
            words.Contains(word) || Spellings(word, sounds).Overlaps(words)
        );
    }

    private static bool IsNumber(string word) => char.IsAsciiDigit(word[0]);
}
