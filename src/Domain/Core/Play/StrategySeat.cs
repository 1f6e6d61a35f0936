using DistSim.Core.Games;
using DistSim.Core.Input;

namespace DistSim.Core.Play;

/// <summary>Runs one strategy object for each lane. One that throws fails its own lane and no other.</summary>
internal sealed class StrategySeat<TView, TMove>(Func<IStrategy<TView, TMove>> create, int seat, TableSetup setup)
    : Seat<TView, TMove>(seat, setup)
{
    private readonly Player[] _players = new Player[setup.Lanes];
    private readonly bool _keepsNotes = setup.KeepsNotes;
    private readonly Pulse _pulse = setup.Pulse;

    public override byte[] Notes(int lane) => _players[lane].Notepad?.ToArray() ?? [];

    public override void Decide()
    {
        var asked = TakeAsked().Span;
        var next = 0;
        while (next < asked.Length)
        {
            try
            {
                DecideFrom(asked, ref next);
            }
            catch (Exception error) when (error is not OutOfMemoryException && MissingLibrary.Behind(error) is null)
            {
                // Memory and libraries depend on the machine, so their lack fails the block and changes no result.
                var reason = $"it threw {error.GetType().Name} {Spelling.Quote(error.Message)}";
                Lanes[asked[next++]].Fault = new Fault(ForfeitKind.Crash, reason);
            }
        }
    }

    private void DecideFrom(ReadOnlySpan<int> asked, ref int next)
    {
        for (; next < asked.Length; next++)
        {
            ref var lane = ref Lanes[asked[next]];
            ref var player = ref _players[asked[next]];
            var strategy = player.Strategy ??= create();
            _pulse.Beat();
            lane.Move = strategy.Choose(in lane.View, ref lane.Rng);
            if (_keepsNotes && strategy is INoteTaker noteTaker)
            {
                noteTaker.TakeNotes(player.Notepad ??= new Notepad());
                player.Notepad.EndDecision();
            }
        }
    }

    private struct Player
    {
        public IStrategy<TView, TMove>? Strategy;
        public Notepad? Notepad;
    }
}
