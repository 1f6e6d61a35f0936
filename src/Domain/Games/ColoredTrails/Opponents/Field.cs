using DistSim.Core.Games;
using DistSim.Games.ColoredTrails.Agents;

namespace DistSim.Games.ColoredTrails.Opponents;

/// <summary>
/// Nineteen reconstructions in place of the unpublished peer-designed agents of Pozin (2010). Every third by the
/// alphabet, from the first, is for testing, and no model is trained on those. They are not held out, though: the
/// negotiator's belief was rewritten after its results against them were known, and has hypotheses that fit
/// <see cref="Cautious"/>, <see cref="Shortchanger"/> and <see cref="Erratic"/>.
/// </summary>
internal static class Field
{
    public static IReadOnlyList<StrategyKind> Training { get; } =
    [
        Of<Actuary>("actuary", "Weighs each deal by the chance that it is kept."),
        Of<Altruist>("altruist", "Seeks the best total, and helps a stuck player unasked."),
        Of<Conceder>("conceder", "Lowers its price as the rounds pass."),
        Of<Deserter>("deserter", "Keeps its word until it is independent."),
        Of<Extortionist>("extortionist", "Charges three for one when stronger, and pays two for one when weaker."),
        Of<Grudger>("grudger", "Stops dealing after one broken promise."),
        Of<Honest>("honest", "Swaps evenly, and keeps its word."),
        Of<Loner>("loner", "Makes no offers, and takes only one that makes it independent."),
        Of<Retaliator>("retaliator", "Keeps as much of a promise as the other last did."),
        Of<Rival>("rival", "Refuses what gains the other more, and never frees the other first."),
        Of<Sleeper>("sleeper", "Keeps two small promises, and none after them."),
        Of<Stingy>("stingy", "Deals only for more chips than it gives."),
    ];

    public static IReadOnlyList<StrategyKind> Test { get; } =
    [
        Of<Accountant>("accountant", "Never lets the other owe it more than two chips."),
        Of<Cautious>("cautious", "Risks one chip at a time."),
        Of<Erratic>("erratic", "Offers, answers and sends by chance."),
        Of<Haggler>("haggler", "Refuses every opening offer, and counters for one chip less."),
        Of<Naive>("naive", "Believes every promise, and pays any price."),
        Of<Shortchanger>("shortchanger", "Always sends one chip too few."),
        Of<Swindler>("swindler", "Promises much, and sends nothing."),
    ];

    /// <summary>Not among the nineteen. They were written after the negotiator, to show where it falls short.</summary>
    public static IReadOnlyList<StrategyKind> Challengers { get; } =
    [
        Of<Bluffer>("bluffer", "Promises every chip that it holds, and sends nothing."),
        Of<LatePayer>("late-payer", "Offers one chip at a time, and pays a round late for what it got."),
    ];

    private static StrategyKind Of<T>(string name, string summary)
        where T : Bargainer, new() =>
        StrategyKind.Of<TrailsView, Move>(name, summary, () => new T()) with { Cost = Bargainer.Cost };
}
