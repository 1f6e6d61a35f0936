using System.Text.Json;
using System.Text.Json.Nodes;
using DistSim.Core.Learning;
using DistSim.Games.Machiavelli.Inference;

namespace DistSim.Games.Machiavelli.Models;

/// <summary>
/// How one player picks its characters. A <see cref="Model"/> holds one for each player that was watched.
/// </summary>
internal sealed record OpponentModel(string Player, ITaste Taste, Calibration Calibration)
{
    public const string ModelKind = "machiavelli-opponents";

    public static Model Pack(IEnumerable<OpponentModel> opponents) =>
        new(ModelKind, new JsonObject { ["opponents"] = new JsonArray([.. opponents.Select(one => one.ToJson())]) });

    public static OpponentModel[] Unpack(Model model) => model.Decode<OpponentModel[]>(
        ModelKind, content => [.. content.GetProperty("opponents").EnumerateArray().Select(FromJson)]);

    public PickOdds Odds(DraftScene scene, int seat)
    {
        var scores = Taste.Scores(scene, seat);
        return new PickOdds(offered => Calibration.Chances(scores(offered), offered));
    }

    private static OpponentModel FromJson(JsonElement json)
    {
        ITaste taste = Member(json, TreeTaste.Key, NetworkTaste.Key) switch
        {
            (TreeTaste.Key, var trees) => TreeTaste.FromJson(trees),
            (_, var network) => NetworkTaste.FromJson(network),
        };
        var calibration =
            new Calibration(Member(json, "sharpness").Value.GetDouble(), Member(json, "doubt").Value.GetDouble());
        var isSound = calibration.Sharpness is >= 0 and <= Calibration.MostSharpness
            && calibration.Doubt is >= Calibration.LeastDoubt and <= 1;
        return isSound
            ? new OpponentModel(Member(json, "player").Value.GetString() ?? "", taste, calibration)
            : throw new FormatException("An opponent's 'sharpness' is from 0 to 1000, and its 'doubt' from 1e-6 to 1.");
    }

    /// <summary>The first of some keys that an opponent has.</summary>
    private static (string Key, JsonElement Value) Member(JsonElement json, params string[] keys) =>
        Array.Find(keys, key => json.TryGetProperty(key, out _)) is { } found
            ? (found, json.GetProperty(found))
            : throw new FormatException($"An opponent needs '{string.Join("' or '", keys)}'.");

    private JsonObject ToJson() => new()
    {
        ["player"] = Player,
        ["sharpness"] = Calibration.Sharpness,
        ["doubt"] = Calibration.Doubt,
        [Taste.Form] = Taste.ToJson(),
    };
}
