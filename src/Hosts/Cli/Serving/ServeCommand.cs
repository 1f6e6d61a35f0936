using System.CommandLine;
using DistSim.Cli.Clustering;
using DistSim.Cli.Terminal;
using DistSim.Core.Input;
using DistSim.Journal.Postgres;
using DistSim.Web;
using DistSim.Web.Launching;
using Serilog.Events;

namespace DistSim.Cli.Serving;

/// <summary><c>distsim serve</c>. Only its action touches the web host, so no other command loads that.</summary>
internal static class ServeCommand
{
    private static readonly Option<string> Urls = new("--urls")
    {
        Description = $"Where to listen. By default {ServerOptions.DefaultUrl}. " +
            $"Off loopback it needs a token in ${ServerOptions.TokenVariable}.",
        HelpName = "URL",
    };

    private static readonly Option<string> AllowFiles = new("--allow-files")
    {
        Description = "Let sweeps that are sent over HTTP read the files in this folder.",
        HelpName = "FOLDER",
    };

    private static readonly Option<bool> Detach = new("--detach")
    {
        Description = "Leave launched sweeps to the nodes of a PostgreSQL journal, and play none here.",
    };

    public static Command Create()
    {
        var command = new Command("serve", "Serve a dashboard and an HTTP API over a journal.")
        {
            JournalOption.Journal,
            Urls,
            AllowFiles,
            NodeOptionsBinding.AllowCommands,
            Detach,
        };
        NodeOptionsBinding.AddTo(command);
        command.SetAction(RunAsync);
        return command;
    }

    private static async Task<int> RunAsync(ParseResult parsed, CancellationToken stop)
    {
        var options = ReadOptions(parsed);
        Logging.Start(parsed, LogEventLevel.Warning);
        using var telemetry = Telemetry.Start();
        await using var server = await Server.StartAsync(options);
        foreach (var url in server.Urls)
        {
            Console.WriteLine(url);
        }

        Console.Error.WriteLine($"The dashboard of {options.Journal.Name} is at that address. Ctrl-C stops it.");
        if (!server.IsOnLoopback)
        {
            Console.Error.WriteLine("warning: HTTP is not encrypted, so anyone on the network can read the token.");
        }

        await Task.Delay(Timeout.Infinite, stop).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        return ExitCode.Done;
    }

    private static ServerOptions ReadOptions(ParseResult parsed)
    {
        var journal = JournalOption.Database(parsed);
        if (parsed.GetValue(Detach) && journal is not PostgresDatabase)
        {
            throw new InputException("--detach leaves sweeps to nodes, and they need a postgresql:// --journal.");
        }

        return new ServerOptions(journal, NodeOptionsBinding.Read(parsed))
        {
            Urls = parsed.GetValue(Urls) ?? ServerOptions.DefaultUrl,
            Token = Environment.GetEnvironmentVariable(ServerOptions.TokenVariable) is [_, ..] token ? token : null,
            Files = parsed.GetValue(AllowFiles) is { } folder ? new SharedFolder(folder, UserFile.Read) : null,
            IsDetached = parsed.GetValue(Detach),
        };
    }
}
