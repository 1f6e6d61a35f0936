using System.Runtime.InteropServices;
using System.Text.RegularExpressions;

namespace DistSim.Core;

/// <summary>Recognises a native library that did not load. That is a fault of the machine, and of no player.</summary>
internal static partial class MissingLibrary
{
    /// <summary>What to tell the user, or null if the error has another cause.</summary>
    public static string? Behind(Exception? error) => error switch
    {
        null => null,
        DllNotFoundException missing =>
            $"the native library {Name().Match(missing.Message).Value}is missing, or cannot be loaded on " +
            $"{RuntimeInformation.RuntimeIdentifier}. Install DistSim, or the plug-in that needs it, again for this " +
            "platform, and keep all its files together.",
        _ => Behind(error.InnerException),
    };

    [GeneratedRegex("'[^']+' ")]
    private static partial Regex Name();
}
