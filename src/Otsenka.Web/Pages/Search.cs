using Otsenka.Tables;

namespace Otsenka.Web.Pages;

/// <summary>The rule of every search box: each word typed stands somewhere in the text, however it is spelt.</summary>
internal static class Search
{
    public static bool Finds(string sought, string text) => sought.Trim() == ""
        || (Spelling.Fold(text) is var folded
        && sought.Split(' ').All(word => folded.Contains(Spelling.Fold(word), StringComparison.Ordinal)));
}
