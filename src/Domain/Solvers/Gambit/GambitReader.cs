using DistSim.Core.Input;
using DistSim.Solvers.Trees;

namespace DistSim.Solvers.Gambit;

/// <summary>
/// Reads Gambit's <c>.efg</c> and <c>.nfg</c> formats. The first word tells which, whatever the file's name.
/// </summary>
internal static class GambitReader
{
    public const int MaxPlayers = 256;

    /// <exception cref="InputException">The text is no game. The error has its line and column.</exception>
    public static GameTree Read(TextFile file) => Read(new StringReader(file.Text), file.Path);

    /// <inheritdoc cref="Read(TextFile)"/>
    public static GameTree Read(TextReader text, string source)
    {
        var lexer = new GambitLexer(text, source);
        var isExtensive = lexer.TrySkip("EFG");
        if (!isExtensive && !lexer.TrySkip("NFG"))
        {
            throw lexer.Expected("'EFG' or 'NFG', with which a Gambit file begins");
        }

        var version = isExtensive ? "2" : "1";
        if (!lexer.TrySkip(version))
        {
            throw lexer.Expected($"the format's version, {version}");
        }

        if (!lexer.TrySkip("R") && !lexer.TrySkip("D"))
        {
            throw lexer.Expected("'R' or 'D'");
        }

        var title = lexer.ReadText("the game's title");
        var players = ReadPlayers(lexer);
        var builder = new TreeBuilder(title, players);
        try
        {
            if (isExtensive)
            {
                new EfgReader(lexer, builder, players.Count).ReadNodes();
            }
            else
            {
                new NfgReader(lexer, builder, players.Count).ReadTable();
            }
        }
        catch (InputException error) when (error.Position is null)
        {
            throw new InputException(lexer.Position, error.Cause);
        }

        return builder.Build();
    }

    /// <summary>Reads a list of at least one name in braces.</summary>
    public static List<string> ReadNames(this GambitLexer lexer, string what)
    {
        lexer.Skip(Token.Open, $"'{{' and then {what}");
        List<string> names = [lexer.ReadText(what)];
        while (!lexer.TrySkip(Token.Close))
        {
            names.Add(lexer.Kind == Token.Text ? lexer.ReadText(what) : throw lexer.Expected($"{what} or '}}'"));
        }

        return names;
    }

    /// <summary>Reads an outcome's payoffs, one for each player, and the brace that ends them.</summary>
    public static void ReadPayoffs(this GambitLexer lexer, Span<double> payoffs)
    {
        var position = lexer.Position;
        var count = 0;
        for (; !lexer.TrySkip(Token.Close); count++)
        {
            payoffs[Math.Min(count, payoffs.Length - 1)] = lexer.ReadNumber("a payoff or '}'");
        }

        if (count != payoffs.Length)
        {
            var hint = count > payoffs.Length ? " Decimals take a point, not a comma." : "";
            throw new InputException(
                position, $"an outcome needs one payoff for each player: {payoffs.Length}, not {count}.{hint}");
        }
    }

    private static List<string> ReadPlayers(GambitLexer lexer)
    {
        var position = lexer.Position;
        var players = lexer.ReadNames("a player's name");
        return players.Count <= MaxPlayers
            ? players
            : throw new InputException(position, $"there are more players than the limit of {MaxPlayers}.");
    }
}
