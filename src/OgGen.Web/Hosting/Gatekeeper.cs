using Microsoft.AspNetCore.Http;

namespace OgGen.Web.Hosting;

/// <summary>Any site that the user visits can send requests to the loopback address. Only this one's are let in.</summary>
internal static class Gatekeeper
{
    private const string Policy = "default-src 'self'; img-src 'self' data:; object-src 'none'; "
        + "base-uri 'none'; form-action 'none'; frame-ancestors 'none'";

    /// <summary>Why a request is refused, or null.</summary>
    public static string? Objection(HttpRequest request)
    {
        // A name of someone else's that resolves to this machine would make their pages count as ours.
        if (request.Host.Host.ToUpperInvariant() is not ("127.0.0.1" or "LOCALHOST" or "[::1]"))
        {
            return "This server answers only to 127.0.0.1 and localhost.";
        }

        var headers = request.Headers;
        var isOwn = headers["Sec-Fetch-Site"].ToString() is "" or "same-origin" or "none"
            && (headers.Origin.Count == 0 || $"http://{request.Host}".Equals(headers.Origin, StringComparison.OrdinalIgnoreCase));

        // A link to a reform may stand anywhere, such as in a mail.
        var isLink = HttpMethods.IsGet(request.Method) && request.Path == "/" && headers["Sec-Fetch-Dest"] == "document";
        return isOwn || isLink ? null : "This server does not answer other sites' requests.";
    }

    public static void Protect(HttpResponse response)
    {
        response.Headers.ContentSecurityPolicy = Policy;
        response.Headers.XContentTypeOptions = "nosniff";
        response.Headers.CacheControl = "no-cache";
    }
}
