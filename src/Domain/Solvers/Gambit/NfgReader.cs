using System.Runtime.InteropServices;
using DistSim.Core.Input;
using DistSim.Solvers.Trees;

namespace DistSim.Solvers.Gambit;

/// <summary>Reads the table of an <c>.nfg</c> file as a tree in which the players move in turn, each unseen.</summary>
internal sealed class NfgReader(GambitLexer lexer, TreeBuilder builder, int players)
{
    private readonly List<int> _counts = [];
    private readonly List<List<string>?> _names = [];

    /// <summary>The payoffs of one cell after another, with the first player's strategy varying fastest.</summary>
    private readonly List<double> _payoffs = [];

    public void ReadTable()
    {
        var cells = ReadStrategies();
        lexer.TrySkip(Token.Text); // The optional comment.
        if (lexer.TrySkip(Token.Open))
        {
            ReadOutcomes(cells);
        }
        else
        {
            var what = $"a payoff ({cells * players} in all)";
            while (_payoffs.Count < cells * players)
            {
                _payoffs.Add(lexer.ReadNumber(what));
            }
        }

        lexer.Skip(Token.End, $"the end of the file, since all {cells} cells of the table are filled");
        AddSubtree([.. Enumerable.Range(0, players).Select(SetOf)], player: 0, cell: 0, stride: 1);
    }

    /// <summary>Gives the number of cells in the table.</summary>
    private int ReadStrategies()
    {
        var position = lexer.Position;
        lexer.Skip(Token.Open, "'{' and then each player's strategies");
        var cells = 1.0;
        for (var player = 1; player <= players; player++)
        {
            var names = lexer.Kind == Token.Open ? lexer.ReadNames("a strategy's name") : null;
            _names.Add(names);
            _counts.Add(names?.Count ?? lexer.ReadWhole($"player {player}'s number of strategies", min: 1));
            cells *= _counts[^1];
        }

        lexer.Skip(Token.Close, "'}' after the last player's strategies");
        return cells < TreeBuilder.MaxNodes && cells * players <= TreeBuilder.MaxPayoffs
            ? (int)cells
            : throw new InputException(position, TreeBuilder.TooLarge);
    }

    private void ReadOutcomes(int cells)
    {
        List<double[]> outcomes = [new double[players]]; // Outcome 0 is none.
        while (!lexer.TrySkip(Token.Close))
        {
            lexer.Skip(Token.Open, "an outcome in braces, or '}'");
            lexer.TrySkip(Token.Text);
            outcomes.Add(new double[players]);
            lexer.ReadPayoffs(outcomes[^1]);
        }

        for (var cell = 0; cell < cells; cell++)
        {
            _payoffs.AddRange(outcomes[lexer.ReadWhole("an outcome's number", 0, outcomes.Count - 1)]);
        }
    }

    private InformationSet SetOf(int player) =>
        new(player, 1, "", [.. _names[player] ?? Enumerable.Range(1, _counts[player]).Select(number => $"{number}")]);

    /// <summary>The recursion is only as deep as there are players.</summary>
    private void AddSubtree(InformationSet[] sets, int player, int cell, int stride)
    {
        if (player == players)
        {
            builder.AddLeaf(CollectionsMarshal.AsSpan(_payoffs).Slice(cell * players, players));
            return;
        }

        builder.AddMove(sets[player]);
        for (var strategy = 0; strategy < _counts[player]; strategy++)
        {
            AddSubtree(sets, player + 1, cell + (strategy * stride), stride * _counts[player]);
        }
    }
}
