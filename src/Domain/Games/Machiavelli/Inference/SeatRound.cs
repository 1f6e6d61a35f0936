using System.Collections.Immutable;
using DistSim.Games.Machiavelli.Cards;

namespace DistSim.Games.Machiavelli.Inference;

/// <summary>One step of a draft, as the seat that took it saw it.</summary>
/// <param name="Passed">The characters that were handed on to it.</param>
/// <param name="Offered">The same, and for the seventh seat the face-down one too.</param>
/// <param name="Chosen">What it picked or discarded.</param>
internal readonly record struct Choice(CharacterSet Passed, CharacterSet Offered, Character Chosen)
{
    public static Choice Of(MachiavelliView view, Character chosen) =>
        new(view.Offered.Without(view.FaceDown), view.Offered, chosen);
}

/// <summary>All the evidence that one seat has about who holds what in a round.</summary>
/// <param name="Scene">What the whole table knew beforehand.</param>
/// <param name="Seat">The seat that has the evidence.</param>
/// <param name="Choices">Its own steps of the draft so far.</param>
/// <param name="Calls">What the calling of the characters has shown so far.</param>
internal sealed record SeatRound(DraftScene Scene, int Seat, ImmutableArray<Choice> Choices, Calls Calls)
{
    /// <summary>The evidence as it stood when the seat had made its choices, and nobody had been called.</summary>
    public SeatRound AtOwnPick => this with { Calls = default };

    /// <summary>
    /// The evidence once a seat has seen <paramref name="view"/>, given its evidence at the decision before, if any.
    /// </summary>
    public static SeatRound Seeing(MachiavelliView view, SeatRound? before)
    {
        if (before?.Scene.Round == view.Round)
        {
            return before.Calls == view.Calls ? before : before with { Calls = view.Calls };
        }

        var history = before?.Scene.History.After(view.LastRound) ?? PickHistory.Empty;
        return new SeatRound(new DraftScene(view.Crown, view.FaceUp, view.Estates, history), view.Seat, [], default);
    }

    public SeatRound Choosing(Choice choice) => this with { Choices = Choices.Add(choice) };

    /// <summary>The seat's own choice at each step of the draft, and null where it has none.</summary>
    public Choice?[] ChoicesByStep()
    {
        var order = Scene.Order;
        var steps = new Choice?[order.Steps.Length];
        for (int step = 0, made = 0; step < steps.Length && made < Choices.Length; step++)
        {
            steps[step] = order.SeatAt(step, Scene.Crown) == Seat ? Choices[made++] : null;
        }

        return steps;
    }

    /// <summary>The characters that nobody took at a step or before it, since the seat was passed them later.</summary>
    public static CharacterSet SeenAfter(Choice?[] choices, int step)
    {
        for (var later = step + 1; later < choices.Length; later++)
        {
            if (choices[later] is { } choice)
            {
                return choice.Passed;
            }
        }

        return default;
    }
}
