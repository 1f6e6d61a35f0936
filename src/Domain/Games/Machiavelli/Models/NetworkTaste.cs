using System.Text.Json;
using System.Text.Json.Nodes;
using DistSim.Games.Machiavelli.Cards;
using DistSim.Games.Machiavelli.Inference;
using DistSim.Solvers.Neural;

namespace DistSim.Games.Machiavelli.Models;

/// <summary>
/// The model of Bergsma (2005): a network from a seat's own estate to a preference for each character.
/// </summary>
internal sealed class NetworkTaste(Network network) : ITaste
{
    public const string Key = "network";
    public const int InputCount = 10;

    public string Form => Key;

    public static NetworkTaste FromJson(JsonElement json) => new(Network.FromJson(json, InputCount, Characters.Count));

    /// <summary>The paper's Table 1.</summary>
    public static double[] Inputs(int round, Estate estate) =>
    [
        round,
        estate.Gold,
        estate.Points,
        estate.HandSize,
        estate.City.Count,
        estate.City.CountOf(Colour.Green),
        estate.City.CountOf(Colour.Yellow),
        estate.City.CountOf(Colour.Red),
        estate.City.CountOf(Colour.Blue),
        estate.City.CountOf(Colour.Purple),
    ];

    public Func<CharacterSet, double[]> Scores(DraftScene scene, int seat)
    {
        var preferences = new double[Characters.Count];
        network.Evaluate(Inputs(scene.Round, scene.Estates[seat]), preferences);
        var scores = Array.ConvertAll(preferences, preference => Math.Log(preference + double.Epsilon));
        return _ => scores;
    }

    public JsonObject ToJson() => network.ToJson();
}
