using System.Net;
using System.Net.Sockets;
using System.Text;
using System.Text.Json.Nodes;

namespace DistSim.EndToEnd.Tests.Outside;

/// <summary>
/// Plays tit for tat over HTTP on loopback, badly: it is slow, refuses more than a few requests at a time, and fails
/// every so often.
/// </summary>
internal sealed class MoveService : IDisposable
{
    private const int MostAtOnce = 3;

    private readonly HttpListener _listener = new();
    private int _underWay;
    private int _admitted;
    private int _refused;
    private int _answered;

    public MoveService()
    {
        using (var free = new TcpListener(IPAddress.Loopback, 0))
        {
            free.Start();
            Url = $"http://{free.LocalEndpoint}/";
        }

        _listener.Prefixes.Add(Url);
        _listener.Start();
        _ = Task.Run(ListenAsync);
    }

    public string Url { get; }

    /// <summary>Once it has given this many moves, it is down.</summary>
    public int OutageAfter { get; set; } = int.MaxValue;

    public int Refused => _refused;

    public int Answered => _answered;

    public void Dispose() => _listener.Close();

    private static JsonObject TitForTat(JsonNode question) => new()
    {
        ["move"] = (string?)question["seen"]!.AsArray().LastOrDefault()?["moves"]![1 - (int)question["start"]!["seat"]!]
            ?? "cooperate",
    };

    /// <summary>It ends with an exception when the listener is closed.</summary>
    private async Task ListenAsync()
    {
        while (true)
        {
            _ = ReplyAsync(await _listener.GetContextAsync());
        }
    }

    private async Task ReplyAsync(HttpListenerContext context)
    {
        using var response = context.Response;
        var question = (await JsonNode.ParseAsync(context.Request.InputStream))!;
        var isAdmitted = Interlocked.Increment(ref _underWay) <= MostAtOnce;
        await Task.Delay(isAdmitted ? 50 : 0);
        Interlocked.Decrement(ref _underWay);
        if (!isAdmitted)
        {
            Interlocked.Increment(ref _refused);
            response.StatusCode = 429;
            response.Headers["Retry-After"] = "0";
        }
        else if (Answered >= OutageAfter || Interlocked.Increment(ref _admitted) % 7 == 0)
        {
            response.StatusCode = 503;
        }
        else
        {
            Interlocked.Increment(ref _answered);
            await response.OutputStream.WriteAsync(Encoding.UTF8.GetBytes(TitForTat(question).ToJsonString()));
        }
    }
}
