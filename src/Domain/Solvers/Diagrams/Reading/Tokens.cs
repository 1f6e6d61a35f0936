using System.Text.RegularExpressions;
using DistSim.Core.Input;

namespace DistSim.Solvers.Diagrams.Reading;

/// <summary>The words and marks of a BIF or Hugin file.</summary>
internal sealed class Tokens
{
    private static readonly Limit Count = new(2_500_000, "words and marks in a BIF or Hugin file");

    private readonly Allowance _tokens = new(Count);
    private readonly TextFile _file;
    private Match _match;
    private Token? _next;
    private int _line = 1;
    private int _counted;

    /// <param name="file">The text.</param>
    /// <param name="pattern">
    /// Matches a token. The group <c>mark</c> tells a mark from a word. The group <c>comment</c> is dropped, and so is
    /// all that does not match.
    /// </param>
    public Tokens(TextFile file, Regex pattern)
    {
        _file = file;
        _match = pattern.Match(file.Text);
        _next = Scan();
    }

    public bool AreLeft => _next is not null;

    /// <summary>Takes the next token if it is this mark.</summary>
    public bool Accept(string mark) => _next is { IsMark: true } next && next.Word.Text == mark && Take().IsMark;

    public void Expect(string mark)
    {
        if (!Accept(mark))
        {
            throw Unexpected($"'{mark}'");
        }
    }

    public Word Name() => Peek().IsMark ? throw Unexpected("a name") : Take().Word;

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
            Take();
        }
    }

    private Token Peek() =>
        _next ?? throw new InputException(new Position(_file.Path, _line), "the file ends in mid-declaration.");

    private Token Take()
    {
        var taken = Peek();
        _next = Scan();
        return taken;
    }

    private Token? Scan()
    {
        while (_match is { Success: true } match)
        {
            _match = match.NextMatch();
            _line += _file.Text.AsSpan(_counted..match.Index).Count('\n');
            _counted = match.Index;
            if (!match.Groups["comment"].Success)
            {
                var word = new Word(match.Value.Trim('"').Trim(), new Position(_file.Path, _line));
                _tokens.Spend(1, word.Position);
                return new Token(word, match.Groups["mark"].Success);
            }
        }

        return null;
    }

    private InputException Unexpected(string expected) =>
        Peek().Word.Error($"expected {expected}, but found {Peek().Word}.");

    private sealed record Token(Word Word, bool IsMark);
}
