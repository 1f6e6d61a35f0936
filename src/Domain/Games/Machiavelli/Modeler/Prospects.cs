using DistSim.Games.Machiavelli.Bots;
using DistSim.Games.Machiavelli.Cards;
using DistSim.Games.Machiavelli.Inference;
using DistSim.Games.Machiavelli.Play;

namespace DistSim.Games.Machiavelli.Modeler;

/// <summary>A character to murder or rob, and what that is expected to gain.</summary>
internal readonly record struct Strike(Character Victim, double Gain);

/// <summary>
/// What a character promises a seat in this round, in gold, given a belief about who holds the others. The constants
/// are rough estimates from the rules. What it expects of a Warlord is no estimate: <see cref="InvitesAttack"/> and
/// <see cref="Losses"/> copy the rule of <see cref="TurnStrategy"/>, which all the built-in bots follow. So against
/// those bots it knows something that it never had to learn.
/// </summary>
internal sealed class Prospects(MachiavelliView view, Belief belief)
{
    /// <summary>What picking first in the next round is worth.</summary>
    private const double CrownWorth = 0.5;

    /// <summary>How fast a seat's chance of winning grows, in log-odds, with each point of its standing.</summary>
    private const double Steepness = 0.15;

    /// <summary>The chance that a rival's Assassin or Thief names any one character.</summary>
    private const double Exposure = 1.0 / 6;

    /// <summary>What each district built in a turn is worth beyond its cost, since it brings the end nearer.</summary>
    private const double Tempo = 1;

    /// <summary>What the first buildable card in a hand is worth.</summary>
    private const double FirstCardWorth = 1.6;

    /// <summary>Each further card is worth this share of the one before.</summary>
    private const double CardDecay = 0.7;

    /// <summary>Cards that the seat has not seen may be duplicates or too dear, so they count for this share.</summary>
    private const double UnseenShare = 0.6;

    /// <summary>What it is worth to stop a rival who needs only one more district.</summary>
    private const double FinishWorth = 3;

    private readonly double[] _threats = Threats(view);

    public double Of(Character character)
    {
        var power = character switch
        {
            Character.Assassin or Character.Thief => BestVictim(character).Gain,
            Character.Magician => Conjuring(),
            Character.King => CrownWorth,
            Character.Warlord => Razing(),
            _ => 0,
        };
        var murdered = character > Character.Assassin ? Exposure * HeldByRival(Character.Assassin) : 0;
        var robbed = character > Character.Thief ? Exposure * HeldByRival(Character.Thief) : 0;
        return ((1 - murdered) * (OwnTurn(character) + power - (robbed * view.Own.Gold))) - Losses(character);
    }

    /// <summary>The best use of the Assassin's or the Thief's power.</summary>
    public Strike BestVictim(Character striker)
    {
        var best = new Strike(Character.None, double.NegativeInfinity);
        foreach (var victim in CharacterSet.After(striker).Without(view.Calls.Murdered) - view.Held - view.FaceUp)
        {
            var gain = 0.0;
            for (var seat = 0; seat < _threats.Length; seat++)
            {
                var estate = view.Estates[seat];
                var spoils = striker == Character.Thief
                    ? estate.Gold * (1 + _threats[seat])
                    : _threats[seat] * RivalTurn(estate, victim);
                gain += seat == view.Seat ? 0 : belief.Holds(seat, victim) * spoils;
            }

            best = gain > best.Gain ? new Strike(victim, gain) : best;
        }

        return best;
    }

    /// <summary>
    /// How much a coin lost by each rival helps this seat: its share of the rivals' chances of winning.
    /// </summary>
    private static double[] Threats(MachiavelliView view)
    {
        var strengths = view.Estates
            .Select(estate => Math.Exp(Steepness * (Rivals.Standing(estate) + estate.Gold)))
            .Select((strength, seat) => seat == view.Seat ? 0 : strength)
            .ToArray();
        var total = strengths.Sum();
        return Array.ConvertAll(strengths, strength => strength / total);
    }

    private static double HandWorth(int cards) => FirstCardWorth * (1 - Math.Pow(CardDecay, cards)) / (1 - CardDecay);

    private static int Earnings(Estate estate, Character character) =>
        Rules.Gathered + character.GoldFrom(estate.City);

    /// <summary>What a rival loses with its turn. One that could finish its city loses most.</summary>
    private static double RivalTurn(Estate estate, Character character) => Earnings(estate, character)
        + Tempo
        + (character is Character.Architect or Character.Magician ? FirstCardWorth : 0)
        + (estate.City.Count == Estate.FullCity - 1 ? FinishWorth : 0);

    /// <summary>Whether a city has a district that is free to destroy, or is worth paying to set back.</summary>
    private static bool InvitesAttack(Estate estate) =>
        estate.City.Count >= TurnStrategy.NearlyFullCity || estate.City.ToArray().Any(district => district.Cost() == 1);

    private double HeldByRival(Character character) =>
        Enumerable.Range(0, _threats.Length).Sum(seat => seat == view.Seat ? 0 : belief.Holds(seat, character));

    private double OwnTurn(Character character)
    {
        var earnings = Earnings(view.Own, character);
        var cards = view.UsefulCards();
        var isArchitect = character == Character.Architect;

        // The Architect's cards join a hand from which it is about to build.
        var left = cards.Count - 1;
        var drawn = isArchitect ? HandWorth(left + CharacterTurn.ArchitectsCards) - HandWorth(left) : 0;
        var builds = Builds(cards, view.Own.Gold + earnings, isArchitect ? CharacterTurn.ArchitectsBuilds : 1);
        return earnings + (UnseenShare * drawn) + (Tempo * builds);
    }

    private int Builds(Districts cards, int gold, int most) =>
        most > 0 && TurnStrategy.BestAffordable(view, cards, gold) is { } best
            ? 1 + Builds(cards.Without(best), gold - best.Cost(), most - 1)
            : 0;

    private double Conjuring()
    {
        var rival = view.FullestHand();
        var gain = HandWorth(view.Estates[rival].HandSize) - HandWorth(view.UsefulCards().Count);
        return UnseenShare * Math.Max(0, gain) * (1 + _threats[rival]);
    }

    private double Razing()
    {
        var leader = view.Leader();
        var isOpen = 1 - belief.Holds(leader, Character.Bishop);
        return InvitesAttack(view.Estates[leader]) ? isOpen * _threats[leader] * (1 + Tempo) : 0;
    }

    /// <summary>What a rival Warlord is expected to take from a seat that leads, unless it is the Bishop.</summary>
    private double Losses(Character character)
    {
        var leads = Rivals.Standing(view.Own) >= Rivals.Standing(view.Estates[view.Leader()]);
        var isAtRisk = leads && character != Character.Bishop && InvitesAttack(view.Own);
        return isAtRisk ? HeldByRival(Character.Warlord) * (1 + Tempo) : 0;
    }
}
