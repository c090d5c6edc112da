using Microsoft.AspNetCore.Http.HttpResults;

namespace Otsenka.Web.Hosting;

/// <summary>
/// The language of a request: as its <c>lang</c> parameter says, else as its user last chose, else the program's.
/// </summary>
internal sealed record Preference(Language Usual)
{
    private const string Cookie = "otsenka-language";

    public static Language Of(HttpContext context) =>
        ((string?)context.Request.Query["lang"] ?? context.Request.Cookies[Cookie]) switch
        {
            "ru" => Language.Russian,
            "en" => Language.English,
            _ => ((Preference)context.RequestServices.GetService(typeof(Preference))!).Usual,
        };

    public static RedirectHttpResult Choose(HttpContext context, string code)
    {
        context.Response.Cookies.Append(
            Cookie,
            code,
            new()
            {
                SameSite = SameSiteMode.Strict,
                HttpOnly = true,
                MaxAge = TimeSpan.FromDays(365),
            }
        );
        var back = context.Request.GetTypedHeaders().Referer is { IsAbsoluteUri: true } page ? page.PathAndQuery : "";
        return TypedResults.LocalRedirect("/" + back.TrimStart('/', '\\'));
    }
}
