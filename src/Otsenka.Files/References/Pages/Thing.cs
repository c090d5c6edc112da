namespace Otsenka.Files.References.Pages;

/// <summary>An item of schema.org, whichever notation the page describes it in.</summary>
internal sealed class Thing
{
    private readonly Dictionary<string, List<object>> properties = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>A term without its vocabulary: Car for <c>https://schema.org/Car</c> and <c>schema:Car</c>.</summary>
    public static string Term(string name) => name[(name.LastIndexOfAny(['/', ':', '#']) + 1)..];

    public bool HasType => Has("@type");

    public bool Is(params string[] types) =>
        Values("@type").OfType<string>().Any(type => types.Contains(Term(type), StringComparer.OrdinalIgnoreCase));

    public bool Has(string property) => properties.ContainsKey(property);

    /// <summary>Adds a text or another thing to a property.</summary>
    public void Add(string property, object? value)
    {
        if (value is null or "")
            return;
        properties.TryAdd(Term(property), []);
        properties[Term(property)].Add(value);
    }

    public IEnumerable<Thing> Things(string property) => Values(property).OfType<Thing>().Distinct();

    /// <summary>The text of the first of these properties that has one. A thing, as a brand is, gives its name.</summary>
    public string? Text(params string[] names) =>
        names
            .SelectMany(Values)
            .Select(value => value is Thing thing ? thing.Values("name").OfType<string>().FirstOrDefault() : value)
            .OfType<string>()
            .FirstOrDefault();

    private IEnumerable<object> Values(string property) => properties.GetValueOrDefault(property) ?? [];
}
