using System.Runtime.InteropServices;

namespace DistSim.Solvers.Classifiers;

/// <summary>Looks for FastTree's native half, which ships for x86 and x64 only, without loading ML.NET.</summary>
internal static class FastTreeLibrary
{
    private static readonly Lazy<bool> Found = new(() =>
        NativeLibrary.TryLoad("FastTreeNative", typeof(FastTreeLibrary).Assembly, searchPath: null, out _));

    public static bool IsPresent => Found.Value;
}
