using System.Globalization;
using System.Net;
using System.Text;
using System.Text.Json;
using System.Text.RegularExpressions;

namespace Otsenka.Files.References.Pages;

/// <summary>Gathers the things in a page's blocks of JSON-LD. All that bear one <c>@id</c> are one thing.</summary>
internal sealed partial class JsonLd
{
    private static readonly JsonReaderOptions Lenient = new()
    {
        AllowTrailingCommas = true,
        AllowMultipleValues = true,
        CommentHandling = JsonCommentHandling.Skip,
        MaxDepth = 64,
    };
    private readonly Dictionary<string, Thing> byId = [];

    /// <summary>Every thing at any depth, in the order of the page.</summary>
    public List<Thing> Things { get; } = [];

    /// <summary>How many blocks speak of a price and cannot be read.</summary>
    public int Damaged { get; private set; }

    public void Read(string block)
    {
        // Sites leave line breaks inside strings, which JSON forbids.
        var json = Wrapping().Replace(block, "").ReplaceLineEndings(" ").Replace('\t', ' ').Trim().TrimEnd(';');
        try
        {
            var reader = new Utf8JsonReader(Encoding.UTF8.GetBytes(json), Lenient);
            while (reader.Read())
                Values(JsonElement.ParseValue(ref reader));
        }
        catch (Exception error) when (error is JsonException or InvalidOperationException)
        {
            Damaged += block.Contains("price", StringComparison.OrdinalIgnoreCase) ? 1 : 0;
        }
    }

    private List<object> Values(JsonElement element) =>
        element.ValueKind switch
        {
            JsonValueKind.Array => [.. element.EnumerateArray().SelectMany(Values)],
            JsonValueKind.Object when element.TryGetProperty("@value", out var value) => Values(value),
            JsonValueKind.Object when element.TryGetProperty("@list", out var list) => Values(list),
            JsonValueKind.Object => [ThingOf(element)],
            JsonValueKind.String => [PageTags.Tidy(WebUtility.HtmlDecode(element.GetString()!))],
            JsonValueKind.Number when element.TryGetDouble(out var number) =>
            [
                number.ToString("0.##", CultureInfo.InvariantCulture),
            ],
            JsonValueKind.True or JsonValueKind.False => [element.GetRawText()],
            _ => [],
        };

    private Thing ThingOf(JsonElement element)
    {
        var id = element.TryGetProperty("@id", out var stated) ? stated.ToString() : "";

        // A careless site gives the page's own address as the id of each of its offers.
        var isKnown = byId.TryGetValue(id, out var thing) && !IsDescribedAgain(thing, element);
        if (thing is null || !isKnown)
        {
            thing = new();
            Things.Add(thing);
            if (id != "")
                byId.TryAdd(id, thing);
        }
        foreach (var property in element.EnumerateObject().Where(property => property.Name != "@context"))
        {
            foreach (var value in Values(property.Value))
                thing.Add(property.Name, value);
        }
        return thing;
    }

    private static bool IsDescribedAgain(Thing known, JsonElement element) =>
        ((string[])["offers", "price"]).Any(key => known.Has(key) && element.TryGetProperty(key, out _));

    [GeneratedRegex(@"(//|/\*)?\s?(<!\[CDATA\[|\]\]>)(\s?\*/)?|\A\s*<!--|-->\s*\z")]
    private static partial Regex Wrapping();
}
