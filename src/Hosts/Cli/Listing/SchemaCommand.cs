using System.CommandLine;
using System.Text.Json;
using DistSim.Cli.Terminal;
using DistSim.Core.Sweeps.Reading;
using DistSim.Games;

namespace DistSim.Cli.Listing;

/// <summary><c>distsim schema</c>.</summary>
internal static class SchemaCommand
{
    public static Command Create()
    {
        var command = new Command("schema", "Print the JSON schema of sweep files, for an editor to check them with.");
        var style = new JsonSerializerOptions { WriteIndented = true, Encoder = Output.JsonStyle.Encoder };
        command.SetAction(_ => Console.WriteLine(SweepSchema.For(BuiltIn.Catalog).ToJsonString(style)));
        return command;
    }
}
