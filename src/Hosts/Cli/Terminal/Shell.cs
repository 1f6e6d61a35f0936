using System.CommandLine;
using System.CommandLine.Invocation;
using System.Runtime.InteropServices;
using DistSim.Core;
using DistSim.Core.Input;
using DistSim.Journal;

namespace DistSim.Cli.Terminal;

/// <summary>Runs a command, and turns its failures and the user's signals into messages and exit codes.</summary>
internal static class Shell
{
    private const PosixSignal FileSizeExceeded = (PosixSignal)25;

    public static async Task<int> RunAsync(RootCommand root, string[] args)
    {
        var parsed = root.Parse(args, new ParserConfiguration { ResponseFileTokenReplacer = null });
        if (Usage.Problem(parsed) is { } problem)
        {
            return Fail(ExitCode.BadInput, Secrets.RemoveFrom(problem, args));
        }

        using var interruption = new CancellationTokenSource();
        using var sigint = PosixSignalRegistration.Create(PosixSignal.SIGINT, Interrupt);
        using var sigterm = PosixSignalRegistration.Create(PosixSignal.SIGTERM, Interrupt);

        // Past the limit on a file's size, a write should fail and be explained, and not end the process.
        using var sigxfsz = OperatingSystem.IsWindows()
            ? null
            : PosixSignalRegistration.Create(FileSizeExceeded, signal => signal.Cancel = true);
        try
        {
            var invocation = new InvocationConfiguration
            {
                EnableDefaultExceptionHandler = false,
                ProcessTerminationTimeout = null,
            };

            // A command that must stop in good order takes the token, and so is asynchronous.
            return parsed.Action is SynchronousCommandLineAction
                ? UnlessInterrupted(() => parsed.Invoke(invocation), interruption.Token)
                : await parsed.InvokeAsync(invocation, interruption.Token);
        }
        catch (InputException error)
        {
            return Fail(ExitCode.BadInput, Secrets.RemoveFrom(error.Message, args));
        }
        catch (OperationCanceledException) when (interruption.Token.WaitHandle.WaitOne(TimeSpan.FromSeconds(1)))
        {
            return ExitCode.Interrupted;
        }
        catch (Exception error) when (MissingLibrary.Behind(error) is { } missing)
        {
            return Fail(ExitCode.Failed, missing);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return Fail(ExitCode.Failed, error.Message);
        }
        catch (Exception error) when (error.GetBaseException() is OutOfMemoryException)
        {
            var mebibytes = GC.GetGCMemoryInfo().TotalAvailableMemoryBytes >> 20;
            return Fail(ExitCode.Failed, $"this needs more than the {mebibytes} MiB of memory that are available.");
        }
        catch (Exception error)
        {
            return Fail(ExitCode.Failed, Secrets.RemoveFrom($"a fault in DistSim or a plug-in: {error}", args));
        }

        // The first signal asks the command to stop in good order, and a second ends the process.
        void Interrupt(PosixSignalContext signal)
        {
            signal.Cancel = !interruption.IsCancellationRequested;
            interruption.Cancel();
        }
    }

    /// <summary>Does work that leaves nothing behind, so that an interruption need not wait for it.</summary>
    public static T UnlessInterrupted<T>(Func<T> work, CancellationToken interrupted) =>
        Task.Run(work, interrupted).WaitAsync(interrupted).GetAwaiter().GetResult();

    /// <summary>A word as it must be typed in a shell.</summary>
    public static string Quote(string word) =>
        word.Length > 0 && word.All(letter => char.IsLetterOrDigit(letter) || "-_./:@=,+".Contains(letter))
            ? word
            : $"'{word.Replace("'", @"'\''")}'";

    private static int Fail(int exitCode, string message)
    {
        Console.Error.WriteLine($"error: {message}");
        return exitCode;
    }
}
