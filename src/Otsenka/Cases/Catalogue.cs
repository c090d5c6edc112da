using System.Reflection;
using Otsenka.Methods;
using Otsenka.Wording;

namespace Otsenka.Cases;

/// <summary>Every method of the library, found by its declaration.</summary>
public static class Catalogue
{
    private static readonly Dictionary<string, MethodEntry> Entries = typeof(Method)
        .Assembly.GetTypes()
        .Where(type => type.IsSubclassOf(typeof(Method)) && type.IsDefined(typeof(MethodAttribute), inherit: false))
        .Select(type => new MethodEntry(type))
        .ToDictionary(entry => entry.Id);

    /// <summary>The methods by topic; in each, the one to start with and then the rest by id.</summary>
    public static IReadOnlyList<MethodEntry> All =>
        [
            .. Entries
                .Values.OrderBy(entry => entry.Topic)
                .ThenBy(entry => !entry.LeadsTopic)
                .ThenBy(entry => entry.Id, StringComparer.Ordinal),
        ];

    internal static MethodEntry? Find(string id) => Entries.GetValueOrDefault(id);

    /// <summary>The method with this id. Refuses an unknown one and names the nearest.</summary>
    public static MethodEntry Get(string id, Place? place = null) =>
        Entries.GetValueOrDefault(id) ?? throw Unknown(id, place);

    internal static RefusalException Unknown(string id, Place? place) =>
        new(TextBook.Common, "unknown-method", place, id, Names.Suggest(id, Entries.Keys));
}

/// <summary>What the catalogue knows of a method.</summary>
public sealed class MethodEntry
{
    private readonly Type type;

    internal MethodEntry(Type type)
    {
        this.type = type;
        Id = Names.Kebab(type.Name);
    }

    public string Id { get; }

    public TextBook Texts => Method.TextsOf(type);

    public Topic Topic => Declaration.Topic;

    public IReadOnlyList<Work> Works => Declaration.Works;

    public Text Title => Own("title");

    /// <summary>When to use it.</summary>
    public Text When => Own("when");

    /// <summary>How it works and where it holds.</summary>
    public Text About => Own("about");

    /// <summary>What it gives.</summary>
    public Text Result => Own("result");

    /// <summary>The parts of <see cref="Works"/> that it follows.</summary>
    public Text? Section => Texts.Optional("section");

    /// <summary>How it differs from the printed source.</summary>
    public Text? Errata => Texts.Optional("errata");

    /// <summary>What of it is inferred and not printed in the source.</summary>
    public Text? Inferred => Texts.Optional("inferred");

    public IReadOnlyList<Field> Inputs => Shape.Fields;

    /// <summary>A whole case, in YAML, that uses it.</summary>
    public string Example => Resource.Read(type.Assembly, type.Name + ".yaml");

    /// <summary>What a signed text says of it: true of every case that it values.</summary>
    internal Text Stated => Texts.Optional("stated") ?? About;

    /// <summary>Where something is <see cref="Inferred"/>, the parts of the works that may still be cited.</summary>
    internal Text? Cited => Texts.Optional("cited");

    internal bool LeadsTopic => Declaration.LeadsTopic;

    internal Shape Shape => field ??= new(type, Texts);

    private MethodAttribute Declaration => type.GetCustomAttribute<MethodAttribute>()!;

    private Text Own(string key) => Texts[key];
}
