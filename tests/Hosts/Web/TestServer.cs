using System.Net;
using System.Net.Http.Json;
using System.Text.Json.Nodes;
using DistSim.Journal;
using DistSim.Testing;

namespace DistSim.Web.Tests;

/// <summary>What the server answered.</summary>
internal sealed record Answer(HttpStatusCode Status, string Text, HttpResponseMessage Message)
{
    public JsonNode Json => JsonNode.Parse(Text)!;

    public Answer Ok() => Message.IsSuccessStatusCode ? this : throw new InvalidOperationException($"{Status}: {Text}");
}

/// <summary>A real server in this process, on a free loopback port and a journal in a temporary folder.</summary>
internal sealed class TestServer : IAsyncDisposable
{
    private readonly DirectoryInfo _folder = Directory.CreateTempSubdirectory("distsim-test-");
    private readonly HttpClient _client =
        new(new SocketsHttpHandler { UseProxy = false, UseCookies = false, AllowAutoRedirect = false });

    public string Folder => _folder.FullName;

    public Database Journal => Database.At(Path.Combine(Folder, "test.db"));

    public Server Server { get; private set; } = null!;

    public string Url => Server.Urls.First();

    public ServerOptions Options =>
        new(Journal, TestNode.Options() with { Threads = 1 }) { Urls = "http://127.0.0.1:0" };

    /// <summary>Stops any server that it has, and starts another on the same journal.</summary>
    public async Task<TestServer> StartAsync(ServerOptions? options = null)
    {
        await (Server?.DisposeAsync() ?? ValueTask.CompletedTask);
        Server = await Server.StartAsync(options ?? Options);
        return this;
    }

    public Answer Get(string path, params (string Name, string Value)[] headers) =>
        Send(HttpMethod.Get, path, null, headers);

    /// <summary>A string is sent as a sweep file, and any other object as JSON.</summary>
    public Answer Post(string path, object? body = null, params (string Name, string Value)[] headers) => Send(
        HttpMethod.Post,
        path,
        body switch
        {
            null => null,
            HttpContent content => content,
            string yaml => new StringContent(yaml),
            _ => JsonContent.Create(body),
        },
        headers);

    /// <summary>Returns the sweep's key.</summary>
    public string Launch(object sweep) => (string)Post("/api/sweeps", sweep).Ok().Json["key"]!;

    public string State(string sweep) => (string)Get($"/api/sweeps/{sweep}").Ok().Json["state"]!;

    /// <summary>Waits until the server has played all that it was given, and has let go of the journal.</summary>
    public void WaitUntilIdle() => Wait.Until(() => !Journal.IsServed, () => Get("/api/sweeps").Text);

    public async ValueTask DisposeAsync()
    {
        await (Server?.DisposeAsync() ?? ValueTask.CompletedTask);
        _client.Dispose();
        _folder.Delete(recursive: true);
    }

    private Answer Send(HttpMethod method, string path, HttpContent? body, (string Name, string Value)[] headers)
    {
        using var request = new HttpRequestMessage(method, Url + path) { Content = body };
        Array.ForEach(headers, header => request.Headers.Add(header.Name, header.Value));
        var response = _client.Send(request);
        using var text = new StreamReader(response.Content.ReadAsStream());
        return new Answer(response.StatusCode, text.ReadToEnd(), response);
    }
}
