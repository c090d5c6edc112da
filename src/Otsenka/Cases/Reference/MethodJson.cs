using System.ComponentModel;
using System.Text.Json.Nodes;
using Otsenka.Wording;

namespace Otsenka.Cases.Reference;

/// <summary>A method and its inputs as other programs read them.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class MethodJson
{
    public static JsonObject ToJson(this MethodEntry method, Language language) =>
        new()
        {
            ["id"] = method.Id,
            ["topic"] = Names.Kebab($"{method.Topic}"),
            ["title"] = method.Title.In(language),
            ["when"] = method.When.In(language),
            ["about"] = method.About.In(language),
            ["result"] = method.Result.In(language),
            ["inputs"] = new JsonArray([
                .. method
                    .Inputs.Flatten()
                    .Select(input => new JsonObject
                    {
                        ["key"] = input.Path,
                        ["label"] = input.Field.Label.Name.In(language),
                        ["takes"] = input.Field.Takes().In(language),
                        ["required"] = input.Field.MustBeWritten,
                    }),
            ]),
        };
}
