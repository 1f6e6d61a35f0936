using System.Globalization;
using System.IO.Hashing;
using System.Runtime.InteropServices;
using System.Text;
using System.Text.Json.Nodes;
using DistSim.Core.Games;
using DistSim.Core.Learning;
using DistSim.Core.Parameters;
using DistSim.Core.Sweeps;
using DistSim.Core.Sweeps.Reading;

namespace DistSim.Core.Reuse;

/// <summary>
/// A 128-bit hash of something that decides games. A game follows from its setting, the players in its seats and its
/// repetition, so two games that agree in those are the same game.
/// </summary>
internal readonly record struct Fingerprint(UInt128 Value)
{
    /// <param name="kind">The game.</param>
    /// <param name="plugins">The hashes of the plug-ins that brought it, if any did.</param>
    /// <param name="arguments">Its settings.</param>
    public static Fingerprint OfRules(GameKind kind, string? plugins, Arguments arguments) =>
        Of([Revisions.Engine.Value, kind.Name, kind.Revision, plugins], arguments);

    public static Fingerprint OfSetting(RulesRecord rules, Luck luck) =>
        Of([rules.Meaning.ToString(), luck.Seed.Value, luck.FreshPoint], Arguments.None);

    /// <summary>The name counts, because it seeds the random streams of everyone at the table.</summary>
    public static Fingerprint OfPlayer(PlayerSpec player, Model? model) => Of(
        [
            player.Name,
            player.Strategy.Name,
            player.Strategy.Revision,
            player.Plugins,
            player.Bot is null ? null : BotReader.Normalise(player.Bot),
            model?.Kind,
            model is null ? null : Hash(JsonMarshal.GetRawUtf8Value(model.Content)).ToString(),
        ],
        player.Arguments);

    public static Fingerprint Parse(string text) =>
        new(UInt128.Parse(text, NumberStyles.HexNumber, CultureInfo.InvariantCulture));

    public override string ToString() => Value.ToString("x32", CultureInfo.InvariantCulture);

    private static Fingerprint Of(JsonArray parts, Arguments arguments)
    {
        parts.Add(arguments.Normalised());
        foreach (var file in arguments.Files)
        {
            parts.Add((JsonNode)Hash(MemoryMarshal.AsBytes(file.Text.AsSpan())).ToString());
        }

        return Hash(Encoding.UTF8.GetBytes(parts.ToJsonString()));
    }

    private static Fingerprint Hash(ReadOnlySpan<byte> bytes) => new(XxHash128.HashToUInt128(bytes));
}
