using System.Text.Json.Nodes;
using DistSim.Core.Games;

namespace DistSim.Core.People;

/// <summary>Someone who plays one seat of one game. They have no time limit, and never forfeit.</summary>
internal interface IPerson
{
    /// <summary>Stands where a player's strategy would.</summary>
    static StrategyKind Strategy { get; } =
        StrategyKind.Of<object, object>("person", "A person.", _ => throw new NotSupportedException());

    /// <summary>Takes each thing that the seat observes, as it happens.</summary>
    void Hear(Happening happening);

    /// <summary>Returns once <see cref="IQuestion.TryAnswer"/> has succeeded. It throws to abandon the game.</summary>
    void Answer(IQuestion question);
}

/// <summary>A decision that waits for a person, in the words of the game's notation.</summary>
internal interface IQuestion
{
    /// <summary>The names of the listed moves. A game with too many to list reads others too.</summary>
    IReadOnlyList<string> Moves { get; }

    /// <summary>Where things stand, if the game shows that.</summary>
    JsonObject? View { get; }

    /// <summary>Chooses a move, if it is legal.</summary>
    /// <param name="move">A listed name, or other words that the game may read.</param>
    /// <param name="objection">Why a move that the game could read is not legal. Otherwise null.</param>
    bool TryAnswer(string move, out string? objection);
}
