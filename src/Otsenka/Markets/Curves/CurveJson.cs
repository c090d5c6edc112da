using System.Text.Json.Nodes;
using Otsenka.Wording;

namespace Otsenka.Markets.Curves;

/// <summary>Fits as other programs read them, with unrounded numbers.</summary>
internal static class CurveJson
{
    public static JsonObject Of(CurveFits all, Language language) =>
        new()
        {
            ["currency"] = all.Fits[0].Curve.Currency,
            ["curves"] = List(all.Fits, fit => Of(fit, language)),
            ["refused"] = List(all.Refused, group => new()
                {
                    ["group"] = group.Group,
                    ["count"] = group.Count,
                    ["reason"] = group.Reason.ToJson(language),
                }),
            ["warnings"] = all.Warnings.ToJson(language),
        };

    private static JsonObject Of(CurveFit fit, Language language)
    {
        var curve = fit.Curve;
        var shape = fit.Curve.Shape;
        JsonObject intervals = [];
        var json = new JsonObject
        {
            ["group"] = curve.Group,
            ["count"] = curve.Count,
            ["curve"] = Key(curve.Kind),
            ["rmse"] = fit.Rmse,
            ["r-squared"] = fit.RSquared,
            ["youngest"] = curve.Youngest,
            ["oldest"] = curve.Oldest,
            ["has-new-price"] = curve.NewPrice is not null,
        };
        foreach (var (key, estimate) in fit.Parameters)
        {
            json[key] = estimate.Value;
            if (estimate.Low is not null)
                intervals[key] = new JsonObject { ["low"] = estimate.Low, ["high"] = estimate.High };
        }

        // Scripts can always evaluate a transition curve by one formula. Here the two numbers are only its constants,
        // as a warning says.
        if (curve is { Kind: CurveKind.Transition, NewPrice: null })
        {
            json["new-price"] = shape.At(0);
            json["gamma"] = 1 - shape.End / shape.At(0);
        }
        json["intervals"] = intervals;
        json["held-out-errors"] = new JsonObject(
            fit.Tried.Select(each => KeyValuePair.Create(Key(each.Solution.Shape.Kind), (JsonNode?)each.Error))
        );
        json["table"] = List(fit.TableAges(), age => new()
            {
                ["age"] = age,
                ["percent-good"] = curve.PercentGood(age),
                ["value"] = curve.Value(age),
                ["low"] = curve.Band(age)?.Low,
                ["high"] = curve.Band(age)?.High,
            });
        json["members"] = List(fit.Members.Index(), member =>
            Of(member.Item, fit.Sample.Members[member.Index], fit.StartOf(member.Index))
        );
        json["usage"] = List(fit.Usage, Of);
        json["discounted"] = List(fit.Discounted, row =>
            new() { ["row"] = fit.Sample.Place(row).Line, ["weight"] = fit.Trust[row] }
        );
        json["warnings"] = fit.Warnings.ToJson(language);
        return json;
    }

    private static JsonObject Of(MarketCurve curve, ListingGroup member, Estimate start) =>
        new()
        {
            ["group"] = member.Name,
            ["count"] = member.Rows.Length,
            [curve.NewPrice is null ? "start-price" : "new-price"] = start.Value,
            ["low"] = start.Low,
            ["high"] = start.High,
        };

    private static JsonObject Of(UsageEffect effect) =>
        new()
        {
            ["way"] = Key(effect.Way),
            ["meters"] = new JsonArray([.. effect.Meters.Select(meter => (JsonNode)Key(meter))]),
            ["count"] = effect.Count,
            ["coefficients"] = new JsonArray([.. effect.Coefficients.Select(value => (JsonNode)value)]),
            ["rmse-before"] = effect.Before,
            ["rmse-after"] = effect.After,
            ["helps"] = effect.Helps,
        };

    private static string Key(Enum member) => Names.Kebab($"{member}");

    private static JsonArray List<T>(IEnumerable<T> items, Func<T, JsonObject> of) => [.. items.Select(of)];
}
