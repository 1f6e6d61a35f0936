using System.Collections.Frozen;
using System.Runtime.Serialization;
using Akka.Actor;
using Akka.Serialization;
using Google.Protobuf;
using Google.Protobuf.Reflection;

namespace DistSim.Actors.Protocol;

/// <summary>Serialises the messages of our own .proto files, and no other type.</summary>
internal sealed class ProtobufSerializer(ExtendedActorSystem system) : SerializerWithStringManifest(system)
{
    /// <summary>Stored with every event.</summary>
    public const int Id = 7100;

    public static FrozenDictionary<string, MessageDescriptor> Types { get; } = JournalReflection.Descriptor.MessageTypes
        .Concat(MessagesReflection.Descriptor.MessageTypes)
        .ToFrozenDictionary(type => type.Name);

    public override int Identifier => Id;

    public static IMessage Parse(string manifest, byte[] bytes) => Types.TryGetValue(manifest, out var type)
        ? type.Parser.ParseFrom(bytes)
        : throw new SerializationException($"'{manifest}' is no registered message type.");

    public override string Manifest(object o) => ((IMessage)o).Descriptor.Name;

    public override byte[] ToBinary(object obj) => ((IMessage)obj).ToByteArray();

    public override object FromBinary(byte[] bytes, string manifest) => Parse(manifest, bytes);
}
