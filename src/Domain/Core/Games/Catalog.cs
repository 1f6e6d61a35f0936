namespace DistSim.Core.Games;

/// <summary>The games that a program knows, with their strategies and learners.</summary>
internal sealed record Catalog(IReadOnlyList<GameKind> Games);
