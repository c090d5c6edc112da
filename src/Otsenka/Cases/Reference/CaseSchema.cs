using System.Text.Json.Nodes;
using Otsenka.Cases.Binding;
using Otsenka.Wording;

namespace Otsenka.Cases.Reference;

/// <summary>The JSON Schema of case files, by which editors complete and check them.</summary>
public sealed class CaseSchema
{
    private readonly Language language;

    private CaseSchema(Language language) => this.language = language;

    /// <summary>The schema, with its descriptions in <paramref name="language"/>.</summary>
    public static JsonObject In(Language language) => new CaseSchema(language).Whole();

    private JsonObject Whole()
    {
        var schema = Record(Case.Fields);
        schema.Insert(0, "$schema", "http://json-schema.org/draft-07/schema#");
        schema["properties"]!["steps"] = new JsonObject
        {
            ["type"] = "object",
            ["minProperties"] = 1,
            ["additionalProperties"] = Defined("step"),
        };
        var definitions = new JsonObject
        {
            ["figure"] = AnyOf(
                Of("number", "string", "null"),
                new JsonObject
                {
                    ["type"] = "object",
                    ["properties"] = new JsonObject(
                        Binder.EvidenceKeys.Select(key => KeyValuePair.Create(key, (JsonNode?)new JsonObject()))
                    ),
                    ["anyOf"] = new JsonArray(
                        new JsonObject { ["required"] = new JsonArray("value") },
                        new JsonObject { ["required"] = new JsonArray("range") }
                    ),
                    ["additionalProperties"] = false,
                }
            ),
            ["file"] = Record(TableSource.Shape.Fields),
            ["step"] = Step(),
        };
        foreach (var method in Catalogue.All)
            definitions[$"method.{method.Id}"] = Record([.. Case.StepFields, .. method.Inputs]);
        schema["definitions"] = definitions;
        return schema;
    }

    private JsonObject Step() =>
        new()
        {
            ["type"] = "object",
            ["required"] = new JsonArray("method"),
            ["properties"] = new JsonObject
            {
                ["method"] = AnyOf([
                    .. Catalogue.All.Select(method =>
                        Constant(method.Id, Text.Join(". ", [method.Title, method.When]))
                    ),
                ]),
            },
            ["allOf"] = new JsonArray([
                .. Catalogue.All.Select(method => new JsonObject
                {
                    ["if"] = new JsonObject
                    {
                        ["properties"] = new JsonObject { ["method"] = new JsonObject { ["const"] = method.Id } },
                    },
                    ["then"] = Defined($"method.{method.Id}"),
                }),
            ]),
        };

    private JsonObject Record(IReadOnlyList<Field> fields) =>
        new()
        {
            ["type"] = "object",
            ["properties"] = new JsonObject(
                fields
                    .Where(field => !field.TakesRest)
                    .Select(field => KeyValuePair.Create(field.Key, (JsonNode?)Of(field)))
            ),
            ["required"] = new JsonArray([
                .. fields.Where(field => field.MustBeWritten).Select(field => (JsonNode)field.Key),
            ]),
            ["additionalProperties"] = fields.Any(field => field.TakesRest),
        };

    private JsonObject Of(Field field)
    {
        // In this draft nothing may stand beside a reference.
        var own = Of(field.Shape);
        var schema = own.ContainsKey("$ref") ? AnyOf(own) : own;
        schema["description"] = TextBook
            .Common["starter-input", field.Label.Name, field.Takes(), field.IfAbsent(), field.Help]
            .In(language)
            .TrimEnd();
        return schema;
    }

    // A string is allowed wherever a number is, since it may be typed as 697 000 or be a reference.
    private JsonObject Of(Shape shape) =>
        shape.Kind switch
        {
            ShapeKind.Figure or ShapeKind.Whole => Defined("figure"),
            ShapeKind.Flag => Of("boolean", "string"),
            _ when shape.Choices.Count > 0 => AnyOf([
                .. shape.Choices.Select(choice => Constant(choice.Key, choice.Title)),
                Of("string", "number"),
            ]),
            ShapeKind.Text or ShapeKind.Date => Of("string", "number", "null"),
            ShapeKind.List => AnyOf(ListOf(Of(shape.Item!)), Of(shape.Item!)),
            ShapeKind.Map => new() { ["type"] = "object", ["additionalProperties"] = Of(shape.Item!) },
            ShapeKind.Record => Record(shape.Fields),
            ShapeKind.Rows => AnyOf(ListOf(Of(shape.Item!)), Defined("file")),
            ShapeKind.Table => AnyOf(ListOf(Of("object")), Defined("file")),
            _ => Of("object", "null"),
        };

    private JsonObject Constant(string value, Text about) =>
        new() { ["const"] = value, ["description"] = about.In(language) };

    private static JsonObject Of(params string[] types) =>
        new() { ["type"] = new JsonArray([.. types.Select(type => (JsonNode)type)]) };

    private static JsonObject ListOf(JsonObject item) => new() { ["type"] = "array", ["items"] = item };

    private static JsonObject AnyOf(params JsonObject[] schemas) => new() { ["anyOf"] = new JsonArray(schemas) };

    private static JsonObject Defined(string name) => new() { ["$ref"] = $"#/definitions/{name}" };
}
