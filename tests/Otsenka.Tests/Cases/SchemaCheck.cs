using System.Text.Json;
using System.Text.Json.Nodes;
using Json.Schema;
using Otsenka.Cases;
using Otsenka.Cases.Reference;
using Otsenka.Files.Cases;
using Otsenka.Wording;

namespace Otsenka.Tests.Cases;

/// <summary>Checks YAML against the schema of a case with an independent validator.</summary>
internal static class SchemaCheck
{
    private static readonly Lazy<JsonSchema> Whole = new(() => Build(CaseSchema.In(Language.English)));
    private static readonly Lazy<JsonSchema> NothingRequired = new(() =>
    {
        var schema = CaseSchema.In(Language.English);
        DropRequired(schema);
        return Build(schema);
    });

    public static bool Accepts(string yaml) => Fits(Whole.Value, Json(CaseFile.Parse(yaml).Root));

    /// <summary>True for some keys of a case, for some steps, or for some inputs of a method.</summary>
    public static bool AcceptsFragment(string yaml)
    {
        var fragment = Json(CaseFile.Parse(yaml).Root).AsObject();
        var asInputs = Catalogue
            .All.Where(method =>
                fragment.All(entry => Case.StepFields.Concat(method.Inputs).Any(field => field.Key == entry.Key))
            )
            .Select(method =>
            {
                var step = fragment.DeepClone();
                step["method"] = method.Id;
                return AsCase(new JsonObject { ["step"] = step });
            });
        return asInputs.Prepend(AsCase(fragment)).Prepend(fragment).Any(whole => Fits(NothingRequired.Value, whole));
    }

    private static JsonObject AsCase(JsonObject steps) => new() { ["steps"] = steps.DeepClone() };

    private static JsonSchema Build(JsonObject schema) => JsonSchema.FromText(schema.ToJsonString());

    private static bool Fits(JsonSchema schema, JsonNode instance) =>
        schema.Evaluate(JsonSerializer.SerializeToElement(instance)).IsValid;

    private static void DropRequired(JsonObject schema)
    {
        schema.Remove("required");
        foreach (
            var method in schema["definitions"]!
                .AsObject()
                .Where(entry => entry.Key.StartsWith("method.", StringComparison.Ordinal))
        )
            method.Value!.AsObject().Remove("required");
    }

    private static JsonNode Json(Node node) =>
        node switch
        {
            Mapping mapping => new JsonObject(
                mapping.Entries.Select(entry => KeyValuePair.Create(entry.Key, (JsonNode?)Json(entry.Value)))
            ),
            Sequence sequence => new JsonArray([.. sequence.Items.Select(Json)]),
            _ => JsonValue.Create(((Scalar)node).Text),
        };
}
