namespace DistSim.Web.Api;

/// <summary>A value in a request's path or query.</summary>
/// <param name="Name">As it is sent.</param>
/// <param name="Type">A string, a long or a bool.</param>
/// <param name="Description">For the API's description.</param>
/// <param name="Values">All that it takes, if they are few.</param>
internal sealed record ApiParameter(string Name, Type Type, string Description, IEnumerable<string>? Values = null)
{
    public static readonly ApiParameter Sweep =
        Text("sweep", "An id, a key, or a name for the newest sweep of that name.");

    public static readonly ApiParameter Tournament = Whole("tournament", "A point of the grid from 0.");

    public static readonly ApiParameter Player = Text("player", "Only those with this player.");

    public static ApiParameter Text(string name, string description, IEnumerable<string>? values = null) =>
        new(name, typeof(string), description, values);

    public static ApiParameter Whole(string name, string description) => new(name, typeof(long), description);

    public static ApiParameter Flag(string name, string description) => new(name, typeof(bool), description);
}
