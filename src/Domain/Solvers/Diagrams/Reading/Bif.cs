using System.Text.RegularExpressions;
using DistSim.Core.Input;

namespace DistSim.Solvers.Diagrams.Reading;

/// <summary>Reads a Bayesian network in the Bayesian Interchange Format.</summary>
internal sealed partial class Bif(Tokens tokens)
{
    private readonly List<NodeDraft> _variables = [];
    private readonly List<Definition> _definitions = [];

    public static List<NodeDraft> Read(TextFile file) => new Bif(new Tokens(file, Token())).ReadAll();

    // Commas and bars only separate. A state may hold almost anything, as in <5, >=7.5 and Asy/Patch.
    [GeneratedRegex(
        """(?<comment>//.*|/\*[\s\S]*?(\*/|\z))|(?<mark>[{}();])|"[^"\n]*"|"""
        + @"[^\s{}();,|]+?(?=[\s{}();,|]|/[/*]|\z)")]
    private static partial Regex Token();

    [GeneratedRegex(@"^discrete\[?(?<count>[0-9]{1,9})?\]?=?$", RegexOptions.IgnoreCase)]
    private static partial Regex DiscreteType();

    private List<NodeDraft> ReadAll()
    {
        while (tokens.AreLeft)
        {
            switch (tokens.Keyword("network", "variable", "probability").Text)
            {
                case "variable":
                    ReadVariable();
                    break;
                case "probability":
                    ReadDefinition();
                    break;
                default:
                    tokens.SkipPast("}");
                    break;
            }

            tokens.Accept(";");
        }

        return Definition.Apply(_definitions, _variables, isValueSlowest: true);
    }

    private void ReadVariable()
    {
        var variable = new NodeDraft(tokens.Name(), NodeKind.Chance);
        tokens.Expect("{");
        while (!tokens.Accept("}"))
        {
            var keyword = tokens.Keyword("type", "property");
            if (keyword.Text == "property")
            {
                tokens.SkipPast(";");
                continue;
            }

            var written = tokens.WordsUntil("{").ConvertAll(word => word.Text);
            var type = DiscreteType().Match(string.Concat(written));
            variable = variable with { Values = tokens.WordsUntil("}") };
            tokens.Accept(";");
            var states = $"{variable.Values.Count}";
            if (!type.Success || (type.Groups["count"] is { Success: true } count && count.Value != states))
            {
                throw keyword.Error(
                    $"the type of {variable.Name} must be 'discrete [ {states} ]', to fit its states, "
                    + $"but it is {Spelling.Quote(string.Join(' ', written))}.");
            }
        }

        _variables.Add(
            variable.Values.Count > 0 ? variable : throw variable.Name.Error($"{variable.Name} has no states."));
    }

    private void ReadDefinition()
    {
        tokens.Expect("(");
        var definition = new Definition(tokens.Name(), tokens.WordsUntil(")"));
        tokens.Expect("{");
        while (!tokens.Accept("}"))
        {
            if (tokens.Accept("("))
            {
                List<Word> states = [tokens.Name(), .. tokens.WordsUntil(")")];
                definition.Cases.Add((states, ReadRow(states[0].Position)));
                continue;
            }

            var keyword = tokens.Keyword("table", "default", "property");
            switch (keyword.Text)
            {
                case "table":
                    definition.Table = ReadRow(keyword.Position);
                    break;
                case "default":
                    definition.Default = ReadRow(keyword.Position);
                    break;
                default:
                    tokens.SkipPast(";");
                    break;
            }
        }

        _definitions.Add(definition);
    }

    /// <summary>Some writers put a sign before the numbers.</summary>
    private Row ReadRow(Position position) =>
        Row.Of(tokens.WordsUntil(";").SkipWhile(word => word.Text == "="), position);
}
