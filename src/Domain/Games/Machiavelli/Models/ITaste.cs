using System.Text.Json.Nodes;
using DistSim.Games.Machiavelli.Cards;
using DistSim.Games.Machiavelli.Inference;

namespace DistSim.Games.Machiavelli.Models;

/// <summary>What has been learned of one player's liking for the characters. It is immutable.</summary>
internal interface ITaste
{
    /// <summary>The key under which a model stores it.</summary>
    string Form { get; }

    /// <summary>
    /// For a seat in one draft, a function that scores the characters of any offer, by <see cref="Characters.Index"/>.
    /// A score is the logarithm of a preference, before calibration.
    /// </summary>
    Func<CharacterSet, double[]> Scores(DraftScene scene, int seat);

    JsonObject ToJson();
}
