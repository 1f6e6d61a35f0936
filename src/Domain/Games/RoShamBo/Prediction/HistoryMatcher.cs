namespace DistSim.Games.RoShamBo.Prediction;

/// <summary>Whose hands must agree for two stretches of a game to match.</summary>
internal enum MatchOn
{
    Mine,
    Theirs,
    Both,
}

internal readonly record struct RoundHands(Hand Mine, Hand Theirs);

/// <summary>Predicts that history repeats: the next round will be the one that followed the longest match.</summary>
/// <param name="longestHorizon">How many rounds back a match may end, at most.</param>
internal sealed class HistoryMatcher(int longestHorizon)
{
    private readonly SuffixMatcher _mine = new(longestHorizon);
    private readonly SuffixMatcher _theirs = new(longestHorizon);
    private readonly SuffixMatcher _both = new(longestHorizon);

    public void Add(Hand mine, Hand theirs)
    {
        _mine.Add((byte)mine);
        _theirs.Add((byte)theirs);
        _both.Add((byte)((Hands.Count * (int)mine) + (int)theirs));
    }

    /// <summary>Null if no match ends within the last <paramref name="horizon"/> rounds.</summary>
    public RoundHands? Predict(MatchOn hands, int horizon)
    {
        var matcher = hands switch
        {
            MatchOn.Mine => _mine,
            MatchOn.Theirs => _theirs,
            _ => _both,
        };
        var lag = matcher.BestLag(horizon);
        return lag == 0 ? null : new RoundHands((Hand)_mine.Ago(lag), (Hand)_theirs.Ago(lag));
    }
}
