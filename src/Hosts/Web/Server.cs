using System.Net.Sockets;
using DistSim.Core.Input;
using DistSim.Web.Api;
using DistSim.Web.Guards;
using DistSim.Web.Launching;
using DistSim.Web.Pages;
using DistSim.Web.Reading;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;

namespace DistSim.Web;

/// <summary>The dashboard and its API over one journal.</summary>
internal sealed class Server : IAsyncDisposable
{
    private const int MostRequestBytes = 16 << 20;

    private readonly WebApplication _app;
    private readonly Launcher _launcher;

    private Server(ServerOptions options)
    {
        var addresses = ListenAddress.ParseAll(options.Urls);
        IsOnLoopback = addresses.TrueForAll(address => address.IsLoopback);
        var token = options.Token is null ? null : new AccessToken(options.Token);
        if (token is null && !IsOnLoopback)
        {
            throw new InputException(
                $"{addresses.Find(address => !address.IsLoopback)!.Host} is not a loopback address, and off loopback " +
                $"the server needs a token. Put a long random one in {ServerOptions.TokenVariable}.");
        }

        // A file that is no journal is refused now, and not on every page.
        var journal = new JournalView(options.Journal, options.Node.Catalog);
        _ = journal.Database.Exists;
        journal.Release();

        _launcher = new Launcher(journal, options);
        _app = Build(addresses);
        _app.Use((http, next) => ServeAsync(http, next, journal));
        _app.Use(new Gate(token).AdmitAsync);
        _app.UseRouting();
        token?.MapSignIn(_app);
        var operations = new ApiRoutes(journal, _launcher).Operations();
        foreach (var operation in operations)
        {
            operation.Map(_app);
        }

        new PageRoutes(journal, _launcher, operations).Map(_app);
    }

    public bool IsOnLoopback { get; }

    /// <summary>Where it listens, with the ports that it was given.</summary>
    public IEnumerable<string> Urls => _app.Urls;

    public IEnumerable<RouteEndpoint> Routes =>
        ((IEndpointRouteBuilder)_app).DataSources.SelectMany(source => source.Endpoints).OfType<RouteEndpoint>();

    public static async Task<Server> StartAsync(ServerOptions options)
    {
        var server = new Server(options);
        try
        {
            await server._app.StartAsync();
            return server;
        }
        catch (Exception error) when (error is IOException or SocketException)
        {
            await server.DisposeAsync();
            throw new IOException(
                $"cannot listen on {options.Urls}: {error.GetBaseException().Message}. Choose another with --urls.");
        }
    }

    public async ValueTask DisposeAsync()
    {
        await _app.StopAsync();
        await _launcher.DisposeAsync();
        await _app.DisposeAsync();
    }

    /// <summary>An empty builder reads no settings file and no variable, so nothing else can open a port.</summary>
    private static WebApplication Build(List<ListenAddress> addresses)
    {
        var builder = WebApplication.CreateEmptyBuilder(new WebApplicationOptions());
        builder.WebHost.UseKestrelCore().ConfigureKestrel(kestrel =>
        {
            kestrel.AddServerHeader = false;
            kestrel.Limits.MaxRequestBodySize = MostRequestBytes;

            // Results are streamed from a database reader, which is synchronous.
            kestrel.AllowSynchronousIO = true;
            addresses.ForEach(address => address.Bind(kestrel));
        });
        builder.Services.AddRoutingCore();
        ApiDescription.AddTo(builder.Services);
        builder.Services.AddSingleton<IHostLifetime, CallersLifetime>();
        builder.Services.Configure<HostOptions>(host => host.ShutdownTimeout = TimeSpan.FromSeconds(2));
        return builder.Build();
    }

    private static async Task ServeAsync(HttpContext http, RequestDelegate next, JournalView journal)
    {
        try
        {
            await next(http);
            Problem.ThrowIfUnrouted(http);
        }
        catch (Exception error) when (!http.Response.HasStarted && !http.RequestAborted.IsCancellationRequested)
        {
            await Problem.From(error).SendAsync(http);
        }
        finally
        {
            journal.Release();
        }
    }

    /// <summary>Leaves signals to the program that mounts the server.</summary>
    private sealed class CallersLifetime : IHostLifetime
    {
        public Task WaitForStartAsync(CancellationToken cancellationToken) => Task.CompletedTask;

        public Task StopAsync(CancellationToken cancellationToken) => Task.CompletedTask;
    }
}
