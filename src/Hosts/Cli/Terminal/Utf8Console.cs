using System.Text;

namespace DistSim.Cli.Terminal;

/// <summary>
/// Makes all output UTF-8, whatever the locale or code page. Disposing it restores the code page, which on Windows
/// belongs to the console and would outlast the program.
/// </summary>
internal sealed class Utf8Console : IDisposable
{
    private readonly Encoding _before = Console.OutputEncoding;

    public Utf8Console() => Console.OutputEncoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);

    public void Dispose()
    {
        if (OperatingSystem.IsWindows())
        {
            Console.OutputEncoding = _before;
        }
    }
}
