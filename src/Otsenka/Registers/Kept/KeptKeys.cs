using Otsenka.Cases;
using Otsenka.Wording;

namespace Otsenka.Registers.Kept;

/// <summary>One group of keys in a kept revaluation. It may be absent, and holds no key that is not known.</summary>
internal sealed class KeptKeys
{
    private readonly Mapping mapping;

    public KeptKeys(Node node, params string[] known)
    {
        mapping = node as Mapping ?? throw Refuse("expected-keys", node.Place);
        foreach (var (key, value) in mapping.Entries)
        {
            if (known.Length > 0 && !known.Contains(key))
                throw Refuse("unknown-key", value.Place, key, Names.Suggest(key, known));
        }
    }

    public Place Place => mapping.Place;

    public IEnumerable<string> Keys => mapping.Entries.Select(entry => entry.Key);

    public Node? this[string key] => mapping[key];

    /// <summary>The group under a key. With no <paramref name="known"/> keys, any is allowed.</summary>
    public KeptKeys Group(string key, params string[] known) =>
        new(mapping[key] ?? new Mapping([], Place.At(key)), known);

    public IReadOnlyList<Node> List(string key) =>
        mapping[key] switch
        {
            null => [],
            Sequence list => list.Items,
            var single => [single],
        };

    public Scalar? Scalar(string key) =>
        mapping[key] is { } node ? node as Scalar ?? throw Refuse("expected-single", node.Place) : null;

    public string? Text(string key) => Scalar(key)?.Text.Trim() is { Length: > 0 } text ? text : null;

    public DateOnly? Date(string key) =>
        Scalar(key) is { } typed
            ? Typed.Date(typed.Text) ?? throw Refuse("expected-date", typed.Place, typed.Text)
            : null;

    /// <summary>The refusal for a key that has to be given; <paramref name="code"/> says what it is.</summary>
    public RefusalException Lacks(string key, string code) => Refuse(code, Place.At(key));

    public RefusalException NoneOf(string key, params string[] choices) =>
        Refuse("unknown-choice", mapping[key]?.Place, Text(key), TextBook.Common["valid-names", choices]);

    private static RefusalException Refuse(string code, Place? place, params object?[] arguments) =>
        new(TextBook.Common, code, place, arguments);
}
