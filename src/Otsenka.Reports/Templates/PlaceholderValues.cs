using System.Collections;
using System.Reflection;
using Otsenka.Cases;
using Otsenka.Figures;
using Otsenka.Reports.Valuations;
using Otsenka.Wording;

namespace Otsenka.Reports.Templates;

/// <summary>What a placeholder stands for.</summary>
/// <param name="Lines">Its words; none where this case has no value for it.</param>
/// <param name="Bookmark">For an answer or what qualifies one, the word by which verification finds it.</param>
internal sealed record PlaceholderValue(IReadOnlyList<Text> Lines, string? Bookmark = null)
{
    /// <summary>The figure that it prints, if it is one.</summary>
    public Figure? Figure { get; init; }

    /// <summary>The answers that it states in full.</summary>
    public IReadOnlyList<Figure> Answers { get; init; } = [];

    /// <summary>True where having no words is no fault, and leaves no blank.</summary>
    public bool MayBeEmpty { get; init; }
}

/// <summary>The names that a template may use, and their values in one valuation.</summary>
internal sealed class PlaceholderValues
{
    public static readonly string[] Sections =
    [
        "summary",
        "contents",
        "assignment",
        "object",
        "assumptions",
        "market",
        "approaches",
        "calculation",
        "accuracy",
        "conclusion",
        "sources",
        "literature",
        "terms",
        "appendices",
        "preamble",
        "questions",
    ];

    // What says which value an amount is, and the answers that are given in words.
    private static readonly string[] Qualifiers =
    [
        "kind-of-value",
        "premise",
        "vat",
        "vat-included",
        "purpose",
        "purpose-kind",
        "rights",
        "question",
        "questions",
        "other-findings",
    ];

    private readonly Dictionary<string, PlaceholderValue> values = new(StringComparer.OrdinalIgnoreCase);

    public PlaceholderValues(Valuation valuation)
    {
        var engagement = new Engagement(valuation, _ => null);
        var statements = new StatedAnswers(engagement);
        values["value"] = new([.. LinesOf(valuation.Conclusion)], "value") { Answers = [valuation.Conclusion] };
        Add("value-in-words", AmountInWords.Of(valuation.Conclusion), "words");
        List<Headline> further = [.. statements.Further.Select(statements.Of)];
        values["also-stated"] = new(further.ConvertAll(Sentence), "also")
        {
            Answers = further.ConvertAll(headline => headline.Figure),
            MayBeEmpty = true,
        };
        Add("date", valuation.Circumstances.Date, "date");
        foreach (var (index, step) in valuation.Steps.Index())
            Add($"step.{step.Name}", statements.Shown(step.Value), $"step{index + 1}");

        var terms = engagement.Terms with
        {
            Appraiser = engagement.Signers.Names,
            VatIncluded = valuation.WithVat,
            KindOfValue = engagement.Terms.KindOfValue ?? valuation.Basis.Kind,
            Premise = engagement.Terms.Premise ?? valuation.Basis.Premise,
        };
        foreach (var key in KeysOf(terms))
        {
            var name = Wording.Names.Kebab(key.Name);
            Add($"assignment.{name}", key.GetValue(terms), Qualifiers.Contains(name) ? name.Replace("-", "") : null);
        }

        foreach (var key in Characteristics.Usual)
            Add($"subject.{key}", null);
        Add("subject.name", engagement.Asset);
        foreach (var property in valuation.Circumstances.Subject)
            Add($"subject.{property.Key}", Engagement.Describe(property).Value);
    }

    public IEnumerable<string> Names => values.Keys.Concat(Sections.Select(name => $"section.{name}"));

    /// <summary>Null for a name that means nothing here.</summary>
    public PlaceholderValue? this[string name] => values.GetValueOrDefault(name);

    /// <summary>The value that bookmarks with this word hold.</summary>
    public PlaceholderValue? Marked(string word) => values.Values.FirstOrDefault(value => value.Bookmark == word);

    /// <summary>Whether a name is meant for this program, even if misspelt after its first word.</summary>
    public static bool IsOurs(string name) =>
        name.Split('.')[0]
            is "value"
                or "value-in-words"
                or "also-stated"
                or "date"
                or "step"
                or "assignment"
                or "subject"
                or "section";

    /// <summary>Whether a name is one that each case makes up for itself.</summary>
    public static bool IsOpen(string name) => name.Split('.') is ["step" or "subject", _, ..];

    private static Text Sentence(Headline answer) =>
        Document.Texts[
            answer.Words is null ? "also-stated-line" : "also-stated-spelt",
            answer.Lead,
            answer.Figure,
            answer.Words
        ];

    private static IEnumerable<PropertyInfo> KeysOf(object keys) =>
        keys.GetType()
            .GetProperties(BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic)
            .Where(property => property.CanWrite);

    private static IEnumerable<Text> LinesOf(object? value) =>
        value switch
        {
            null => [],
            string words => string.IsNullOrWhiteSpace(words) ? [] : [Text.Plain(words)],
            bool yes => [Document.Texts[yes ? "placeholder-yes" : "placeholder-no"]],
            Enum member => [Document.Texts.Term(member)],
            IDictionary named => LinesOf(named.Values),
            IEnumerable items => items.Cast<object?>().SelectMany(LinesOf),
            Text or IReadable or ValueType => [Text.Of(value)],
            _ => LineOf(value),
        };

    // A group of keys is one line. The names of files and references to steps are not for the reader.
    private static Text[] LineOf(object group)
    {
        var stated = KeysOf(group).Where(key => key.Name != nameof(Photo.File)).Select(key => key.GetValue(group));
        Text[] parts = [.. stated.SelectMany(LinesOf).Where(part => !$"{part}".StartsWith('='))];
        return parts.Length == 0 ? [] : [Text.Join(", ", parts)];
    }

    private void Add(string name, object? value, string? bookmark = null) =>
        values[name] = new([.. LinesOf(value)], bookmark) { Figure = value as Figure };
}
