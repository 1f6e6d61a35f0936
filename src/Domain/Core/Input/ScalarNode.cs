using System.Globalization;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace DistSim.Core.Input;

/// <summary>One piece of text in a document, without the spaces around it.</summary>
public sealed class ScalarNode : Node
{
    private readonly bool _quoted;

    internal ScalarNode(Position position, string text, bool quoted = false)
        : base(position)
    {
        Text = Accents.Compose(text.Trim());
        _quoted = quoted;
    }

    public string Text { get; }

    public override JsonNode ToJson()
    {
        if (_quoted)
        {
            return Text;
        }

        if (long.TryParse(Text, NumberStyles.Integer, CultureInfo.InvariantCulture, out var integer))
        {
            return integer;
        }

        if (TryNumber(out var number))
        {
            return number;
        }

        return bool.TryParse(Text, out var flag) ? flag : Text;
    }

    internal override string ToYaml() =>
        ToJson().GetValueKind() == JsonValueKind.String ? JsonText.Compact(Text) : Text;

    internal bool TryNumber(out double number)
    {
        var slash = Text.IndexOf('/');
        number = slash < 0 ? Parse(Text) : Parse(Text.AsSpan(0, slash)) / Parse(Text.AsSpan(slash + 1));
        return double.IsFinite(number);

        static double Parse(ReadOnlySpan<char> text) =>
            double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var value) ? value : double.NaN;
    }

    private protected override string Describe() => Text.Length == 0 ? "empty" : Spelling.Quote(Text);
}
