using System.Numerics.Tensors;
using DistSim.Games.Machiavelli.Cards;
using DistSim.Games.Machiavelli.Inference;

namespace DistSim.Games.Machiavelli.Models;

/// <summary>
/// Which of the modelled players sits where, in one game. A seat is never told, so it weighs each model by how well it
/// has explained a rival's picks. Beside the models stands a stranger, who picks at random.
/// </summary>
internal sealed class Lineup
{
    /// <summary>The stranger's weight at first, where each model has 1.</summary>
    private const double StrangerPrior = 0.2;

    /// <summary>A model that falls below this probability is dropped for the game, which saves consulting it.</summary>
    private const double Negligible = 1e-3;

    private readonly IReadOnlyList<OpponentModel> _models;
    private readonly List<Suspect>[] _suspects;

    public Lineup(IReadOnlyList<OpponentModel> models, int seats)
    {
        _models = models;
        _suspects = [.. Enumerable.Range(0, seats).Select(_ => Everyone())];
    }

    /// <summary>How each seat may pick in the present draft.</summary>
    public PickOdds[] Odds { get; private set; } = [];

    /// <summary>The probability that a seat plays like a model, or like the stranger if that is null.</summary>
    public double Chance(int seat, OpponentModel? model) =>
        _suspects[seat].Where(suspect => suspect.Model == model).Sum(suspect => suspect.Weight);

    public void BeginRound(SeatRound round)
    {
        Odds = new PickOdds[_suspects.Length];
        for (var seat = 0; seat < Odds.Length; seat++)
        {
            var suspects = _suspects[seat];
            foreach (var suspect in suspects)
            {
                suspect.Odds = seat == round.Seat ? null : suspect.Model?.Odds(round.Scene, seat);
            }

            Odds[seat] = new PickOdds(offered => Mix(suspects, offered));
        }
    }

    /// <summary>Applies Bayes' rule to the picks of the round that was last begun.</summary>
    public void EndRound(SeatRound finished)
    {
        foreach (var (_, seat, offered, chosen) in RevealedPick.AllIn(finished))
        {
            var suspects = _suspects[seat];
            suspects.ForEach(suspect => suspect.Weight *= suspect.Chances(offered)[chosen.Index()]);
            Normalise(suspects);
            var cutoff = Negligible / _models.Count;
            suspects.RemoveAll(suspect => suspect.Model is not null && suspect.Weight < cutoff);
            Normalise(suspects);
        }
    }

    private static void Normalise(List<Suspect> suspects)
    {
        var total = suspects.Sum(suspect => suspect.Weight);
        suspects.ForEach(suspect => suspect.Weight /= total);
    }

    private static double[] Mix(List<Suspect> suspects, CharacterSet offered)
    {
        var chances = new double[Characters.Count];
        foreach (var suspect in suspects)
        {
            TensorPrimitives.MultiplyAdd(suspect.Chances(offered), suspect.Weight, chances, chances);
        }

        return chances;
    }

    private List<Suspect> Everyone()
    {
        List<Suspect> suspects = [new(null) { Weight = StrangerPrior }, .. _models.Select(model => new Suspect(model))];
        Normalise(suspects);
        return suspects;
    }

    private sealed class Suspect(OpponentModel? model)
    {
        public OpponentModel? Model => model;

        public double Weight { get; set; } = 1;

        public PickOdds? Odds { get; set; }

        public double[] Chances(CharacterSet offered) => Odds?.Among(offered) ?? PickOdds.EvenAmong(offered);
    }
}
