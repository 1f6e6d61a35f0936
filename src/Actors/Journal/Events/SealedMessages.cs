using System.Collections.Frozen;
using DistSim.Core.Input;
using Google.Protobuf;
using Google.Protobuf.Reflection;

namespace DistSim.Journal.Events;

/// <summary>Reads sealed Protobuf messages of some .proto files, and no other type.</summary>
internal sealed class SealedMessages(params FileDescriptor[] files)
{
    /// <summary>The number of the actors' serializer, which is stored with every event.</summary>
    public const int SerializerId = 7100;

    /// <summary>The events and snapshots.</summary>
    public static SealedMessages Stored { get; } = new(JournalReflection.Descriptor);

    public FrozenDictionary<string, MessageDescriptor> Types { get; } =
        files.SelectMany(file => file.MessageTypes).ToFrozenDictionary(type => type.Name);

    /// <summary>Null if these are the bytes that were written for a message of this type.</summary>
    public Unreadable? Check(string? manifest, byte[]? bytes) =>
        manifest is null || !Types.ContainsKey(manifest) ? new($"its type {Spelling.Quote(manifest ?? "")} is unknown")
        : Seal.IsIntact(manifest, bytes) ? null
        : new($"it fails its checksum as a {manifest}");

    /// <summary>For bytes that have passed <see cref="Check"/>.</summary>
    public IMessage Parse(string manifest, byte[] bytes) => Types[manifest].Parser.ParseFrom(Seal.Body(bytes));
}

/// <summary>
/// Stands for a damaged message. An exception would look like an outage of the journal, and would not say which event
/// of a stream is at fault.
/// </summary>
internal sealed record Unreadable(string Problem);
