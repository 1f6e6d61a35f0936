using System.Text.Json;
using System.Text.Json.Nodes;
using DistSim.Core.Games;
using DistSim.Core.Play;

namespace DistSim.Core.People;

/// <summary>Puts the decisions of a table with one lane to a person, and takes only a legal move.</summary>
internal sealed class PersonSeat<TView, TMove>(
    Notation<TView, TMove> notation, IPerson person, Func<TMove, bool> isLegal, int seat, TableSetup setup)
    : Seat<TView, TMove>(seat, setup), IQuestion
{
    private IReadOnlyList<NamedMove<TMove>> _listed = [];

    public IReadOnlyList<string> Moves => [.. _listed.Select(move => move.Name)];

    public JsonObject? View => notation.Show(Lanes[0].View);

    public override void Hear(int lane, Happening happening) => person.Hear(happening);

    public override void Decide()
    {
        TakeAsked();
        _listed = notation.Legal(Lanes[0].View);
        person.Answer(this);
    }

    public bool TryAnswer(string move, out string? objection)
    {
        ref var lane = ref Lanes[0];
        objection = null;
        if (_listed.FirstOrDefault(listed => listed.Name == move) is { Name: not null } named)
        {
            lane.Move = named.Move;
        }
        else if (!notation.TryRead(lane.View, JsonSerializer.SerializeToElement(move), out lane.Move!))
        {
            return false;
        }

        objection = isLegal(lane.Move) ? null : notation.Objection(lane.View, lane.Move) ?? "the rules forbid it";
        return objection is null;
    }
}
