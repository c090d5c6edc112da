using System.Text.Json;
using System.Text.Json.Nodes;
using Otsenka.Files;
using Otsenka.Markets.Model;
using Otsenka.Registers;
using Otsenka.Web.Storage;

namespace Otsenka.Web.Hosting;

/// <summary><c>POST /api/revalue</c>: values the assets in the request against a model saved in the folder.</summary>
internal static class RevalueApi
{
    private static readonly JsonSerializerOptions Strict = new(JsonSerializerOptions.Strict)
    {
        PropertyNamingPolicy = JsonNamingPolicy.CamelCase,
    };

    public static void MapRevalueApi(this IEndpointRouteBuilder api) =>
        api.MapPost("/revalue", Revalue)
            .WithName("revalue")
            .WithSummary("Value assets against a saved model")
            .WithDescription(
                "model names a file in the served folder that revalue --save-model wrote. The keys of an asset are understood as a register's headers are."
            )
            .Accepts<RevalueRequest>("application/json", "text/plain")
            .Produces<RegisterAnswer>()
            .Produces<NoticeAnswer>(StatusCodes.Status422UnprocessableEntity);

    private static async Task<IResult> Revalue(HttpContext context, Folder folder)
    {
        var request = await Read(context);
        var model = PriceModel.Read(UserFile.ReadAll(folder.PathOf(request.Model)), request.Model);
        var assets = Appraise.TableOf(request.Assets, name: "assets");
        var revaluation = Revaluation.ByMarket(assets, model, request.Date, request.Confidence, request.Bargaining);
        var register = Appraise.Register(revaluation, request.By, context.RequestAborted);

        var language = Preference.Of(context);
        return Api.Json(
            new JsonObject
            {
                ["rows"] = new JsonArray([.. register.Rows.Select(row => ToJson(row, language))]),
                ["totals"] = register.Totals.ToJson(language),
            }
        );
    }

    private static async Task<RevalueRequest> Read(HttpContext context)
    {
        try
        {
            return await JsonSerializer.DeserializeAsync<RevalueRequest>(
                context.Request.Body,
                Strict,
                context.RequestAborted
            ) ?? throw new JsonException();
        }
        catch (JsonException error)
        {
            var place = new Place(null, (int?)error.LineNumber + 1, error.Path?.TrimStart('$', '.'));
            throw new RefusalException(Workbench.Texts, "bad-revalue-request", place);
        }
    }

    private static JsonObject ToJson(RevaluedRow row, Language language) =>
        new()
        {
            ["value"] = row.Value,
            ["low"] = row.Low,
            ["high"] = row.High,
            ["basis"] = row.Basis.In(language),
            ["notes"] = row.Notes.ToJson(language),
        };
}

internal sealed record RevalueRequest(
    string Model,
    DateOnly Date,
    Dictionary<string, object?>[] Assets,
    double Confidence = PriceModel.DefaultConfidence,
    double Bargaining = 0,
    string? By = null
);

// The keys that every answer has, for the description.
internal sealed record RegisterAnswer(RowAnswer[] Rows, TotalsAnswer Totals);

internal sealed record RowAnswer(double? Value, double? Low, double? High, string Basis, NoticeAnswer[] Notes);

internal sealed record TotalsAnswer(int Rows, int Valued, double Value, string? Currency, NoticeAnswer[] Warnings);
