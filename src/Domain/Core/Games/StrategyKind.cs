using DistSim.Core.Learning;
using DistSim.Core.Parameters;

namespace DistSim.Core.Games;

/// <summary>A strategy's entry in the catalog.</summary>
public sealed record StrategyKind
{
    private StrategyKind(string name, string summary, Func<StrategySetup, Delegate> prepare)
    {
        Name = name;
        Summary = summary;
        Prepare = prepare;
    }

    public string Name { get; }

    public string Summary { get; }

    /// <summary>Rises whenever play changes, so that no sweep mixes two versions.</summary>
    public int Revision { get; init; } = 1;

    public IReadOnlyList<Parameter> Parameters { get; init; } = [];

    /// <summary>
    /// Roughly the time that a decision takes, in units of 10 ns. Blocks are cut by measured time, so it need not be
    /// right. It does bear on the order of the games, and so on what learners learn: choose it once.
    /// </summary>
    public double Cost { get; init; } = 1;

    /// <summary>Whether a table of only such strategies steps its lanes with vector instructions.</summary>
    internal bool IsVectorised { get; init; }

    /// <summary>The entries of the tables that it would fill before play, told without filling them.</summary>
    internal Func<Game, Arguments, double>? TableEntries { get; init; }

    /// <summary>The <see cref="Model.Kind"/> that it plays from, if it takes a <c>model</c>.</summary>
    public string? ModelKind { get; init; }

    /// <summary>Gives a function that makes one <see cref="IStrategy{TView, TMove}"/> for each game.</summary>
    internal Func<StrategySetup, Delegate> Prepare { get; }

    /// <param name="name">The <c>strategy</c> in a sweep file.</param>
    /// <param name="summary">One sentence for the user.</param>
    /// <param name="prepare">
    /// Checks the setup, and gives a function that makes the strategy for one game. It runs when the sweep is checked
    /// and again for each block, so heavy work belongs in a lazy member of the game or in
    /// <see cref="Model.Decode"/>.
    /// </param>
    public static StrategyKind Of<TView, TMove>(
        string name, string summary, Func<StrategySetup, Func<IStrategy<TView, TMove>>> prepare) =>
        new(name, summary, prepare);

    /// <summary>A strategy that needs no setup.</summary>
    public static StrategyKind Of<TView, TMove>(string name, string summary, Func<IStrategy<TView, TMove>> create) =>
        new(name, summary, _ => create);
}

/// <summary>What a strategy is told before any game begins.</summary>
/// <param name="Game">The rules, never a game in progress.</param>
/// <param name="Arguments">The values of its parameters.</param>
/// <param name="Model">Null if the player names none, or its learner has published none yet.</param>
public sealed record StrategySetup(Game Game, Arguments Arguments, Model? Model);
