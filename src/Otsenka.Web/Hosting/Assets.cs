using Microsoft.AspNetCore.StaticFiles;
using Otsenka.Reports;

namespace Otsenka.Web.Hosting;

/// <summary>Scripts, styles and the icon, from inside the assembly.</summary>
internal static class Assets
{
    private static readonly FileExtensionContentTypeProvider Types = new();

    public static void MapAssets(this IEndpointRouteBuilder routes)
    {
        routes
            .MapGet("/assets/exhibits.css", () => TypedResults.Text(HtmlFragment.Styles, "text/css"))
            .ExcludeFromDescription();
        routes
            .MapGet("/assets/{name}", IResult (string name) =>
                typeof(Assets).Assembly.GetManifestResourceStream($"Assets/{name}") is { } asset
                    ? TypedResults.Stream(asset, TypeOf(name))
                    : TypedResults.NotFound()
            )
            .ExcludeFromDescription();
    }

    public static string TypeOf(string name) =>
        Types.TryGetContentType(name, out var type) ? type : "application/octet-stream";
}
