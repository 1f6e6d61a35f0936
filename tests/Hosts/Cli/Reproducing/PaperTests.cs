using DistSim.Cli.Reproducing;
using DistSim.Core.Input;
using DistSim.Games;
using DistSim.Journal;
using DistSim.Testing;

namespace DistSim.Cli.Tests.Reproducing;

public sealed class PaperTests : IDisposable
{
    private readonly Workspace _workspace = new();

    public void Dispose() => _workspace.Dispose();

    [Fact]
    public void Papers_AreFive_AndNameOnlyFilesThatExist()
    {
        var files = Paper.All()
            .SelectMany(paper => paper.Experiments)
            .SelectMany(experiment => experiment.Figures)
            .SelectMany(figure => figure.Command.Split(' ').Where(word => word.Contains(".yaml")));

        Assert.Equal(5, Paper.All().Count);
        Assert.All(files.Distinct(), file => Assert.True(File.Exists(Repository.PathTo(file)), file));
    }

    [Fact]
    public void Named_TakesAnAlias_AndSuggestsTheNearest()
    {
        Assert.Equal("bergsma", Paper.Named("Machiavelli").Name);
        Assert.Contains("mean 'rakowski'?", Assert.Throws<InputException>(() => Paper.Named("rakovski")).Message);
    }

    [Fact]
    public async Task Search_GivesEveryFigureThatLiPublished()
    {
        var paper = Paper.Named("li");
        var figures = paper.Experiments
            .SelectMany(experiment => experiment.Figures)
            .Where(figure => figure.Command.StartsWith("search", StringComparison.Ordinal))
            .ToList();
        var laboratory = new Laboratory(
            Database.At(_workspace.PathTo("distsim.db")),
            TestNode.Options(),
            new Scaling(1, paper.SpareLearners),
            TestContext.Current.CancellationToken);

        Assert.NotEmpty(figures);
        foreach (var figure in figures)
        {
            var published = new ScalarNode(default, figure.Published!).AsNumber(figure.Name);
            Assert.Equal(published, figure.Measure(await laboratory.AnswerAsync(figure.Command)).Value!.Value, 1e-9);
        }
    }

    [Fact]
    public void Scaling_ShrinksOnlyTheLastStage_AndDropsSpareLearners()
    {
        var file = ReadyFiles.Read("sweeps/papers/machiavelli-accuracy.yaml");

        var plan = InMemorySweep.Plan(new Scaling(0.01, Paper.Named("bergsma").SpareLearners).Apply(file).Text);

        Assert.Equal(5 * (5 + 10 + 25 + (3 * 10)), plan.Outline.Games);
        Assert.Equal(["random", "network"], plan.Tournament(0).Learners.Select(learner => learner.Name));
    }
}
