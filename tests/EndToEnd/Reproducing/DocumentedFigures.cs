using System.Globalization;
using System.Text.RegularExpressions;
using DistSim.Core.Input;
using static DistSim.EndToEnd.Tests.Reproducing.PapersPage;

namespace DistSim.EndToEnd.Tests.Reproducing;

/// <summary>
/// Where the manual gives each figure of <c>reproduce --quick</c>. A figure with no place there fails the test.
/// </summary>
internal static class DocumentedFigures
{
    private const string Matches = "Player | Published | Wins";
    private const string Morra = "Method | Published";
    private const string Accuracy = "Bot | Published random";
    private const string Scores = "Agent | Published | DD | DI | ID";
    private const string Outcomes = "Agent | Published wins";

    /// <summary>A pattern over "experiment / figure", and the figure's place given the pattern's groups.</summary>
    private static readonly (string Pattern, Func<string[], Documented> Find)[] Places =
    [
        ("other readings.* / (.+): mean lead", at => Cell("Reading |", at[0], "Mean lead")[0]),
        ("Iocaine", _ => Cell("Opponent | Lead", "iocaine", "Lead")[0]),
        ("/ (.+): matches won", at => Cell(Matches, NidPlayer(at[0]), "Wins")[0].Over(100)),
        ("/ (.+): mean lead", at => Cell(Matches, NidPlayer(at[0]), "Mean lead")[0]),
        ("/ (.+): least lead", at => Cell(Matches, NidPlayer(at[0]), "Least lead")[0]),
        ("/ (.+): last round behind", at => Cell(Matches, NidPlayer(at[0]), "Catch-up") switch
        {
            [_, var latest] => latest,
            _ => new Documented(3000, 0), // "never"
        }),
        (@"Mod\[Mary] = (.+)", at => Cell("Mod[Mary]", "nid-paper", at[0])[0]),
        ("Waldo's expected utility", _ => After("Waldo's expected utility is")[0]),
        ("takes the umbrella", _ => After("takes the umbrella with probability")[0]),
        ("wrong models cost", _ => After("wrong models cost him")[0]),

        (@"P\(confess\) after update (\d+)", at => Cell("Updates |", at[0], "P(confess)")[0]),
        (@"self-play after update (\d+)", at => Cell("Updates |", at[0], "Mean payoff")[0]),
        (@"Starting (\w+): player (\d)", at => Cell("Start |", Start(at[0]), "P(A)")[Whole(at[1]) - 1]),
        (@"Starting (\w+): mean payoff", at => Cell("Start |", Start(at[0]), "Mean payoff")[0]),
        ("Morra.* / (.+): the first", at => Cell(Morra, at[0], "P(one)")[0]),
        ("Morra.* / (.+): exploitability", at => Cell(Morra, at[0], "Exploitability")[0]),
        ("Morra.* / (.+): score", at => Cell(Morra, at[0], "In the sweep")[0]),

        ("/ f against level 1, in play", _ => Cell("MAX |", "Level 2 or 3", "At level 1")[1]),
        ("/ f against level 3, in play", _ => Cell("MAX |", "Level 2 or 3", "At level 3")[1]),
        ("/ nf against level 1, in play", _ => Cell("MAX |", "Level 0 or 1", "At level 1")[1]),
        (@"/ (\w+ at p∞ = \d), against the follower", at => Cell("Strategy |", Risk(at[0]), "Against the f")[1]),
        (@"/ (\w+ at p∞ = \d), against the spoiler", at => Cell("Strategy |", Risk(at[0]), "Against the b")[1]),
        (@"/ Against level (\d)", at => After("learns it, and earns")["013".IndexOf(at[0][0])]),

        ("/ (.+): random model", at => Cell(Accuracy, at[0], "random")[0].Over(100)),
        (@"/ (.+): network after (\d+)", at => Cell(Accuracy, at[0], "network")[Whole(at[1]) / 10].Over(100)),

        ("opponents, on the DD board / The opponents of (.+)", at => Cell(Scores, at[0], "DD")[1]),
        ("opponents, on the DD board / (.+)", at => Cell(Scores, at[0], "DD")[0]),
        ("never ran / (..): (.+)", at => Cell(Scores, at[1], at[0].ToUpperInvariant())[0]),
        ("/ (.+): (win|tie|loss) share", at =>
            (Cell(Outcomes, at[0], "DD")["wtl".IndexOf(at[1][0])] with { Slack = 0.3 }).Over(19)),
        ("Predicting a response", _ => Cell("Predictor |", "Response | DD", "Tree")[0].Over(100)),
        ("Predicting a transfer", _ => Cell("Predictor |", "Transfer | DD", "Tree")[0].Over(100)),
    ];

    public static Documented Of(string title, string? published)
    {
        foreach (var (pattern, find) in Places)
        {
            if (Regex.Match(title, pattern) is { Success: true } match)
            {
                return find([.. match.Groups.Values.Skip(1).Select(group => group.Value)]);
            }
        }

        // The manual says that the search gives exactly what Li, Zanuttini and Ventos published.
        Assert.Matches("^Figure [123]: (five types|three types|levels)", title);
        return new Documented(new ScalarNode(default, published!).AsNumber(title), 0);
    }

    private static int Whole(string digits) => int.Parse(digits, CultureInfo.InvariantCulture);

    private static string NidPlayer(string name) => name == "nid-fading" ? "roshambo-fading.nid.yaml" : name;

    private static string Start(string how) => how == "apart" ? "Apart, at 0.9 and 0.1" : "Together, at 0.7 and 0.6";

    private static string Risk(string strategy) => strategy switch
    {
        "Pure at p∞ = 0" => "Pure | 0, 0.6, 0.65, 0.7",
        "Pure at p∞ = 1" => "Pure | 0.75, 1",
        _ => "Mixed | 0.65, 0.7, 0.75, 1",
    };
}
