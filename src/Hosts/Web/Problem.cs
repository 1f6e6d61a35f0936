using System.Net;
using DistSim.Core.Input;
using DistSim.Journal;
using DistSim.Reporting.Replies;
using DistSim.Web.Markup;
using DistSim.Web.Pages;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.WebUtilities;
using Serilog;

namespace DistSim.Web;

/// <summary>Why a request failed: a page for a person, and problem details (RFC 9457) for a program.</summary>
internal sealed record Problem(HttpStatusCode Status, string Detail, Position? Position = null)
{
    public const string MediaType = "application/problem+json";

    private string Title => ReasonPhrases.GetReasonPhrase((int)Status);

    public static Problem From(Exception error)
    {
        switch (error)
        {
            case RefusalException refusal:
                return new Problem(refusal.Status, refusal.Message);
            case InputException bad:
                return new Problem(HttpStatusCode.BadRequest, bad.Cause, bad.Position);
            case BadHttpRequestException bad:
                return new Problem((HttpStatusCode)bad.StatusCode, bad.Message);
            case DamagedJournalException:
                return new Problem(HttpStatusCode.InternalServerError, error.Message);
            case IOException:
                return new Problem(HttpStatusCode.ServiceUnavailable, error.Message);
            default:
                Log.Error(error, "A request failed");
                return new Problem(HttpStatusCode.InternalServerError, "the server failed. Its log says how.");
        }
    }

    /// <summary>Routing sets a status and gives no reason.</summary>
    public static void ThrowIfUnrouted(HttpContext http)
    {
        if (http.Response is { HasStarted: false, StatusCode: 404 or 405 })
        {
            throw new RefusalException(
                (HttpStatusCode)http.Response.StatusCode,
                $"nothing answers {http.Request.Method} {Spelling.Quote(http.Request.Path.Value ?? "")}.");
        }
    }

    public Task SendAsync(HttpContext http)
    {
        http.Response.StatusCode = (int)Status;
        http.Response.Headers.ContentDisposition = default;
        if (http.Request.Path.StartsWithSegments("/api"))
        {
            return http.Response.SendAsync(ToReply(), MediaType);
        }

        var sentence = Position is null ? Parts.Sentence(Detail) : $"{Position}: {Detail}";
        return http.Response.SendAsync(Status == HttpStatusCode.Unauthorized
            ? SignInPage.Draw(http.Request, sentence).Draw()
            : new Page(Title, "", Parts.Blank(Title, $"""{sentence} <a href="/">See all sweeps</a>.""")).Draw());
    }

    private ProblemReply ToReply() => new(
        Title,
        (int)Status,
        Detail,
        Position?.Source,
        Position is { Line: > 0 } ? Position.Value.Line : null,
        Position is { Column: > 0 } ? Position.Value.Column : null);
}
