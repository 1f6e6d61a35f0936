using System.CommandLine;
using DistSim.Cli.Terminal;
using DistSim.Reporting;
using DistSim.Reporting.Replies;

namespace DistSim.Cli.Reading;

/// <summary><c>distsim verify</c>.</summary>
internal static class VerifyCommand
{
    public static Command Create()
    {
        var command = new Command("verify", "Play every stored game again under the rules, and check the results.")
        {
            JournalOption.Sweep,
            JournalOption.Journal,
            PluginOption.Plugin,
            Output.JsonOption,
        };
        command.SetAction((parsed, interrupted) => Task.FromResult(Verify(parsed, interrupted)));
        return command;
    }

    private static int Verify(ParseResult parsed, CancellationToken interrupted)
    {
        var (sweeps, sweep) = JournalOption.OpenSweep(parsed);
        var verifier = new SweepVerifier(sweeps, sweeps.Plans(sweep, PluginOption.Catalog(parsed)));
        verifier.Run(interrupted);
        foreach (var warning in verifier.Warnings)
        {
            Console.Error.WriteLine($"warning: {Output.Printable(warning)}, so it may judge the games differently.");
        }

        foreach (var problem in verifier.Problems)
        {
            Console.Error.WriteLine($"error: {Output.Printable(problem)}");
        }

        var isSound = verifier.Problems.Count == 0;
        if (parsed.GetValue(Output.JsonOption))
        {
            Output.Json(new VerificationReply(
                sweep.Id, isSound, verifier.Games, sweep.Games, verifier.Digest.ToString(), verifier.Problems));
        }
        else if (isSound)
        {
            var planned = $"{(sweep.StopsEarly ? "at most " : "")}{Figures.Count(sweep.Games, "game")}";
            Console.WriteLine($"{sweep.Id}: {Figures.Count(verifier.Games)} of {planned} verified");
            Console.WriteLine($"digest {verifier.Digest}");
        }

        return isSound ? ExitCode.Done : ExitCode.Failed;
    }
}
