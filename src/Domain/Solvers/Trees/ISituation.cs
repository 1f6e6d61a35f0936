using DistSim.Core.Games;

namespace DistSim.Solvers.Trees;

/// <summary>
/// A game's rules, written as an immutable moment of play. <see cref="Unfolding"/> turns the first moment into the tree
/// that solvers and sweeps both use, so rules can be plain rather than fast.
/// </summary>
internal interface ISituation
{
    /// <summary>The <see cref="Mover"/> when nature moves.</summary>
    const int Chance = InformationSet.Chance;

    /// <summary>The <see cref="Mover"/> when the game is over.</summary>
    const int Nobody = -2;

    /// <summary>A seat, <see cref="Chance"/> or <see cref="Nobody"/>.</summary>
    int Mover { get; }

    /// <summary>
    /// All that the moving seat knows. Situations in which it reads the same form an information set.
    /// </summary>
    string Knowledge { get; }

    IReadOnlyList<string> Actions { get; }

    /// <summary>How likely nature is to take an action.</summary>
    double Odds(int action) => 1.0 / Actions.Count;

    ISituation After(int action);

    /// <summary>What the seats see when the mover takes an action.</summary>
    IEnumerable<Happening> Tell(int action);

    /// <summary>What a seat gets, once the game is over.</summary>
    double Payoff(int seat);
}
