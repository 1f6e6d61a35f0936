using DistSim.Actors.Cluster;
using DistSim.Actors.Protocol;
using DistSim.Core.Sweeps;

namespace DistSim.Actors.Work;

/// <summary>Works out what some games need of the node that plays them.</summary>
internal static class Needs
{
    public static WorkNeeds Of(GenerationPlan generation, IEnumerable<Segment> segments)
    {
        var needs = new WorkNeeds();
        var widest = new SortedDictionary<string, ConcurrencyNeed>(StringComparer.Ordinal);
        foreach (var segment in segments)
        {
            var bots = generation.BotsAt(segment.Pairing.Players).ToList();
            needs.Processes = Math.Max(needs.Processes, bots.Count);
            needs.RunsPlugin |= segment.Pairing.Players.Any(generation.RunsPlugin);
            foreach (var (name, most) in bots.Select(bot => (bot.Name, bot.Bot!.Concurrency ?? 0)))
            {
                needs.TakesACore |= most == 0;
                var decisions = Math.Min(most, segment.Repetitions);
                if (decisions > (widest.GetValueOrDefault(name)?.Decisions ?? 0))
                {
                    widest[name] = new ConcurrencyNeed { Player = name, Decisions = decisions, Most = most };
                }
            }
        }

        needs.Concurrency.Add(widest.Values);
        return needs;
    }

    /// <summary>Bots that compute get a core for each thread. Those that wait have their own limit.</summary>
    public static List<Claim> ToClaims(this WorkNeeds needs, string sweep, NodeServices node)
    {
        var lanes = node.Options.Lanes;
        var claims = needs.Concurrency
            .Select(need => new Claim($"{sweep}/{need.Player}", Math.Min(need.Decisions, lanes), need.Most))
            .ToList();
        if (needs.TakesACore)
        {
            claims.Add(new Claim("cores", 1, node.Options.Threads));
        }

        if (needs.Processes > 0)
        {
            claims.Add(new Claim("processes", needs.Processes, node.Bots.MostProcesses));
        }

        return claims;
    }
}
