using System.CommandLine;
using System.Net;
using DistSim.Actors.Cluster;
using DistSim.Cli.Terminal;
using DistSim.Core.Input;
using DistSim.Core.Play;
using DistSim.Outside;
using Serilog;

namespace DistSim.Cli.Clustering;

/// <summary>The options of every command that starts a node.</summary>
internal static class NodeOptionsBinding
{
    private const string CertificateVariable = "DISTSIM_CERTIFICATE";

    private static readonly Option<int?> Threads =
        NumberOption.Whole<int>("--threads", "Threads that play. By default, one for each processor.", 1, 1024);

    private static readonly Option<int?> Lanes = NumberOption.Whole<int>(
        "--lanes", $"Games that a thread plays in lockstep. By default {BlockPlay.DefaultLanes}.", 1, 1 << 20);

    private static readonly Option<int?> BotProcesses = NumberOption.Whole<int>(
        "--bot-processes", $"The most live processes of bots. By default {BotPool.DefaultMostProcesses}.", 1, 100_000);

    private static readonly Option<string> Listen = new("--listen")
    {
        Description = "Where other nodes reach this one. By default, a free loopback port.",
        HelpName = "HOST:PORT",
    };

    private static readonly Option<string> Certificate = new("--certificate")
    {
        Description = $"The cluster's certificate, which turns on mutual TLS. By default ${CertificateVariable}.",
        HelpName = "FILE",
    };

    /// <summary>Only a node that stays up takes this, since <c>run</c> allows its own file's commands anyway.</summary>
    public static Option<bool> AllowCommands { get; } = new("--allow-commands")
    {
        Description = "Run the outside bots of any sweep. Whoever can submit one can then run anything as this user.",
    };

    public static void AddTo(Command command)
    {
        Option[] options = [Threads, Lanes, BotProcesses, Listen, Certificate, PluginOption.Plugin, Logging.Verbose];
        foreach (var option in options)
        {
            command.Add(option);
        }
    }

    public static NodeOptions Read(ParseResult parsed)
    {
        var options = new NodeOptions(PluginOption.Catalog(parsed), node => new BotPool(ThisProgram.Command)
        {
            AllowsAnySweep = node.AllowsCommands,
            MostProcesses = parsed.GetValue(BotProcesses) ?? BotPool.DefaultMostProcesses,
            Warn = warning => Log.Warning("{Warning:l}", Output.Printable(warning)),
        });
        var certificate = parsed.GetValue(Certificate) ?? Environment.GetEnvironmentVariable(CertificateVariable);
        return options with
        {
            LogsAkka = parsed.GetValue(Logging.Verbose),
            AllowsCommands = parsed.GetValue(AllowCommands),
            Threads = parsed.GetValue(Threads) ?? options.Threads,
            Lanes = parsed.GetValue(Lanes) ?? options.Lanes,
            Listen = parsed.GetValue(Listen) is { } listen ? ParseEndPoint(listen) : options.Listen,
            Certificate = string.IsNullOrEmpty(certificate)
                ? null
                : ClusterCertificate.Parse(new TextFile(certificate, UserFile.Read(certificate))),
        };
    }

    private static DnsEndPoint ParseEndPoint(string text) =>
        Uri.TryCreate($"tcp://{text}", UriKind.Absolute, out var url) && url is { PathAndQuery: "/", UserInfo: "" }
            && url.DnsSafeHost != ""
            ? new DnsEndPoint(url.DnsSafeHost, Math.Max(0, url.Port))
            : throw new InputException($"--listen must be HOST:PORT, but it is {Spelling.Quote(text)}.");
}
