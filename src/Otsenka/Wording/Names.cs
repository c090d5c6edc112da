using System.ComponentModel;
using System.Text;

namespace Otsenka.Wording;

/// <summary>Keys as users type them.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Names
{
    /// <summary><c>NewPrice</c> as <c>new-price</c>.</summary>
    public static string Kebab(string name)
    {
        var kebab = new StringBuilder(name.Length + 4);
        foreach (var letter in name)
        {
            if (char.IsUpper(letter) && kebab.Length > 0)
                kebab.Append('-');
            kebab.Append(char.ToLowerInvariant(letter));
        }
        return kebab.ToString();
    }

    /// <summary>The cure for an unknown name: the nearest valid one, or else the list of them.</summary>
    public static Text Suggest(string typed, IEnumerable<string> valid) => Suggest(typed, valid, name => name);

    /// <summary>The same among the keys of properties or columns, which the workbench shows by their labels.</summary>
    internal static Text SuggestProperty(string typed, IEnumerable<string> valid) =>
        Suggest(typed, valid, Mention.OfProperty);

    internal static Text Suggest(string typed, IEnumerable<string> valid, Func<string, object> told)
    {
        const int LongestList = 25;
        const int LongestName = 100;
        var start = typed[..Math.Min(typed.Length, LongestName)].ToLowerInvariant();
        var ranked = valid.Select(name => (Name: name, Edits: Distance(start, name.ToLowerInvariant()))).ToList();
        if (ranked.Count == 0)
            return TextBook.Common["nothing-valid"];
        var nearest = ranked.MinBy(candidate => candidate.Edits);
        return nearest.Edits <= Math.Max(2, start.Length / 2) || ranked.Count > LongestList
            ? TextBook.Common["did-you-mean", told(nearest.Name)]
            : TextBook.Common["valid-names", ranked.Select(candidate => Listed(candidate.Name))];

        Text Listed(string name) =>
            ranked.Exists(each => each.Name.Contains(','))
                ? TextBook.Common["quoted-name", told(name)]
                : Text.Of(told(name));
    }

    // Levenshtein's distance, one row at a time.
    internal static int Distance(string first, string second)
    {
        var row = Enumerable.Range(0, second.Length + 1).ToArray();
        foreach (var letter in first)
        {
            var diagonal = row[0];
            row[0]++;
            for (var j = 1; j < row.Length; j++)
            {
                var above = row[j];
                var byInsertionOrDeletion = Math.Min(above, row[j - 1]) + 1;
                var bySubstitution = diagonal + (letter == second[j - 1] ? 0 : 1);
                row[j] = Math.Min(byInsertionOrDeletion, bySubstitution);
                diagonal = above;
            }
        }
        return row[^1];
    }
}
