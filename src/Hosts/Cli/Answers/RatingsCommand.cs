using System.CommandLine;
using DistSim.Cli.Terminal;
using DistSim.Core.Input;
using DistSim.Core.Ratings;
using DistSim.Reporting;
using DistSim.Reporting.Replies;

namespace DistSim.Cli.Answers;

/// <summary><c>distsim ratings</c>.</summary>
internal static class RatingsCommand
{
    private static readonly Option<double?> Alpha = NumberOption.Real(
        "--alpha", "The strength of α-rank's selection. By default, 100 divided by the largest gap in scores.", 0, 1e9);

    private static readonly Option<string?> Basis = new("--alpha-rank")
    {
        Description = "What α-rank rests on: leads or payoffs. By default payoffs, if they are known and not zero-sum.",
        HelpName = "basis",
    };

    public static Command Create()
    {
        var command = new Command("ratings", "Rate a sweep's players by Elo, Nash averaging and α-rank.")
        {
            JournalOption.Sweep,
            JournalOption.Journal,
            JournalOption.Tournament,
            Alpha,
            Basis,
            Output.JsonOption,
        };
        command.SetAction((parsed, interrupted) =>
        {
            var fitness = parsed.GetValue(Basis) is { } basis ? new ScalarNode(new Position(Basis.Name), basis) : null;
            var settings = new RatingSettings(parsed.GetValue(Alpha), fitness?.AsMember<Fitness>("basis"));
            EachTournament.Print(
                parsed,
                (report, results) => report.Ratings(results, settings),
                list => RatingsReply.Of(list).ToJson(),
                Print,
                interrupted);
            return Task.CompletedTask;
        });
        return command;
    }

    private static void Print(RatingList list)
    {
        if (list.Ratings.Count > 0)
        {
            var decimals = Figures.DecimalsFor(list.Ratings.Max(rating => -rating.NashAverage ?? 0) / 10);
            Output.Table(
                [">#", "player", ">Elo", ">± 95%", ">Nash average", ">Nash weight", ">α-rank"],
                list.Ratings.Select((rating, rank) => (string[])
                [
                    $"{rank + 1}",
                    rating.Player,
                    Figures.Fixed(rating.Elo, 0),
                    Figures.Fixed(rating.Margin95, 0),
                    Cell(rating.NashAverage, decimals),
                    Cell(rating.NashWeight, 3),
                    Cell(rating.AlphaRank, 3),
                ]));
        }

        if (list.AlphaRanking is { Note: var note })
        {
            Console.WriteLine(note);
        }

        foreach (var warning in list.Warnings)
        {
            Console.WriteLine(warning);
        }

        static string Cell(double? figure, int decimals) =>
            figure is { } value ? Figures.Fixed(value, decimals) : "n/a";
    }
}
