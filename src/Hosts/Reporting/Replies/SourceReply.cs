using System.ComponentModel;

namespace DistSim.Reporting.Replies;

/// <summary>The file that a sweep was made from.</summary>
internal sealed record SourceReply(
    string Path,
    string Yaml,
    [property: Description("The seed that was given in place of the file's.")] long? Seed) : Reply;

/// <summary>The ready sweeps.</summary>
internal sealed record ExamplesReply(IEnumerable<ExampleReply> Examples) : Reply;

internal sealed record ExampleReply(string Name, string Summary, string Yaml);
