using Otsenka.Tables;

namespace Otsenka.Web.Pages;

/// <summary>The rule of every search box: each word typed stands somewhere in the text, however it is spelt.</summary>
internal sealed class Search(string sought)
{
    private readonly string[] words = [.. sought.Split(' ').Select(Spelling.Fold).Where(word => word != "")];

    public bool IsEmpty => words.Length == 0;

    public bool Finds(string text) => IsEmpty || FindsFolded(Spelling.Fold(text));

    /// <summary>For a text that is searched many times, and so is folded once.</summary>
    public bool FindsFolded(string folded) =>
        Array.TrueForAll(words, word => folded.Contains(word, StringComparison.Ordinal));
}
