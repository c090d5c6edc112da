using System.Text.RegularExpressions;
using Otsenka.Wording;

namespace Otsenka.Tests.Wording;

public partial class TextsTests
{
    private static readonly Dictionary<string, TextEntry[]> Books = Repository
        .Files("src", "*.texts")
        .ToDictionary(path => path, path => TextEntry.Parse(File.ReadAllText(path)).ToArray());

    [Fact]
    public void Both_languages_fill_in_the_same_arguments() =>
        Assert.Empty(
            from book in Books
            from entry in book.Value
            where !Arguments(entry.WithCure(Language.English)).SetEquals(Arguments(entry.WithCure(Language.Russian)))
            select $"{Path.GetFileName(book.Key)}: {entry.Key}"
        );

    [Fact]
    public void No_Russian_sentence_is_left_in_English() =>
        Assert.Empty(
            from book in Books
            from entry in book.Value
            where
                entry.Russian.Count(char.IsAsciiLetterLower) > 20
                && !entry.Russian.Any(letter => letter is >= 'а' and <= 'я')
            select $"{Path.GetFileName(book.Key)}: {entry.Key}"
        );

    [Fact]
    public void No_key_stands_twice_in_a_project() =>
        Assert.Empty(
            from book in Books
            from entry in book.Value
            group entry by (IsShared(book.Key) ? Path.GetDirectoryName(book.Key) : book.Key, entry.Key) into same
            where same.Count() > 1
            select same.Key
        );

    [Fact]
    public void Every_key_in_the_source_has_a_text() =>
        Assert.Empty(
            from path in Repository.Files("src", "*.cs").Concat(Repository.Files("src", "*.razor"))
            let known = KeysInReach(path)
            from use in KeyUse().Matches(File.ReadAllText(path))
            where !known.Contains(use.Groups["key"].Value)
            select $"{Path.GetFileName(path)}: {use.Groups["key"].Value}"
        );

    private static bool IsShared(string path) => Path.GetFileName(Path.GetDirectoryName(path)) == "Texts";

    private static string Project(string path) =>
        Path.GetRelativePath(Repository.PathOf("src"), path).Split(Path.DirectorySeparatorChar)[0];

    // A method's file reaches its own texts; a file that serves several methods reaches those of its folder. Any file
    // reaches those of a method that it asks for by type.
    private static HashSet<string> KeysInReach(string source)
    {
        var own = Path.ChangeExtension(source, ".texts");
        string[] projects = File.ReadAllText(source).Contains("UserFile.Texts", StringComparison.Ordinal)
            ? ["Otsenka", "Otsenka.Files", Project(source)]
            : ["Otsenka", Project(source)];
        var asked = TextsOfMethod()
            .Matches(File.ReadAllText(source))
            .Select(use => $"{use.Groups["type"]}.texts")
            .ToList();
        return [.. Books.Where(book => IsInReach(book.Key)).SelectMany(book => book.Value).Select(entry => entry.Key)];

        bool IsInReach(string book)
        {
            if (IsShared(book))
                return projects.Contains(Project(book));
            if (asked.Contains(Path.GetFileName(book)))
                return true;
            return Books.ContainsKey(own) ? book == own : Path.GetDirectoryName(book) == Path.GetDirectoryName(source);
        }
    }

    private static HashSet<string> Arguments(string pattern) =>
        [.. Argument().Matches(pattern).Select(match => match.Value)];

    [GeneratedRegex(@"\{(\d+|[@#][a-z./-]+)\}")]
    private static partial Regex Argument();

    [GeneratedRegex(@"TextsOf\(typeof\((?<type>\w+)\)\)")]
    private static partial Regex TextsOfMethod();

    [GeneratedRegex(
        """
            (?:(?:[tT]exts|Common)\[ | (?:[tT]exts|Common),\s* | \bSay\( | [sS]heet\.(?:Show|Name|Solved|Note|Heading|Warn|Refuse|Grid|Text)\(
               | [sS]heet\.(?:Require|WarnIf)\([^";]*?,\s*) \s* "(?<key>[a-z][a-z0-9.-]*)"\s*[,)\]]
            """,
        RegexOptions.IgnorePatternWhitespace
    )]
    private static partial Regex KeyUse();
}
