using DistSim.Core.Bots;
using DistSim.Core.Games;
using DistSim.Core.Learning;
using DistSim.Core.Parameters;
using DistSim.Core.People;
using DistSim.Core.Reuse;

namespace DistSim.Core.Sweeps;

/// <summary>An entry under <c>players</c>. Its model, if any, comes either from a learner or from a file.</summary>
internal sealed record PlayerSpec(string Name, StrategyKind Strategy, Arguments Arguments)
{
    public string? Learner { get; init; }

    public Model? FileModel { get; init; }

    /// <summary>The program that plays in place of a strategy, if there is one.</summary>
    public Bot? Bot { get; init; }

    public bool IsPerson => ReferenceEquals(Strategy, IPerson.Strategy);

    /// <summary>The hashes of the sweep's plug-ins, if one of them brought its strategy.</summary>
    public string? Plugins { get; init; }

    /// <param name="models">Gives a learner's model, or null before its first.</param>
    public PlayerRecord ToRecord(Func<string, Model?> models) =>
        new(Strategy.Name, Fingerprint.OfPlayer(this, Learner is null ? FileModel : models(Learner)));

    /// <summary>The function that makes this player's strategy for one game.</summary>
    public Delegate Prepare(Game game, Model? learned) =>
        Strategy.Prepare(new StrategySetup(game, Arguments, FileModel ?? learned));
}

/// <summary>An entry under <c>learners</c>, with the players through whose seats it sees.</summary>
internal sealed record LearnerSpec(string Name, LearnerKind Kind, Arguments Arguments, IReadOnlyList<string> Watches)
{
    public bool SeesAny(IEnumerable<string> players) => Kind.IsPrivileged || Watches.Any(players.Contains);

    public SeatSet VisibleSeats(IReadOnlyList<string> seating) =>
        Kind.IsPrivileged ? SeatSet.All(seating.Count) : Pairing.SeatsOf(seating, Watches.Contains);
}
