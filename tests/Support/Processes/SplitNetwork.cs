namespace DistSim.Testing;

/// <summary>Two network namespaces of our own, joined by one link that can be cut. Nothing leaves them.</summary>
internal sealed class SplitNetwork : IDisposable
{
    private readonly string _name = $"distsim-{Guid.NewGuid().ToString("N")[..8]}";

    public SplitNetwork()
    {
        Child.Run("ip", "netns", "add", Side(0));
        Child.Run("ip", "netns", "add", Side(1));
        Ip(0, "link", "add", "wire", "type", "veth", "peer", "name", "wire", "netns", Side(1));
        foreach (var side in (int[])[0, 1])
        {
            Ip(side, "address", "add", $"{Address(side)}/24", "dev", "wire");
            Ip(side, "link", "set", "lo", "up");
            Ip(side, "link", "set", "wire", "up");
        }
    }

    public static bool IsAvailable { get; } =
        Environment.IsPrivilegedProcess && Child.CanRun("unshare", "--net", "ip", "link");

    /// <summary>From the range that is reserved for documentation.</summary>
    public static string Address(int side) => $"192.0.2.{side + 1}";

    /// <summary>The command that runs another on one side.</summary>
    public string[] Enter(int side) => ["ip", "netns", "exec", Side(side)];

    public void Cut() => Ip(1, "link", "set", "wire", "down");

    public void Heal() => Ip(1, "link", "set", "wire", "up");

    public void Dispose()
    {
        Child.Run("ip", "netns", "delete", Side(0));
        Child.Run("ip", "netns", "delete", Side(1));
    }

    private string Side(int side) => $"{_name}-{side}";

    private void Ip(int side, params string[] arguments) => Child.Run(["ip", "-netns", Side(side), .. arguments]);
}
