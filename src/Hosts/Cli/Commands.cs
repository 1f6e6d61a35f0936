using System.CommandLine;
using DistSim.Cli.Answers;
using DistSim.Cli.Bots;
using DistSim.Cli.Clustering;
using DistSim.Cli.Diagrams;
using DistSim.Cli.Exporting;
using DistSim.Cli.Listing;
using DistSim.Cli.Playing;
using DistSim.Cli.Reading;
using DistSim.Cli.Reproducing;
using DistSim.Cli.Running;
using DistSim.Cli.Searching;
using DistSim.Cli.Serving;
using DistSim.Cli.Solving;
using DistSim.Cli.Starting;

namespace DistSim.Cli;

/// <summary>The commands of the program, in the order of its help.</summary>
internal static class Commands
{
    public static RootCommand Root() => new("DistSim runs tournaments between agents that model their opponents.")
    {
        InitCommand.Create(),
        RunCommand.Create(),
        ResultsCommand.Create(),
        CompareCommand.Create(),
        RatingsCommand.Create(),
        PopulationCommand.Create(),
        StatusCommand.Create(),
        ReplayCommand.Create(),
        JournalCommand.Create(),
        VerifyCommand.Create(),
        ModelsCommand.Create(),
        CheckBotCommand.Create(),
        PlayCommand.Create(),
        ServeCommand.Create(),
        ReportCommand.Create(),
        ExportCommand.Create(),
        CopyCommand.Create(),
        DeleteCommand.Create(),
        ReproduceCommand.Create(),
        ListCommand.Create(),
        SchemaCommand.Create(),
        NodeCommand.Create(),
        CancelCommand.Create(),
        CertificateCommand.Create(),
        SolveCommand.Create(),
        SearchCommand.Create(),
        NidCommand.Create(),
    };
}
