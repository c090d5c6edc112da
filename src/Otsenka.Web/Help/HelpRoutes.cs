using Microsoft.AspNetCore.Http.HttpResults;
using Otsenka.Web.Hosting;

namespace Otsenka.Web.Help;

/// <summary>Serves the manual under <c>/help</c>, and leads to its contents or a method in the user's language.</summary>
internal static class HelpRoutes
{
    public static void MapHelp(this IEndpointRouteBuilder routes)
    {
        var help = routes.MapGroup("/help").ExcludeFromDescription();
        help.MapGet("/", (HttpContext context) => RedirectTo(Manual.Contents(Preference.Of(context))));
        help.MapGet("/method/{id}", (HttpContext context, string id) =>
            RedirectTo(Manual.MethodPage(Uri.EscapeDataString(id), Preference.Of(context)))
        );
        help.MapGet("/{**path}", Serve);
    }

    private static RedirectHttpResult RedirectTo(string page) => TypedResults.LocalRedirect($"/help/{page}");

    private static IResult Serve(HttpContext context, string path)
    {
        if (!Manual.Has(path))
        {
            return new RazorComponentResult<HelpPage>(new { Language = Preference.Of(context) })
            {
                StatusCode = StatusCodes.Status404NotFound,
            };
        }
        return path.EndsWith(".md", StringComparison.Ordinal)
            ? new RazorComponentResult<HelpPage>(new { Language = Manual.LanguageOf(path), Path = path })
            : TypedResults.Stream(Manual.Open(path), Assets.TypeOf(path));
    }
}
