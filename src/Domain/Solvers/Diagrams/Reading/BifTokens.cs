using System.Text.RegularExpressions;
using DistSim.Core.Input;

namespace DistSim.Solvers.Diagrams.Reading;

/// <summary>The words and marks of a BIF file. Commas and bars only separate, and are dropped like comments.</summary>
internal sealed partial class BifTokens
{
    private readonly Queue<Token> _tokens = new();
    private readonly Position _end;

    public BifTokens(TextFile file)
    {
        var line = 1;
        var counted = 0;
        for (var match = Pattern().Match(file.Text); match.Success; match = match.NextMatch())
        {
            line += file.Text.AsSpan(counted..match.Index).Count('\n');
            counted = match.Index;
            if (!match.Groups["comment"].Success)
            {
                var word = new Word(match.Value.Trim('"').Trim(), new Position(file.Path, line));
                _tokens.Enqueue(new Token(word, match.Groups["mark"].Success));
            }
        }

        _end = new Position(file.Path, line);
    }

    public bool AreLeft => _tokens.Count > 0;

    /// <summary>Takes the next token if it is this mark.</summary>
    public bool Accept(string mark) =>
        Peek() is { IsMark: true } next && next.Word.Text == mark && _tokens.TryDequeue(out _);

    public void Expect(string mark)
    {
        if (!Accept(mark))
        {
            throw Unexpected($"'{mark}'");
        }
    }

    public Word Name() => Peek().IsMark ? throw Unexpected("a name") : _tokens.Dequeue().Word;

    /// <summary>The next word, which must be one of some keywords in any letter case.</summary>
    public Word Keyword(params string[] keywords)
    {
        var word = Name();
        return word with { Text = keywords[new Glossary("keyword", keywords).Require(word)] };
    }

    /// <summary>Takes words up to a mark, and the mark.</summary>
    public List<Word> WordsUntil(string mark)
    {
        var words = new List<Word>();
        while (!Peek().IsMark)
        {
            words.Add(Name());
        }

        Expect(mark);
        return words;
    }

    public void SkipPast(string mark)
    {
        while (!Accept(mark))
        {
            _tokens.Dequeue();
        }
    }

    private Token Peek() =>
        _tokens.TryPeek(out var next) ? next : throw new InputException(_end, "the file ends in mid-declaration.");

    private InputException Unexpected(string expected) =>
        Peek().Word.Error($"expected {expected}, but found {Peek().Word}.");

    // A state may hold almost anything, as in <5, >=7.5 and Asy/Patch.
    [GeneratedRegex("""(?<comment>//.*|/\*[\s\S]*?(\*/|\z))|(?<mark>[{}();])|"[^"\n]*"|([^\s{}();,|/]|/(?![/*]))+""")]
    private static partial Regex Pattern();

    private sealed record Token(Word Word, bool IsMark);
}
