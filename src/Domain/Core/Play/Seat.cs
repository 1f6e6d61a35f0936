using DistSim.Core.Games;
using DistSim.Core.Randomness;

namespace DistSim.Core.Play;

/// <summary>Runs one strategy object for each lane. One that throws fails its own lane and no other.</summary>
internal sealed class Seat<TView, TMove> : ISeat
{
    private readonly Func<IStrategy<TView, TMove>> _create;
    private readonly bool _keepsNotes;
    private readonly Lane[] _lanes;
    private readonly int[] _asked;
    private int _askedCount;

    public Seat(int seat, TableSetup setup)
    {
        _create = (Func<IStrategy<TView, TMove>>)setup.Strategies[seat];
        _keepsNotes = setup.KeepsNotes;
        _asked = new int[setup.Lanes];
        _lanes = new Lane[setup.Lanes];
        for (var lane = 0; lane < _lanes.Length; lane++)
        {
            _lanes[lane].Rng = setup.Seeds.Seat(seat, setup.FirstRepetition + lane);
        }
    }

    public void Ask(int lane, TView view)
    {
        _lanes[lane].View = view;
        _asked[_askedCount++] = lane;
    }

    public void Decide()
    {
        var next = 0;
        while (next < _askedCount)
        {
            try
            {
                DecideFrom(ref next);
            }
            catch (Exception error) when (error is not OutOfMemoryException)
            {
                // Running out of memory depends on the machine, so it fails the block and never changes a result.
                _lanes[_asked[next++]].Crash = error;
            }
        }

        _askedCount = 0;
    }

    public TMove Move(int lane) => _lanes[lane].Move;

    public Exception? Crash(int lane) => _lanes[lane].Crash;

    public byte[] Notes(int lane) => _lanes[lane].Notepad?.ToArray() ?? [];

    private void DecideFrom(ref int next)
    {
        for (; next < _askedCount; next++)
        {
            ref var lane = ref _lanes[_asked[next]];
            var strategy = lane.Strategy ??= _create();
            lane.Move = strategy.Choose(in lane.View, ref lane.Rng);
            if (_keepsNotes && strategy is INoteTaker noteTaker)
            {
                noteTaker.TakeNotes(lane.Notepad ??= new Notepad());
                lane.Notepad.EndDecision();
            }
        }
    }

    private struct Lane
    {
        public IStrategy<TView, TMove>? Strategy;
        public Rng Rng;
        public TView View;
        public TMove Move;
        public Exception? Crash;
        public Notepad? Notepad;
    }
}
