using DistSim.Games.ColoredTrails.Story;
using static DistSim.Games.Tests.ColoredTrails.Scenario;

namespace DistSim.Games.Tests.ColoredTrails;

public sealed class ChallengerTests
{
    private static readonly GameSetting Generated = GameSetting.Read("{kind: colored-trails, generated: true}");

    [Fact]
    public void Bluffer_PromisesEveryChip_AndSendsNone()
    {
        var setting = GameSetting.Read("{kind: colored-trails, board: di}");

        var transfers = setting.Story(setting.Play("bluffer", "naive")).OfType<Transferred>().ToList();

        Assert.Equal(Hand(Left), transfers[0].Promised.Give);
        Assert.All(transfers, transfer => Assert.True(transfer.Sent.Give.IsEmpty));
    }

    [Fact]
    public void LatePayer_SendsAsManyChipsAsItGotInTheRoundBefore()
    {
        foreach (var game in Generated.Play(games: 5, "late-payer", "honest"))
        {
            var sent = Generated.Story(game).OfType<Transferred>().Select(transfer => transfer.Sent).ToList();

            Assert.Contains(sent, deal => !deal.Give.IsEmpty);
            Assert.Equal(
                sent.SkipLast(1).Select(deal => deal.Take.Count).Prepend(0),
                sent.Select(deal => deal.Give.Count));
        }
    }
}
