using System.CommandLine;
using System.Globalization;
using Serilog;
using Serilog.Events;

namespace DistSim.Cli.Terminal;

/// <summary>Sends the log to standard error.</summary>
internal static class Logging
{
    public static Option<bool> Verbose { get; } = new("--verbose") { Description = "Log what the actor system does." };

    public static void Start(ParseResult parsed, LogEventLevel level) => Log.Logger = new LoggerConfiguration()
        .MinimumLevel.Is(parsed.GetValue(Verbose) ? LogEventLevel.Debug : level)
        .WriteTo.Console(
            outputTemplate: "{Timestamp:HH:mm:ss.f} {Level:w}: {Message:lj}{NewLine}{Exception}",
            formatProvider: CultureInfo.InvariantCulture,
            standardErrorFromLevel: LogEventLevel.Verbose)
        .CreateLogger();
}
