using System.Text.RegularExpressions;
using Otsenka.Cases.Formulas;
using Otsenka.Figures;
using Otsenka.Tables;
using Otsenka.Tables.Reading;

namespace Otsenka.Web.Pages.Grids;

/// <summary>
/// Passes between a formula of the case, <c>=subject.year</c>, and the same on the screen, <c>=Объект.Год_выпуска</c>,
/// which needs no sign that a Russian keyboard lacks.
/// </summary>
internal sealed partial class FormulaNames
{
    private static readonly string[] Owners = ["subject", "comparable"];
    private readonly Dictionary<string, string> names = new(StringComparer.OrdinalIgnoreCase);
    private readonly Dictionary<string, string> keys = [];
    private readonly Dictionary<string, string> shown = [];
    private readonly Language language;

    /// <param name="inUse">The keys of the properties in the grid.</param>
    /// <param name="language">That of the screen.</param>
    public FormulaNames(IEnumerable<string> inUse, Language language)
    {
        this.language = language;
        foreach (
            var key in inUse.Prepend("price").Concat(Characteristics.Usual).Distinct(StringComparer.OrdinalIgnoreCase)
        )
        {
            var title = (key == "price" ? GridDraft.Column(key).Title : Characteristics.LabelOf(key).Name).In(language);
            string[] choices =
            [
                Joined(title.Split(',')[0]),
                Joined(title),
                .. Enumerable.Range(2, 8).Select(n => $"{Joined(title)}_{n}"),
            ];
            if (Array.Find(choices, name => name != "" && keys.TryAdd(Spelling.Fold(name), key)) is { } free)
                names[key] = free;
        }
    }

    /// <summary>The keys that a formula of the case reads of <c>subject</c> or of <c>comparable</c>.</summary>
    public static IEnumerable<string> Read(string written, string owner) =>
        from match in WrittenName().Matches(written)
        where match.Groups["owner"].Value == owner
        select match.Groups["bracketed"].Value + match.Groups["run"].Value;

    /// <summary>The titles of the case's steps, where a formula may refer to them.</summary>
    public Editing.Aliases? Steps { get; init; }

    /// <summary>What a formula on the screen calls a property of the subject or of an offer.</summary>
    public string Of(string owner, string key) =>
        $"{OwnerName(owner, language)}.{names.GetValueOrDefault(key) ?? Spelt(key)}";

    /// <summary>A cell's text for the screen. Only a formula changes.</summary>
    public string Shown(string written)
    {
        if (!written.StartsWith('='))
            return written;
        if (!shown.TryGetValue(written, out var text))
            text = shown[written] = InWords(written);
        return Steps?.ShownFormula(text) ?? text;
    }

    /// <summary>Any text that quotes a formula, with its names as the screen has them.</summary>
    public string InWords(string text)
    {
        text = WrittenName()
            .Replace(text, match =>
            {
                if (match.Groups["bracketed"].Success)
                    return Of(match.Groups["owner"].Value, match.Groups["bracketed"].Value.Trim());

                // A hyphen is part of a key only where there is such a key; otherwise it is a minus.
                var run = match.Groups["run"].Value;
                var key = run;
                while (!names.ContainsKey(key) && key.LastIndexOf('-') is > 0 and var hyphen)
                    key = key[..hyphen];
                return Of(match.Groups["owner"].Value, key) + run[key.Length..];
            });
        return language != Language.Russian
            ? text
            : Call().Replace(text, call => Function.Find(call.Value)?.Russian ?? call.Value);
    }

    /// <summary>What was typed, as the case must have it. Only a formula changes.</summary>
    public string Written(string typed, string before = "") => WithKeys(Steps?.WrittenFormula(typed, before) ?? typed);

    private string WithKeys(string typed) =>
        !typed.StartsWith('=')
            ? typed
            : TypedName()
                .Replace(typed, match =>
                {
                    var owner = Array.Find(Owners, known =>
                        Enum.GetValues<Language>()
                            .Any(spoken =>
                                OwnerName(known, spoken)
                                    .Equals(match.Groups["owner"].Value, StringComparison.OrdinalIgnoreCase)
                            )
                    );
                    if (owner is null)
                        return match.Value;
                    var name = match.Groups["name"].Value;
                    var key = keys.GetValueOrDefault(Spelling.Fold(name))
                        ?? Header.Read(name.Replace('_', ' ')).Key
                        ?? name;
                    return $"{owner}.{Spelt(key)}";
                });

    private static string OwnerName(string owner, Language language) =>
        Workbench.Texts[$"grid-owner.{owner}"].In(language);

    private static string Spelt(string key) =>
        key.All(letter => char.IsLetterOrDigit(letter) || letter == '_') ? key : $"[{key}]";

    private static string Joined(string title) => NoLetters().Replace(title, "_").Trim('_');

    [GeneratedRegex(
        @"\b(?<owner>subject|comparable)\.(\[(?<bracketed>[^\[\]]+)\]|(?<run>\w+(-(?!(subject|comparable)\.)\w+)*))"
    )]
    private static partial Regex WrittenName();

    [GeneratedRegex(@"\b(?<owner>\p{L}+)\.(\[(?<name>[^\[\]]+)\]|(?<name>\w+))")]
    private static partial Regex TypedName();

    [GeneratedRegex(@"\b[A-Za-z]+(?=\s*\()")]
    private static partial Regex Call();

    [GeneratedRegex(@"\W+")]
    private static partial Regex NoLetters();
}
