using DistSim.Cli;
using DistSim.Cli.Terminal;
using DistSim.Outside;

if (args is [Reaper.Argument, { Length: > 32 } mark])
{
    Reaper.Run(new ProcessMark(mark), Console.OpenStandardInput());
    return ExitCode.Done;
}

using var console = new Utf8Console();
return await Shell.RunAsync(Commands.Root(), args);

/// <summary>Declared only so that ASP.NET Core's generator does not make it public.</summary>
internal sealed partial class Program;
