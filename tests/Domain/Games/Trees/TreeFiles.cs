namespace DistSim.Games.Tests.Trees;

/// <summary>Small Gambit files for the game <c>tree</c>.</summary>
internal static class TreeFiles
{
    /// <summary>The seller knows the quality, and the buyer sees only an offer.</summary>
    public const string Signal = """
        EFG 2 R "Signal" { "Seller" "Buyer" }
        c "" 1 "" { "good" 1/3 "bad" 2/3 } 0
        p "" 1 1 "good" { "offer" "keep" } 0
        p "" 2 1 "offered" { "buy" "haggle" "leave" } 0
        t "" 1 "" { 2 3 }
        t "" 2 "" { 1 2 }
        t "" 3 "" { -1 0 }
        t "" 0
        p "" 1 2 "bad" { "offer" "keep" } 0
        p "" 2 1 0
        t "" 4 "" { 4 -2 }
        t "" 5 "" { 0 -1 }
        t "" 3
        t "" 0
        """;

    public const string ThreePlayers = """NFG 1 R "" { "A" "B" "C" } { 2 1 2 } 1 2 3  4 5 0  0 1 4  2 2 2""";
}
