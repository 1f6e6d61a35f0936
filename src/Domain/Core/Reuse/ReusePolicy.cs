using DistSim.Core.Input;

namespace DistSim.Core.Reuse;

/// <summary>When a player's games may be taken from another sweep.</summary>
internal enum ReusePolicy
{
    /// <summary>After a few of them have been played again and found the same.</summary>
    Checked,
    Always,
    Never,
}

internal static class ReusePolicies
{
    public static IReadOnlyList<string> Names { get; } = ["checked", "always", "never"];

    public static ReusePolicy Read(Node word) =>
        Enum.Parse<ReusePolicy>(word.AsOneOf("reuse", Names, name => name), ignoreCase: true);
}
