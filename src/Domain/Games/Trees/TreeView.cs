using DistSim.Solvers.Trees;

namespace DistSim.Games.Trees;

/// <summary>What a seat knows in a game tree. Its move is an index into the set's actions.</summary>
public readonly record struct TreeView(InformationSet InformationSet);
