using System.Text.RegularExpressions;
using DistSim.Core.Input;

namespace DistSim.Solvers.Diagrams.Reading;

/// <summary>Reads a diagram in any of our formats, which it tells apart by their content.</summary>
internal static partial class NidFile
{
    /// <summary>Owns the decisions and utilities of a format that names no agents.</summary>
    public const string OnlyAgent = "agent";

    private static readonly Limit Characters = new(32_000_000, "characters in a diagram's file");

    /// <param name="file">NID YAML, BIF, BIFXML, GeNIe's XDSL or Hugin's NET.</param>
    /// <param name="recall">Whether agents remember their earlier decisions, even if the file does not say so.</param>
    public static Nid Read(TextFile file, bool recall = false)
    {
        Characters.Require(file.Text.Length, new Position(file.Path, 1));
        if (file.Text.AsSpan().TrimStart().StartsWith('<'))
        {
            // In GeNIe, the decision maker never forgets.
            var xml = new XmlFile(file);
            return XmlFile.IsNamed(xml.Root, "smile")
                ? BlockBuilder.Alone(file.Path, new Xdsl(xml).Read(), recall: true)
                : BlockBuilder.Alone(file.Path, new BifXml(xml).Read(), recall);
        }

        var opening = Opening().Match(file.Text).Groups["word"].Value.ToLowerInvariant();
        return (opening, FileName.Extension(file.Path)) switch
        {
            (not "", ".dsl" or ".dne" or ".uai") => throw new InputException(
                new Position(file.Path, 1),
                "this format is not read. Save the network as BIF, BIFXML, GeNIe's .xdsl or Hugin's .net."),
            ("network" or "variable", _) or (_, ".bif") => BlockBuilder.Alone(file.Path, Bif.Read(file), recall),
            ("net" or "class", _) or (not "", ".net") => BlockBuilder.Alone(file.Path, Hugin.Read(file), recall),
            _ => NidYaml.Read(file, recall),
        };
    }

    /// <summary>The first word after any comments, unless it is a key of YAML.</summary>
    [GeneratedRegex(@"\A(?>\s+|(//|%).*|/\*[\s\S]*?\*/)*(?<word>[a-z]+)[\s{]", RegexOptions.IgnoreCase)]
    private static partial Regex Opening();
}
