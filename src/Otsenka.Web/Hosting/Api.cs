using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using Microsoft.AspNetCore.OpenApi;
using Microsoft.OpenApi;
using Otsenka.Cases;
using Otsenka.Cases.Reference;
using Otsenka.Files.Cases;
using Otsenka.Web.Storage;

namespace Otsenka.Web.Hosting;

/// <summary>The HTTP API for other programs. Its answers are those of the command line's <c>--json</c>.</summary>
internal static class Api
{
    private static readonly JsonSerializerOptions Readable = new()
    {
        Encoder = JavaScriptEncoder.Create(System.Text.Unicode.UnicodeRanges.All),
    };

    public static void MapApi(this IEndpointRouteBuilder routes)
    {
        var api = routes.MapGroup("/api").AddEndpointFilter(AnswerRefusals).WithTags("Otsenka");
        api.MapPost("/value", Value)
            .WithName("value")
            .WithSummary("Run a case")
            .WithDescription(
                "The body is a case in YAML or JSON; /api/schema describes it. It may name files in the served folder."
            )
            .Accepts<string>("application/yaml", "application/json", "text/plain")
            .Produces<ValuationAnswer>()
            .Produces<NoticeAnswer>(StatusCodes.Status422UnprocessableEntity);
        api.MapRevalueApi();
        api.MapGet("/methods", (HttpContext context) =>
                Json(new JsonArray([.. Catalogue.All.Select(method => method.ToJson(Preference.Of(context)))]))
            )
            .WithName("methods")
            .WithSummary("List the methods")
            .Produces<MethodAnswer[]>();
        api.MapGet("/methods/{id}", (HttpContext context, string id) =>
                Json(Catalogue.Get(id).ToJson(Preference.Of(context)))
            )
            .WithName("method")
            .WithSummary("Describe a method")
            .Produces<MethodAnswer>()
            .Produces<NoticeAnswer>(StatusCodes.Status422UnprocessableEntity);
        api.MapGet("/schema", (HttpContext context) => Json(CaseSchema.In(Preference.Of(context))))
            .WithName("schema")
            .WithSummary("The JSON Schema of a case")
            .Produces<JsonObject>();
    }

    public static void Describe(OpenApiOptions options) =>
        options
            .AddDocumentTransformer(
                (document, _, _) =>
                {
                    document.Info = new() { Title = "Otsenka", Version = "1" };
                    return Task.CompletedTask;
                }
            )
            .AddOperationTransformer(
                (operation, _, _) =>
                {
                    var codes = new OpenApiSchema { Type = JsonSchemaType.String, Enum = ["en", "ru"] };
                    (operation.Parameters ??= []).Add(
                        new OpenApiParameter
                        {
                            Name = "lang",
                            In = ParameterLocation.Query,
                            Schema = codes,
                        }
                    );
                    return Task.CompletedTask;
                }
            );

    public static async ValueTask<object?> AnswerRefusals(
        EndpointFilterInvocationContext call,
        EndpointFilterDelegate next
    )
    {
        try
        {
            return await next(call);
        }
        catch (RefusalException refusal)
        {
            return Refusal(call.HttpContext, refusal.Notice, StatusCodes.Status422UnprocessableEntity);
        }
        catch (BadHttpRequestException error) when (error.StatusCode == StatusCodes.Status413PayloadTooLarge)
        {
            return Refusal(
                call.HttpContext,
                new("case-too-large", Workbench.Texts["request-too-large", CaseFile.MostBytes >> 20]),
                error.StatusCode
            );
        }
    }

    public static IResult Refusal(HttpContext context, Notice notice, int status) =>
        Json(notice.ToJson(Preference.Of(context)), status);

    private static async Task<IResult> Value(HttpContext context, Folder folder)
    {
        using var body = new StreamReader(context.Request.Body);
        var valuation = folder.Serve(CaseFile.Parse(await body.ReadToEndAsync()), "").Run();
        return Json(valuation.ToJson(Preference.Of(context)));
    }

    public static Microsoft.AspNetCore.Http.HttpResults.JsonHttpResult<JsonNode> Json(
        JsonNode json,
        int status = StatusCodes.Status200OK
    ) => TypedResults.Json(json, Readable, statusCode: status);
}

// The keys that every answer has, for the description. The answers themselves are written by the library.
internal sealed record ValuationAnswer(
    double Value,
    string Currency,
    NoticeAnswer[] Warnings,
    Dictionary<string, StepAnswer> Steps,
    double? Low = null,
    double? High = null
);

internal sealed record StepAnswer(string Method, double Value, Dictionary<string, double> Outputs);

internal sealed record NoticeAnswer(string Code, string Message, string? Step, string? File, int? Line, string? Key);

internal sealed record MethodAnswer(
    string Id,
    string Topic,
    string Title,
    string When,
    string About,
    string Result,
    InputAnswer[] Inputs
);

internal sealed record InputAnswer(string Key, string Label, string Takes, bool Required);
