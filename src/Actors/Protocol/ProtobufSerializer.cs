using Akka.Actor;
using Akka.Serialization;
using DistSim.Journal.Events;
using Google.Protobuf;

namespace DistSim.Actors.Protocol;

/// <summary>Serialises the messages of our own .proto files, and no other type.</summary>
internal sealed class ProtobufSerializer(ExtendedActorSystem system) : SerializerWithStringManifest(system)
{
    public static SealedMessages Messages { get; } = new(JournalReflection.Descriptor, MessagesReflection.Descriptor);

    public override int Identifier => SealedMessages.SerializerId;

    public override string Manifest(object o) => ((IMessage)o).Descriptor.Name;

    public override byte[] ToBinary(object obj) => ((IMessage)obj).ToSealedBytes();

    public override object FromBinary(byte[] bytes, string manifest) =>
        (object?)Messages.Check(manifest, bytes) ?? Messages.Parse(manifest, bytes);
}
