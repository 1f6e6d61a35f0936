using DistSim.Core.Input;

namespace DistSim.Solvers.Diagrams.Reading;

/// <summary>Reads the NID language, which <c>config/nid.schema.json</c> describes.</summary>
internal static class NidYaml
{
    private const int MostRoundsAgo = 1000;

    private static readonly string[] LearningKeys = ["start", "fade", "prior", "from", "sharp"];

    public static Nid Read(TextFile file, bool recall)
    {
        var root = YamlReader.Read(file.Text, file.Path).AsMapping("a NID").Allow("top", "blocks", "recall", "play");
        var entries = root.Require("blocks", "a NID").AsMapping("blocks").Entries;
        var names = entries.Select(entry => Word.Of(entry.Key, "a block's name")).ToList();
        var glossary = Glossary.OfDistinct("block", names);
        var top = names.Count == 1 && root.Find("top") is null
            ? 0
            : glossary.Require(Word.Of(root.Require("top", "a NID"), "top"));
        recall |= root.Find("recall")?.AsFlag("recall") ?? false;
        var tables = new Allowance(TableSize.InFile);
        var blocks = names.Zip(entries, (name, entry) =>
        {
            var drafts = Wording.Within(name.Position, $"in block {name}: ", () => Drafts(name, entry.Value));
            return BlockBuilder.Build(
                name, [.. drafts.Select(draft => Respell(draft, glossary, names))], glossary, recall, tables);
        }).ToList();
        var roles = root.Find("play") is { } play ? ReadRoles(play.AsMapping("play"), blocks[top].Diagram) : null;
        return EmptyRows.Fill(Coherence.Check(new Nid(blocks, top, roles)));
    }

    /// <summary>A Mod's values are spelt as the blocks are, so that they match from block to block.</summary>
    private static NodeDraft Respell(NodeDraft draft, Glossary glossary, List<Word> blocks) =>
        draft.Decisions.Count == 0 ? draft : draft with
        {
            Values =
            [
                .. draft.Values.Select(word =>
                    glossary.Find(word.Text) is { } block ? word with { Text = blocks[block].Text } : word),
            ],
        };

    private static List<NodeDraft> Drafts(Word block, Node body)
    {
        var mapping = body.AsMapping("a block").Allow("nodes", "mods");
        var nodes = mapping.Require("nodes", "a block").AsMapping("nodes").Entries.Select(entry =>
        {
            var name = Word.Of(entry.Key, "a node's name");
            return Wording.Within(
                name.Position, Wording.Place(block.Text, name.Text), () => ReadNode(name, entry.Value));
        });
        var mods = mapping.Find("mods")?.AsList("mods").Select(mod => ReadMod(block, mod.AsMapping("a Mod"))) ?? [];
        return [.. nodes, .. mods];
    }

    private static NodeDraft ReadNode(Word name, Node body)
    {
        var node = body.AsMapping("a node")
            .Allow(["values", "parents", "table", "decision", "utility", "was", "ago", .. LearningKeys]);
        var draft = new NodeDraft(name, NodeKind.Chance) { Parents = Words(node.Find("parents"), "parents") };
        if (node.Find("decision") is { } decider)
        {
            AllowOnly(node, "a decision", "decision", "values", "parents");
            var values = Words(node.Require("values", "a decision"), "values");
            return draft with { Kind = NodeKind.Decision, Agent = decider.AsText("decision"), Values = values };
        }

        if (node.Find("utility") is { } earner)
        {
            AllowOnly(node, "a utility", "utility", "parents", "table");
            var table = node.Require("table", "a utility");
            return IsLearn(table)
                ? throw table.Error("a utility cannot be learned: only chance nodes and Mods can.")
                : draft with { Kind = NodeKind.Utility, Agent = earner.AsText("utility"), Rows = [.. Rows(table)] };
        }

        if (node.Find("was") is { } was)
        {
            AllowOnly(node, "a node of the past", "was", "ago");
            var ago = node.Find("ago")?.AsInteger("ago", 1, MostRoundsAgo) ?? 1;
            return draft with { Was = Word.Of(was, "was"), Ago = (int)ago };
        }

        AllowOnly(node, "a chance node", ["values", "parents", "table", .. LearningKeys]);
        return WithTable(draft with { Values = Words(node.Require("values", "a chance node"), "values") }, node);
    }

