using DistSim.Core.Randomness;

namespace DistSim.Solvers.Neural;

/// <summary>Scores a generation's networks, in their order. Higher is better, and a score may be noisy.</summary>
internal delegate double[] Fitness(IReadOnlyList<Network> population, ref Rng rng);

/// <summary>The fittest network of the last generation that was scored, counted from 1.</summary>
internal sealed record EvolvedNetwork(Network Network, double Fitness, int Generation);

/// <summary>
/// A genetic algorithm whose chromosomes are a network's weights. The defaults are those of Bergsma (2005).
/// </summary>
internal sealed record Evolution
{
    public int Population { get; init; } = 50;

    /// <summary>A parent is the fittest of this many, drawn at random.</summary>
    public int Tournament { get; init; } = 3;

    /// <summary>The chance that a child has two parents, whose chromosomes are joined at a random point.</summary>
    public double Crossover { get; init; } = 0.65;

    /// <summary>The mean number of a child's weights that move, each by a uniform step from -1 to 1.</summary>
    public double Mutations { get; init; } = 2;

    /// <summary>Evolution stops as soon as a network scores this.</summary>
    public double Target { get; init; } = 1;

    /// <summary>The most to breed. The paper gives no limit, so this one is ours.</summary>
    public int Generations { get; init; } = 300;

    public EvolvedNetwork Run(NetworkShape shape, Fitness fitness, ref Rng rng)
    {
        var population = new Network[Population];
        foreach (ref var founder in population.AsSpan())
        {
            founder = Network.Random(shape, ref rng);
        }

        for (var generation = 1; ; generation++)
        {
            var scores = fitness(population, ref rng);
            var best = Array.IndexOf(scores, scores.Max());
            if (generation >= Generations || scores[best] >= Target)
            {
                return new EvolvedNetwork(population[best], scores[best], generation);
            }

            var children = new Network[Population];
            foreach (ref var child in children.AsSpan())
            {
                child = new Network(shape, Breed(population, scores, ref rng));
            }

            population = children;
        }
    }

    private double[] Breed(Network[] population, double[] scores, ref Rng rng)
    {
        var weights = population[Select(scores, ref rng)].Weights.ToArray();
        if (rng.Happens(Crossover))
        {
            var cut = rng.Below(weights.Length);
            population[Select(scores, ref rng)].Weights[cut..].CopyTo(weights.AsSpan(cut));
        }

        var rate = Mutations / weights.Length;
        foreach (ref var weight in weights.AsSpan())
        {
            weight += rng.Happens(rate) ? (2 * rng.NextUnit()) - 1 : 0;
        }

        return weights;
    }

    private int Select(double[] scores, ref Rng rng)
    {
        var winner = rng.Below(scores.Length);
        for (var entrant = 1; entrant < Tournament; entrant++)
        {
            var rival = rng.Below(scores.Length);
            winner = scores[rival] > scores[winner] ? rival : winner;
        }

        return winner;
    }
}
