namespace Otsenka.Web.Hosting;

/// <summary>
/// Keeps other sites out: a page in the same browser can reach the loopback too, directly or by rebinding its own name.
/// </summary>
internal static class Guard
{
    private const string Policy =
        "default-src 'self'; style-src 'self' 'unsafe-inline'; img-src 'self' data:; object-src 'none'; base-uri 'self'; frame-ancestors 'none'";

    public static Task Admit(HttpContext context, RequestDelegate next)
    {
        var request = context.Request;
        var ownHost =
            request.Host.Host is "127.0.0.1" or "localhost"
            && (request.Host.Port ?? 80) == context.Connection.LocalPort;
        var ownOrigin = request.Headers.Origin.All(origin => origin == $"http://{request.Host}");

        // A link from elsewhere may open a page, but no other site may embed a file or call the API.
        var embedded =
            request.Headers["Sec-Fetch-Site"] is ["cross-site" or "same-site"]
            && request.Headers["Sec-Fetch-Dest"] is not ["document"];
        if (!ownHost || !ownOrigin || embedded)
            return Api.Refusal(
                    context,
                    new("foreign-request", Workbench.Texts["foreign-request"]),
                    StatusCodes.Status403Forbidden
                )
                .ExecuteAsync(context);
        var headers = context.Response.Headers;
        headers.ContentSecurityPolicy = Policy;
        headers.XContentTypeOptions = "nosniff";
        headers.CacheControl = "no-cache";
        return next(context);
    }
}
