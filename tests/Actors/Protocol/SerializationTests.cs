using System.Collections;
using System.Runtime.Serialization;
using Akka.Actor;
using DistSim.Actors.Cluster;
using DistSim.Actors.Protocol;
using DistSim.Journal.Events;
using DistSim.Testing;
using Google.Protobuf;
using Google.Protobuf.Reflection;

namespace DistSim.Actors.Tests.Protocol;

public sealed class SerializationTests : IDisposable
{
    private readonly TestJournal _journal = new();
    private readonly ActorSystem _system;

    public SerializationTests() =>
        _system = ActorSystem.Create("test", NodeConfig.For(_journal.Database, TestNode.Options(TestCatalog.Catalog)));

    public void Dispose()
    {
        _system.Dispose();
        _journal.Dispose();
    }

    [Fact]
    public void EveryMessage_SurvivesARoundTrip() => Assert.All(ProtobufSerializer.Messages.Types.Values, type =>
    {
        var message = Filled(type);
        var serializer = Assert.IsType<ProtobufSerializer>(_system.Serialization.FindSerializerFor(message));
        var copy = _system.Serialization.Deserialize(
            serializer.ToBinary(message), serializer.Identifier, serializer.Manifest(message));

        Assert.Equal(message, copy);
    });

    [Theory]
    [InlineData(1, "")]
    [InlineData(2, "Google.Protobuf.WellKnownTypes.Empty, Google.Protobuf")]
    [InlineData(3, "")]
    public void UnregisteredType_IsNotDeserialised(int serializer, string manifest)
    {
        var bytes = """{"$type":"System.Text.StringBuilder, System.Private.CoreLib"}"""u8.ToArray();

        var refusal =
            Assert.Throws<SerializationException>(() => _system.Serialization.Deserialize(bytes, serializer, manifest));
        Assert.Contains("registered message type", refusal.GetBaseException().Message);
    }

    [Fact]
    public void UnknownManifest_GivesNoObjectOfThatType() =>
        Assert.IsType<Unreadable>(_system.Serialization.Deserialize([], SealedMessages.SerializerId, "System.Version"));

    private static IMessage Filled(MessageDescriptor type)
    {
        var message = type.Parser.ParseFrom(ByteString.Empty);
        foreach (var field in type.Fields.InDeclarationOrder().Where(field => !field.IsMap))
        {
            object value = field.FieldType switch
            {
                FieldType.Message => Filled(field.MessageType),
                FieldType.String => "é",
                FieldType.Bytes => ByteString.CopyFrom(1, 2),
                FieldType.Bool => true,
                FieldType.Double => 0.1,
                FieldType.Int64 => long.MaxValue,
                _ => 7,
            };
            if (field.IsRepeated)
            {
                ((IList)field.Accessor.GetValue(message)).Add(value);
            }
            else
            {
                field.Accessor.SetValue(message, value);
            }
        }

        return message;
    }
}
