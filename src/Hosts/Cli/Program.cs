using System.CommandLine;
using DistSim.Cli.Solving;
using DistSim.Cli.Terminal;

var root = new RootCommand("DistSim runs tournaments between agents that model their opponents.")
{
    SolveCommand.Create(),
};
return await Shell.RunAsync(root, args);
