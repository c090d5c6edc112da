using System.Collections.Concurrent;
using System.ComponentModel;
using System.Reflection;
using Entries = System.Collections.Generic.Dictionary<string, Otsenka.Wording.TextEntry>;

namespace Otsenka.Wording;

/// <summary>
/// The texts of one assembly or one method, by key. They are read from <c>.texts</c> resources on first use.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class TextBook
{
    private static readonly ConcurrentDictionary<string, TextBook> OfMethods = new();
    private readonly Lazy<Entries> entries;
    private readonly TextBook? fallback;

    private TextBook(Assembly assembly, Func<string, bool> includes, TextBook? fallback)
    {
        this.fallback = fallback;
        entries = new(() =>
            assembly
                .GetManifestResourceNames()
                .Where(includes)
                .SelectMany(name => TextEntry.Parse(Resource.Read(assembly, name)))
                .ToDictionary(entry => entry.Key)
        );
    }

    /// <summary>The texts of this library, which every other book falls back on.</summary>
    public static TextBook Common { get; } = new(typeof(TextBook).Assembly, IsShared, null);

    /// <summary>The text under <paramref name="key"/>, with its <see cref="Blanks"/> filled.</summary>
    public Text this[string key, params object?[] arguments] => new(new Phrase(this, key, arguments));

    /// <summary>The files in the <c>Texts</c> folder of <paramref name="assembly"/>.</summary>
    public static TextBook Of(Assembly assembly) => new(assembly, IsShared, Common);

    /// <summary>The text under <paramref name="key"/>, or null where there is none.</summary>
    public Text? Optional(string key, params object?[] arguments) => Find(key) is null ? null : this[key, arguments];

    /// <summary>The name of an enumeration's member, kept under <c>type-name.member-name</c>.</summary>
    public Text Term(Enum member) => this[$"{Names.Kebab(member.GetType().Name)}.{Names.Kebab(member.ToString())}"];

    /// <summary>The letter that stands for <paramref name="key"/> in formulas.</summary>
    public string? Symbol(string key) => Find(key)?.Symbol;

    /// <summary>What follows <c>prefix.</c> in this book's keys, in their order.</summary>
    internal IEnumerable<string> NamesUnder(string prefix) =>
        entries
            .Value.Keys.Concat(fallback?.entries.Value.Keys.AsEnumerable() ?? [])
            .Select(key => key.Split('.'))
            .Where(parts => parts is [var first, not "help"] && first == prefix)
            .Select(parts => parts[1])
            .Distinct();

    /// <summary>The file that lies beside the source of <paramref name="type"/> and bears its name.</summary>
    internal static TextBook Beside(Type type) => new(type.Assembly, name => name == type.Name + ".texts", Common);

    /// <summary>An input by its key, labelled by the entry of that key or of a table's column of that key.</summary>
    internal Mention Mention(string key)
    {
        if (key.Split('.') is [_, .., var member])
            return new(member, this[key]) { Kind = MentionKind.Term };
        var column = entries.Value.Keys.FirstOrDefault(other => other.EndsWith($".{key}", StringComparison.Ordinal));
        return new(key, Optional(entries.Value.ContainsKey(key) ? key : column ?? key));
    }

    /// <summary>A method by its id, or with <c>id/key</c> one of its inputs or figures.</summary>
    internal static Mention MentionMethod(string path)
    {
        var parts = path.Split('/');
        var book = OfMethods.GetOrAdd(parts[0], id =>
            new(typeof(TextBook).Assembly, name => Names.Kebab(name) == $"{id}.texts", Common)
        );
        return new(parts[^1], book[parts is [_, var key] ? key : "title"]) { Kind = MentionKind.Term };
    }

    private static bool IsShared(string resource) => resource.StartsWith("Texts/", StringComparison.Ordinal);

    internal TextEntry? Find(string key) => entries.Value.GetValueOrDefault(key) ?? fallback?.Find(key);
}
