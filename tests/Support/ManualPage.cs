using System.Text.RegularExpressions;

namespace Otsenka.Tests.Support;

/// <summary>A fenced block of a page. <c>```yaml fragment</c> marks one that cannot be run as it stands.</summary>
internal sealed record CodeSample(string Page, string Syntax, bool IsFragment, string Text);

/// <summary>A Markdown page of the repository, by its path from the root.</summary>
internal sealed partial record ManualPage(string Name)
{
    public static IReadOnlyList<ManualPage> All { get; } =
    [
        .. Directory
            .GetFiles(Repository.Root, "*.md")
            .Concat(Repository.Files("docs", "*.md"))
            .Select(path => new ManualPage(Path.GetRelativePath(Repository.Root, path))),
    ];

    public IEnumerable<CodeSample> Samples =>
        Fenced()
            .Matches(Text)
            .Select(block => new CodeSample(
                Name,
                block.Groups["syntax"].Value,
                block.Groups["fragment"].Success,
                block.Groups["text"].Value
            ));

    /// <summary>What stands between backticks in the prose.</summary>
    public IEnumerable<string> CodeSpans => CodeSpan().Matches(Prose).Select(span => span.Groups[1].Value);

    public IEnumerable<string> BoldPhrases => Bold().Matches(Prose).Select(bold => bold.Groups[1].Value);

    /// <summary>Where its links and pictures lead, as written.</summary>
    public IEnumerable<string> Links =>
        Link().Matches(CodeSpan().Replace(Prose, "")).Select(link => link.Groups[1].Value);

    /// <summary>The anchors that GitHub gives its headings.</summary>
    public IEnumerable<string> Anchors =>
        Heading()
            .Matches(Prose)
            .Select(heading => Punctuation().Replace(heading.Groups[1].Value, "").Replace(' ', '-').ToLowerInvariant());

    private string Text => File.ReadAllText(Repository.PathOf(Name));

    private string Prose => Fenced().Replace(Text, "");

    [GeneratedRegex(@"^ *```(?<syntax>\w*)(?<fragment> fragment)?\n(?<text>(.*\n)*?) *```$", RegexOptions.Multiline)]
    private static partial Regex Fenced();

    [GeneratedRegex("`([^`\n]+)`")]
    private static partial Regex CodeSpan();

    [GeneratedRegex(@"\]\(([^)\s]+)\)")]
    private static partial Regex Link();

    [GeneratedRegex(@"\*\*([^*]+)\*\*")]
    private static partial Regex Bold();

    [GeneratedRegex("^#+ (.+)$", RegexOptions.Multiline)]
    private static partial Regex Heading();

    [GeneratedRegex(@"[^\w -]")]
    private static partial Regex Punctuation();
}