    private static NodeDraft ReadMod(Word block, MappingNode mod)
    {
        mod.Allow(["agent", "decisions", "blocks", "parents", "table", "name", .. LearningKeys]);
        var decisions = Words(mod.Require("decisions", "a Mod"), "decisions");
        if (decisions.Count == 0)
        {
            throw mod.Error("a Mod needs at least one decision.");
        }

        var name = mod.Find("name")?.AsText("name") ?? $"Mod[{string.Join(",", decisions.Select(word => word.Text))}]";
        return Wording.Within(mod.Position, Wording.Place(block.Text, name), () =>
        {
            var draft = new NodeDraft(new Word(name, mod.Position), NodeKind.Chance)
            {
                Agent = mod.Require("agent", "a Mod").AsText("agent"),
                Decisions = decisions,
                Values = Words(mod.Require("blocks", "a Mod"), "blocks"),
                Parents = Words(mod.Find("parents"), "parents"),
            };
            return draft.Values.Count == 1 && mod.Find("table") is null ? draft : WithTable(draft, mod);
        });
    }

    private static NodeDraft WithTable(NodeDraft draft, MappingNode node)
    {
        var table = node.Require("table", "it");
        if (!IsLearn(table))
        {
            return LearningKeys.FirstOrDefault(key => node.Find(key) is not null) is { } stray
                ? throw node.Find(stray)!.Error($"'{stray}' goes only with 'table: learn'.")
                : draft with { Rows = [.. Rows(table)] };
        }

        var from = node.Find("from")?.AsText("from");
        var isSharp = node.Find("sharp")?.AsFlag("sharp") ?? false;
        if (isSharp && from is null)
        {
            throw node.Error("a sharp node only confirms its own guess, so it needs 'from' to name what it counts.");
        }

        var rule = new LearningRule(Positive("fade", max: 1), Positive("prior", max: 1e9), from, isSharp);
        return draft with { Learning = rule, Rows = node.Find("start") is { } start ? [.. Rows(start)] : null };

        double Positive(string key, double max) => node.Find(key) is not { } given
            ? 1
            : given.AsNumber(key) is var number && number >= 1e-6 && number <= max
                ? number
                : throw given.Mismatch(key, FormattableString.Invariant($"from 0.000001 to {max:N0}"));
    }

    private static bool IsLearn(Node table) =>
        table is ScalarNode { Text: [var first, ..] } && char.IsLetter(first)
        && table.AsOneOf("table", ["learn"], word => word) is not null;

    /// <summary>The innermost lists, however deeply they are nested.</summary>
    private static IEnumerable<Row> Rows(Node table) => table switch
    {
        ListNode { Items: [ListNode, ..] items } => items.SelectMany(Rows),
        ListNode list => [new Row([.. list.Items.Select(item => item.AsNumber("an entry"))], list.Position)],
        _ => [new Row([table.AsNumber("a table")], table.Position)],
    };

    private static List<Word> Words(Node? names, string what) => names switch
    {
        null => [],
        ScalarNode when what != "values" => [Word.Of(names, what)],
        _ => [.. names.AsList(what).Select(name => Word.Of(name, $"each of {what}"))],
    };

    private static void AllowOnly(MappingNode node, string kind, params string[] keys)
    {
        foreach (var (key, _) in node.Entries)
        {
            if (!keys.Contains(key.Text, StringComparer.OrdinalIgnoreCase))
            {
                throw key.Error($"{kind} takes no '{key.Text}'.");
            }
        }
    }

    private static Roles ReadRoles(MappingNode play, Diagram top)
    {
        var seats = play.Allow("me", "opponents", "seats").Find("seats");
        AllowOnly(play, "play with 'seats'", seats is null ? ["me", "opponents"] : ["seats"]);
        var words = seats is null
            ? [Word.Of(play.Require("me", "play"), "me"), .. Words(play.Require("opponents", "play"), "opponents")]
            : Words(seats, "seats");
        var nodes = new Glossary("node of the top block", top.Nodes.Select(node => node.Name));
        int[] moves = [.. words.Select(nodes.Require)];
        return moves.Length >= 2 && moves.Distinct().Count() == moves.Length
            ? new Roles(moves, AreBySeat: seats is not null)
            : throw play.Error("play needs a different node for each seat, and at least two.");
    }
}
