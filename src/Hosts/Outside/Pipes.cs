using System.IO.Pipes;
using System.Runtime.InteropServices;

namespace DistSim.Outside;

/// <summary>Looks into the pipes to a process, which tells whether it has begun to read, or has printed.</summary>
internal static class Pipes
{
    private const nuint Fionread = 0x541B;

    /// <summary>The bytes that were written and have not been read. Null where the system does not tell.</summary>
    public static int? Unread(Stream stream)
    {
        if (!OperatingSystem.IsLinux() || stream is not PipeStream pipe)
        {
            return null;
        }

        try
        {
            return Control(pipe.SafePipeHandle, Fionread, out var bytes) == 0 ? bytes : null;
        }
        catch (Exception error) when (error is DllNotFoundException or ObjectDisposedException)
        {
            return null;
        }
    }

    [DllImport("libc", EntryPoint = "ioctl")]
    private static extern int Control(SafeHandle file, nuint request, out int result);
}
