using DistSim.Core.Randomness;
using DistSim.Games.Machiavelli.Cards;

namespace DistSim.Games.Machiavelli.Bots;

/// <summary>
/// How every bot plays its turn: keep something to build, build the best that the gold allows, and hinder the leader.
/// It is a reconstruction, since Bergsma (2005) does not describe the turn play that the bots shared.
/// </summary>
internal static class TurnStrategy
{
    /// <summary>
    /// From this many districts on, a city is close enough to the end to be worth any gold to set back.
    /// </summary>
    public const int NearlyFullCity = Estate.FullCity - 2;

    /// <summary>Any decision of a turn but the naming of a victim.</summary>
    public static Move Choose(MachiavelliView view) => view.Phase switch
    {
        Phase.Gather => Conjure(view) ?? (NeedsCards(view) ? Move.DrawCards : Move.TakeGold),
        Phase.Keep => Move.Keep(BestToKeep(view)),
        _ => Conjure(view) ?? BuildOrCollect(view) ?? Attack(view) ?? Move.EndTurn,
    };

    /// <summary>
    /// Draws a victim from the characters that a rival may hold. The odds favour those that would pay the leader, or
    /// for the Thief the richest rival, but stay mixed so that the choice is hard to dodge.
    /// </summary>
    public static Character GuessVictim(MachiavelliView view, ref Rng rng)
    {
        var mark = view.Estates[view.Calls.Current == Character.Thief ? view.Richest() : view.Leader()];
        Span<double> odds = stackalloc double[Characters.Count];
        var total = 0.0;
        foreach (var character in view.Targets() - view.FaceUp - view.Held)
        {
            var bonus = character is Character.Merchant or Character.Architect ? 1 : 0;
            total += odds[character.Index()] = 1 + bonus + character.IncomeFrom(mark.City);
        }

        foreach (ref var chance in odds)
        {
            chance /= total;
        }

        return CharacterSet.All[rng.Pick(odds)];
    }

    /// <summary>The cards in the hand that could all be built one day.</summary>
    public static Districts UsefulCards(this MachiavelliView view)
    {
        if (view.Rules.AllowsDuplicates)
        {
            return view.Hand;
        }

        var city = view.Own.City;
        var useful = default(Districts);
        foreach (var district in view.Hand)
        {
            useful = (city + useful).Contains(district) ? useful : useful.With(district);
        }

        return useful;
    }

    /// <summary>The card that adds most to the city among those that some gold pays for, if any.</summary>
    public static District? BestAffordable(MachiavelliView view, Districts cards, int gold)
    {
        var (best, most) = ((District?)null, 0);
        foreach (var district in cards)
        {
            if (district.Cost() <= gold && Worth(view, district) is var worth && worth > most)
            {
                (best, most) = (district, worth);
            }
        }

        return best;
    }

    /// <summary>
    /// In half points: its cost, and a little more for a colour that the city lacks. 0 for a duplicate.
    /// </summary>
    private static int Worth(MachiavelliView view, District district) => view.HasRoomFor(district)
        ? (2 * district.Cost()) + (view.Own.City.CountOf(district.Colour()) == 0 ? 3 : 0)
        : 0;

    private static bool NeedsCards(MachiavelliView view)
    {
        var useful = view.UsefulCards();
        var getsCardsLater = !view.Rules.AllowsPowersAtAnyTime
            && (view.Calls.Current == Character.Architect
                || (view.Calls.Current == Character.Magician && GainsBySwapping(view, useful)));
        var couldBuildThemAll = view.Own.Gold + view.Income >= useful.Value;
        return view.DeckSize > 0 && (view.Bank == 0 || (!getsCardsLater && useful.Count <= 1 && couldBuildThemAll));
    }

    /// <summary>The best card, less a point for each coin that the seat would still lack.</summary>
    private static District BestToKeep(MachiavelliView view)
    {
        var (best, most) = (default(District), int.MinValue);
        foreach (var district in view.Drawn)
        {
            var isSpare = !view.Rules.AllowsDuplicates && (view.Hand + view.Own.City).Contains(district);
            var lacking = Math.Max(0, district.Cost() - view.Own.Gold - view.Income - Rules.Gathered);
            var worth = isSpare ? -1 : Worth(view, district) - (2 * lacking);
            (best, most) = worth > most ? (district, worth) : (best, most);
        }

        return best;
    }

    private static bool GainsBySwapping(MachiavelliView view, Districts useful) =>
        view.Estates[view.FullestHand()].HandSize > useful.Count;

    /// <summary>
    /// The Magician takes a larger hand if there is one, and otherwise redraws what it cannot build. It does so as
    /// early as the rules allow, so that it gathers for the hand that it will have.
    /// </summary>
    private static Move? Conjure(MachiavelliView view)
    {
        if (!view.HasPower || view.Calls.Current != Character.Magician || !view.IsTimeForPowers())
        {
            return null;
        }

        var useful = view.UsefulCards();
        if (GainsBySwapping(view, useful))
        {
            return Move.SwapHands(view.FullestHand());
        }

        return useful == view.Hand ? null : Move.Redraw(view.Hand - useful);
    }

    /// <summary>Builds before collecting where it can, since the new district may add to the income.</summary>
    private static Move? BuildOrCollect(MachiavelliView view)
    {
        var gold = view.Own.Gold;
        var budget = gold + Math.Min(view.Income, view.Bank);
        var wanted = view.BuildsLeft > 0 ? BestAffordable(view, view.Hand, budget) : null;
        if (wanted is { } district && district.Cost() <= gold)
        {
            return Move.Build(district);
        }

        return view.Income > 0 ? Move.Collect : null;
    }

    /// <summary>
    /// The Warlord razes the leader's cheapest district if that is free, or if the leader is about to finish.
    /// </summary>
    private static Move? Attack(MachiavelliView view)
    {
        if (!view.HasPower || view.Calls.Current != Character.Warlord)
        {
            return null;
        }

        var leader = view.Leader();
        var city = view.Estates[leader].City;
        if (city.IsEmpty || !view.IsOpenToAttack(leader))
        {
            return null;
        }

        var cheapest = city.ToArray().MinBy(DistrictCards.Cost);
        var isDangerous =
            city.Count >= NearlyFullCity && Rivals.Standing(view.Estates[leader]) > Rivals.Standing(view.Own);
        return cheapest.Cost() - 1 <= (isDangerous ? view.Own.Gold : 0) ? Move.Destroy(leader, cheapest) : null;
    }
}
