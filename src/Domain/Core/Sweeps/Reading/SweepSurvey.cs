using System.IO.Hashing;
using System.Text;
using System.Text.Json.Nodes;
using DistSim.Core.Bots;
using DistSim.Core.Input;

namespace DistSim.Core.Sweeps.Reading;

/// <summary>One pass over a sweep's grid, which checks every point and finds the sweep's identity and size.</summary>
internal sealed class SweepSurvey
{
    private const long MaxGames = 1_000_000_000_000_000;

    private static readonly Limit Pairings = new(100_000_000, "pairings over a whole grid");
    private static readonly Limit Tables = new(1_000_000_000, "entries in players' tables over a whole grid");
    private static readonly Limit Settings = new(2_000_000_000, "characters of settings over a whole grid");

    private readonly XxHash3 _meaning = new();
    private readonly List<long> _firstGames = [0];
    private readonly SortedDictionary<string, int> _revisions = new(StringComparer.Ordinal);
    private readonly OrderedDictionary<string, Bot> _bots = [];
    private readonly Position _file;
    private readonly GridCost _pairings;
    private readonly GridCost _tables;
    private readonly GridCost _settings;
    private int _mostPairings;
    private bool _stopsEarly;
    private bool _keepsNotes;

    /// <exception cref="InputException">The first thing that is wrong.</exception>
    public SweepSurvey(SweepReader reader, SweepSource source)
    {
        _file = new Position(source.File.Path, 1);
        _pairings = new GridCost(Pairings, reader.Grid.Count, _file);
        _tables = new GridCost(Tables, reader.Grid.Count, _file);
        _settings = new GridCost(Settings, reader.Grid.Count, _file);
        Mean(reader.Name);
        for (var index = 0; index < reader.Grid.Count; index++)
        {
            var tournament = reader.Read(index);
            if (!source.HasPersonAtHand && tournament.Plan.Players.Values.Any(player => player.IsPerson))
            {
                throw new InputException(_file, "a sweep cannot seat a person. Use 'distsim play' for that.");
            }

            Add(tournament);
        }

        foreach (var text in source.Files.Loaded.Select(file => file.Text).Concat(reader.Plugins.Select(p => p.Hash)))
        {
            Mean(text);
        }

        // Bots and plug-ins have hashes in place of revisions.
        foreach (var part in _revisions.Keys.Except(Revisions.Of(reader.Catalog).Keys).ToList())
        {
            _revisions.Remove(part);
        }

        Outline = new SweepOutline
        {
            Name = reader.Name,
            Key = Convert.ToHexStringLower(_meaning.GetCurrentHash()),
            Axes = reader.Grid.Axes,
            FirstGames = [.. _firstGames],
            MostPairings = _mostPairings,
            StopsEarly = _stopsEarly,
            KeepsNotes = _keepsNotes,
            HasBots = _bots.Count > 0,
            HasPlugins = reader.Plugins.Count > 0,
            Revisions = _revisions,
        };
    }

    public SweepOutline Outline { get; }

    /// <summary>The first bot of each program.</summary>
    public IReadOnlyList<Bot> Bots => _bots.Values;

    public long Blocks { get; private set; }

    private void Add(ReadTournament tournament)
    {
        var (plan, kind, normalised, check) = tournament;
        var tableEntries = check();
        if (_firstGames[^1] + plan.Stages.Sum(stage => (double)stage.Generations * stage.Order.Games) > MaxGames)
        {
            throw new InputException(_file, "the sweep passes the limit of 10^15 games.");
        }

        _firstGames.Add(_firstGames[^1] + plan.Games);
        Blocks += plan.Stages.Sum(stage => stage.Generations * stage.Costs.Blocks(stage.Order));
        _mostPairings = Math.Max(_mostPairings, plan.Stages.Max(stage => stage.Pairings.Count));
        _stopsEarly |= plan.Stages.Any(stage => stage.Order.Stop is not null);
        _keepsNotes |= plan.Stages.Any(stage => stage.KeepsNotes);
        Revisions.AddUsed(_revisions, kind, plan);
        foreach (var bot in plan.Players.Values.Select(player => player.Bot).OfType<Bot>())
        {
            _bots.TryAdd(bot.Command[0], bot);
        }

        var written = new JsonArray(plan.Point, normalised).ToJsonString();
        _pairings.Add(plan.Stages.Sum(stage => stage.Pairings.Count));
        _tables.Add(tableEntries);
        _settings.Add(written.Length);
        Mean(written);
    }

    private void Mean(string text) => _meaning.Append(Encoding.UTF8.GetBytes(text + '\0'));
}
