using DistSim.Reporting.Replies;
using DistSim.Web.Markup;
using Microsoft.AspNetCore.Http;

namespace DistSim.Web;

/// <summary>Writes a response's body with its type.</summary>
internal static class Responses
{
    public const string Json = "application/json";

    public static Task SendAsync(this HttpResponse response, Html page) =>
        response.SendAsync("text/html; charset=utf-8", page.ToString());

    /// <summary>Streams a document. If writing fails near its start, nothing has been sent.</summary>
    public static Task SendAsync(this HttpResponse response, Reply reply, string mediaType = Json)
    {
        response.ContentType = mediaType;
        reply.WriteTo(response.Body, Reply.ForHttp);
        return response.WriteAsync("\n");
    }

    public static Task SendAsync(this HttpResponse response, string mediaType, string text)
    {
        response.ContentType = mediaType;
        return response.WriteAsync(text);
    }
}
