using System.Text.RegularExpressions;
using Otsenka.Cases.Formulas;
using Otsenka.Figures;
using Otsenka.Tables;
using Otsenka.Tables.Reading;

namespace Otsenka.Web.Editing;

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
        var all = inUse.Prepend("price").Concat(Characteristics.Usual).Distinct(StringComparer.OrdinalIgnoreCase);
        foreach (var key in all)
        {
            var title = (key == "price" ? TextBook.Common["comparables.price"] : Characteristics.LabelOf(key).Name).In(
                language
            );
            string[] choices =
            [
                Joined(title.Split(',')[0]),
                Joined(title),
                .. Enumerable.Range(2, 8).Select(n => $"{Joined(title)}_{n}"),
            ];
            if (Array.Find(choices, name => name != "" && !keys.ContainsKey(Spelling.Fold(name))) is not { } free)
                continue;
            keys[Spelling.Fold(free)] = key;
            names[key] = free;
        }
    }

    /// <summary>The keys that a formula of the case reads of <c>subject</c> or of <c>comparable</c>.</summary>
    public static IEnumerable<string> Read(string written, string owner) =>
        from match in WrittenName().Matches(written)
        where match.Groups["owner"].Value == owner
        select match.Groups["bracketed"].Value + match.Groups["run"].Value;

    /// <summary>The titles of the case's steps, where a formula may refer to them.</summary>
    public Aliases? Steps { get; init; }

    /// <summary>What a formula on the screen calls a property of the subject or of an offer.</summary>
    public string Of(string owner, string key) =>
        $"{OwnerName(owner, language)}.{names.GetValueOrDefault(key) ?? Spelt(key)}";

    /// <summary>A cell's text for the screen. Only a formula changes.</summary>
    public string Shown(string written)
    {
        if (!written.StartsWith('='))
            return written;
        if (!shown.TryGetValue(written, out var text))
        {
            text = InWords(written);
            shown[written] = text;
        }
        return Steps?.ShownFormula(text) ?? text;
    }

    /// <summary>The same for a part of a formula, which a message quotes.</summary>
    public string ShownPart(string part) => Shown($"={part}")[1..];

    /// <summary>What was typed, as the case must have it. Only a formula changes.</summary>
    public string Written(string typed, string before = "")
    {
        var withSteps = Steps?.WrittenFormula(typed, before) ?? typed;
        return withSteps.StartsWith('=') ? TypedName().Replace(withSteps, WrittenProperty) : withSteps;
    }

    private string InWords(string formula)
    {
        var named = WrittenName().Replace(formula, ShownProperty);
        return language == Language.Russian
            ? Call().Replace(named, call => Function.Find(call.Value)?.Russian ?? call.Value)
            : named;
    }

    private string ShownProperty(Match written)
    {
        var owner = written.Groups["owner"].Value;
        if (written.Groups["bracketed"].Success)
            return Of(owner, written.Groups["bracketed"].Value.Trim());

        // A hyphen is part of a key only where there is such a key; otherwise it is a minus.
        var run = written.Groups["run"].Value;
        var key = run;
        while (!names.ContainsKey(key) && key.Contains('-'))
            key = key[..key.LastIndexOf('-')];
        return Of(owner, key) + run[key.Length..];
    }

    private string WrittenProperty(Match typed)
    {
        if (Array.Find(Owners, known => IsCalled(known, typed.Groups["owner"].Value)) is not { } owner)
            return typed.Value;
        var name = typed.Groups["name"].Value;
        var key = keys.GetValueOrDefault(Spelling.Fold(name)) ?? Header.Read(name.Replace('_', ' ')).Key ?? name;
        return $"{owner}.{Spelt(key)}";
    }

    private static bool IsCalled(string owner, string typed) =>
        Enum.GetValues<Language>()
            .Any(spoken => OwnerName(owner, spoken).Equals(typed, StringComparison.OrdinalIgnoreCase));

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
