using DistSim.Core.Games;
using DistSim.Core.Randomness;
using DistSim.Games.Machiavelli.Cards;

namespace DistSim.Games.Machiavelli.Bots;

/// <summary>
/// A bot in the manner of Bergsma (2005, section 4.2): it rates all eight characters, and picks the best one on offer.
/// Bots differ in those preferences, and all play their turns by <see cref="TurnStrategy"/>.
/// </summary>
internal abstract class Bot : IStrategy<MachiavelliView, Move>, INoteTaker
{
    /// <summary>The note on each pick: the eight preferences, scaled to sum to 1.</summary>
    public const string PreferenceNote = "preferences";

    private readonly double[] _preferences = new double[Characters.Count];
    private bool _hasJustPicked;

    public virtual Move Choose(in MachiavelliView view, ref Rng rng)
    {
        _hasJustPicked = view.Phase == Phase.Pick;
        if (_hasJustPicked)
        {
            Prefer(view, _preferences, ref rng);
        }

        return view.Phase switch
        {
            Phase.Pick => Move.Pick(Favourite(view.Offered, ref rng)),

            // What it likes next best, it expects its opponent to like too.
            Phase.Discard => Move.Discard(Favourite(view.Offered, ref rng)),
            Phase.Act when view.HasPower && view.Calls.Current == Character.Assassin => Move.Murder(Aim(view, ref rng)),
            Phase.Act when view.HasPower && view.Calls.Current == Character.Thief => Move.Rob(Aim(view, ref rng)),
            _ => TurnStrategy.Choose(view),
        };
    }

    public virtual void TakeNotes(INotepad notes)
    {
        if (_hasJustPicked)
        {
            var total = _preferences.Sum();
            notes.Add(PreferenceNote, Array.ConvertAll(_preferences, preference => preference / total));
        }
    }

    /// <summary>
    /// Writes the preferences by <see cref="Characters.Index"/>. None is negative, and some are positive.
    /// </summary>
    protected abstract void Prefer(MachiavelliView view, Span<double> preferences, ref Rng rng);

    /// <summary>Names the Assassin's or the Thief's victim.</summary>
    protected virtual Character Aim(MachiavelliView view, ref Rng rng) => TurnStrategy.GuessVictim(view, ref rng);

    private Character Favourite(CharacterSet offered, ref Rng rng)
    {
        var top = _preferences[offered.Best(_preferences).Index()];
        var favourites = default(CharacterSet);
        foreach (var character in offered)
        {
            favourites = _preferences[character.Index()] == top ? favourites.With(character) : favourites;
        }

        return favourites.Draw(ref rng);
    }
}
