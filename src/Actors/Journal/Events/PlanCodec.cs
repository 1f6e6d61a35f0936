using DistSim.Core.Play;
using DistSim.Core.Randomness;
using DistSim.Core.Reuse;
using DistSim.Core.Stopping;
using DistSim.Core.Sweeps;

namespace DistSim.Journal.Events;

/// <summary>Converts a generation's plan, its cuts and its benched bots to and from their events.</summary>
internal static class PlanCodec
{
    public static GenerationPlanned ToEvent(this PlanRecord plan)
    {
        var (rules, order) = (plan.Rules, plan.Schedule.Order);
        var indices = plan.Players.Keys.Index().ToDictionary(name => name.Item, name => name.Index);
        var planned = new GenerationPlanned
        {
            Tournament = plan.Schedule.Tournament,
            Generation = plan.Schedule.Generation,
            FirstGame = plan.Schedule.FirstGame,
            Stage = plan.Stage ?? "",
            IsTest = plan.IsTest,
            KeepsNotes = plan.KeepsNotes,
            Seed = (long)plan.Luck.Seed.Value,
            Rules = new RulesData
            {
                Kind = rules.Kind,
                Revision = rules.Revision,
                YamlSettings = rules.Settings,
                IsFromPlugin = rules.IsFromPlugin,
            },
            Setting = plan.Setting.ToString(),
            Players = { plan.Players.Select(player => ToData(player.Key, player.Value)) },
            Seatings = { order.Pairings.SelectMany(pairing => pairing.Players, (_, name) => indices[name]) },
            Rotations = { order.Pairings.Select(pairing => pairing.Rotations) },
            Repetitions = order.Repetitions,
            BandWidth = order.BandWidth,
            Stop = order.Stop is null ? null : ToData(order.Stop),
        };
        if (plan.Luck.FreshPoint is { } point)
        {
            planned.FreshPoint = point;
        }

        return planned;
    }

    public static PlanRecord ToRecord(this GenerationPlanned planned)
    {
        var pairings = planned.Seatings
            .Select(index => planned.Players[index].Name)
            .Chunk(planned.Seatings.Count / planned.Rotations.Count)
            .Zip(planned.Rotations, (players, rotations) => new Pairing(players, rotations));
        var stop = planned.Stop is { } rule
            ? new StopRule(rule.Difference, rule.Alpha, rule.Beta, rule.Margin, rule.FirstLook)
            : null;
        var order = new GameOrder([.. pairings], planned.Repetitions, planned.BandWidth, stop);
        var rules = planned.Rules;
        return new PlanRecord
        {
            Schedule = new Schedule(planned.Tournament, planned.Generation, planned.FirstGame, order),
            Luck = new Luck(new Seed((ulong)planned.Seed), planned.HasFreshPoint ? planned.FreshPoint : null),
            Rules = new RulesRecord(rules.Kind, rules.Revision, rules.YamlSettings, rules.IsFromPlugin),
            Setting = Fingerprint.Parse(planned.Setting),
            Players = planned.Players.ToDictionary(
                player => player.Name,
                player => new PlayerRecord(player.Strategy, Fingerprint.Parse(player.Fingerprint))),
            Stage = planned.Stage is "" ? null : planned.Stage,
            IsTest = planned.IsTest,
            KeepsNotes = planned.KeepsNotes,
        };
    }

    public static BlocksCut ToEvent(this IReadOnlyCollection<GameRange> blocks) => new()
    {
        FirstGames = { blocks.Select(block => block.First) },
        Games = { blocks.Select(block => block.Count) },
    };

    public static IEnumerable<GameRange> ToRanges(this BlocksCut cut) =>
        cut.FirstGames.Zip(cut.Games, (first, games) => new GameRange(first, games));

    public static BotsJudged ToEvent(this IReadOnlyDictionary<string, Fault> benched) => new()
    {
        Benched =
        {
            benched.Select(bot =>
                new BenchedBot { Player = bot.Key, Kind = (int)bot.Value.Kind, Reason = bot.Value.Reason }),
        },
    };

    public static Dictionary<string, Fault> ToFaults(this IEnumerable<BenchedBot> benched) =>
        benched.ToDictionary(bot => bot.Player, bot => new Fault((ForfeitKind)bot.Kind, bot.Reason));

    private static PlannedPlayer ToData(string name, PlayerRecord player) =>
        new() { Name = name, Strategy = player.Strategy, Fingerprint = player.Fingerprint.ToString() };

    private static StopData ToData(StopRule rule) => new()
    {
        Difference = rule.Difference,
        Alpha = rule.Alpha,
        Beta = rule.Beta,
        Margin = rule.Margin,
        FirstLook = rule.FirstLook,
    };
}
