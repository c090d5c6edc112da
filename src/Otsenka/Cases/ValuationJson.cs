using System.Text.Json.Nodes;
using Otsenka.Figures;
using Otsenka.Wording;

namespace Otsenka.Cases;

/// <summary>A valuation as other programs read it, with unrounded numbers.</summary>
public static class ValuationJson
{
    private const int MostInfluences = 50;

    public static JsonObject ToJson(this Valuation valuation, Language language)
    {
        var conclusion = valuation.Conclusion;
        var json = new JsonObject
        {
            ["value"] = conclusion.Value,
            ["currency"] = conclusion.Unit.IsMoney ? conclusion.Unit.Code : valuation.Circumstances.Currency,
            ["unit"] = conclusion.Unit.Code,
        };
        AddBasis(json, valuation.Basis, valuation.WithVat);
        AddInterval(json, valuation.Interval);
        json["accuracy"] = ToJson(valuation.Accuracy, language);
        json["warnings"] = valuation.Warnings.ToJson(language);
        json["steps"] = new JsonObject(
            valuation.Steps.Select(step => KeyValuePair.Create(step.Name, (JsonNode?)ToJson(step)))
        );
        return json;
    }

    internal static JsonObject ToJson(StepResult step)
    {
        var json = new JsonObject
        {
            ["method"] = step.Entry.Id,
            ["value"] = step.Value.Value,
            ["unit"] = step.Value.Unit.Code,
        };
        AddBasis(json, step.Basis, step.Value.WithVat(assigned: null));
        AddInterval(json, step.Sheet.Interval);
        json["outputs"] = new JsonObject(
            step.Outputs.Select(output => KeyValuePair.Create(output.Key, (JsonNode?)output.Value.Value))
        );
        return json;
    }

    private static JsonObject ToJson(Accuracy accuracy, Language language) =>
        new()
        {
            ["error"] = accuracy.Error?.Half,
            ["relative-error"] = accuracy.RelativeError,
            ["reliable-step"] = accuracy.ReliableStep,
            ["sources"] = new JsonArray([
                .. accuracy
                    .Sources.Where(_ => accuracy.Error is not null)
                    .Select(source => new JsonObject
                    {
                        ["name"] = source.Name.In(language),
                        ["step"] = source.Step,
                        ["key"] = source.Figure.Origin?.Place?.Key,
                        ["error"] = source.Error.Half,
                        ["effect"] = source.Effect.Half,
                        ["share"] = source.Share,
                    }),
            ]),
            ["influences"] = new JsonArray([
                .. accuracy
                    .Influences.Take(MostInfluences)
                    .Select(influence => new JsonObject
                    {
                        ["name"] = influence.Name.In(language),
                        ["step"] = influence.Step,
                        ["key"] = influence.Input.Origin?.Place?.Key,
                        ["value"] = influence.Input.Value,
                        ["per-percent"] = influence.PerPercent,
                    }),
            ]),
        };

    private static void AddBasis(JsonObject json, ValueBasis basis, bool? withVat)
    {
        if (withVat is not null)
            json["with-vat"] = withVat;
        (string Key, Enum? Member)[] parts =
        [
            ("kind-of-value", basis.Kind),
            ("premise", basis.Premise),
            ("approach", basis.Approach),
        ];
        foreach (var (key, member) in parts.Where(part => part.Member is not null))
            json[key] = Names.Kebab($"{member}");
    }

    private static void AddInterval(JsonObject json, Interval? interval)
    {
        if (interval is null)
            return;
        json["low"] = interval.Low.Value;
        json["high"] = interval.High.Value;
        json["confidence"] = interval.Confidence;
        json["interval-kind"] = Interval.KeyOf(interval.Kind);
        if (interval.MadeOf.Count > 0)
            json["interval-made-of"] = new JsonArray([.. interval.MadeOf.Select(kind => Interval.KeyOf(kind))]);
    }
}
