using DistSim.Actors.Protocol;
using DistSim.Actors.Work;
using DistSim.Core.Bots;
using DistSim.Core.Results;
using DistSim.Core.Reuse;
using DistSim.Core.Sweeps;
using DistSim.Journal.Events;

namespace DistSim.Actors.Tournaments;

/// <summary>Words what a generation asks of its matches and checks.</summary>
internal sealed class WorkOrders(GenerationPlan plan, ReusableGames reusable, Opening opening)
{
    public PlayBlock Play(TournamentKey key, DueBlock block, bool isRetry)
    {
        var order = new PlayBlock
        {
            Key = KeyOf(key, block),
            IsRetry = isRetry,
            Loans = { reusable.Find(block.Games).Select(MessageCodec.ToData) },
        };
        if (opening.Debuts.Count > 0)
        {
            var segments = plan.Schedule.Block(block.Games).Segments;
            var seated = segments.SelectMany(segment => segment.Pairing.Players).ToHashSet();
            order.Needs = Needs.Of(plan, segments);

            // A debut is played as it is, whoever has been benched by then.
            var benched = opening.IsComplete ? opening.Benched.ToEvent().Benched : [];
            order.Benched.Add(benched.Where(bot => seated.Contains(bot.Player)));
        }

        return order;
    }

    public RunCheck Check(TournamentKey key, Spotcheck check, bool isRetry) => new()
    {
        Key = KeyOf(key, check),
        IsRetry = isRetry,
        Needs = Needs.Of(plan, check.Probes.Select(probe => SegmentAt(probe.Start))),
    };

    /// <summary>A bot that hangs keeps no core busy, so its auditions need not wait for one.</summary>
    public RunCheck Check(TournamentKey key, Audition audition, bool isRetry)
    {
        var needs = Needs.Of(plan, [SegmentAt(audition.Place)]);
        needs.TakesACore &= !opening.Hangs(audition.Player);
        return new RunCheck { Key = KeyOf(key, audition), IsRetry = isRetry, Needs = needs };
    }

    public BlockKey KeyOf(TournamentKey key, DueBlock block) => new()
    {
        Of = key,
        Generation = plan.Index,
        Number = block.Number,
        FirstGame = block.Games.First,
        Games = block.Games.Count,
    };

    public CheckKey KeyOf(TournamentKey key, Spotcheck check) => new()
    {
        Of = key,
        Generation = plan.Index,
        Number = check.Number,
        Probes = { check.Probes.Select(MessageCodec.ToData) },
    };

    public CheckKey KeyOf(TournamentKey key, Audition audition) => new()
    {
        Of = key,
        Generation = plan.Index,
        Number = audition.Number,
        Auditioned = audition.Player,
        Probes = { new LoanData { Pairing = audition.Place.Pairing, FirstRepetition = audition.Place.Repetition } },
    };

    private Segment SegmentAt(Place place) => new(plan.Schedule.Order.Pairings[place.Pairing], place.Repetition, 1);
}
