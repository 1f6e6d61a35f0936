using System.Runtime.Serialization;
using Akka.Actor;
using Akka.Configuration;
using Akka.Serialization;

namespace DistSim.Actors.Protocol;

/// <summary>Takes the place of an Akka serializer that would let a peer choose which type to create.</summary>
internal abstract class RefusingSerializer(ExtendedActorSystem system) : Serializer(system)
{
    public override bool IncludeManifest => false;

    public override byte[] ToBinary(object obj) =>
        throw new SerializationException($"{obj.GetType()} is no registered message type.");

    public override object FromBinary(byte[] bytes, Type type) =>
        throw new SerializationException("Only registered message types are accepted.");

    internal sealed class Json(ExtendedActorSystem system) : RefusingSerializer(system)
    {
        /// <summary>Akka calls this one, because it has settings for the serializer that this replaces.</summary>
        public Json(ExtendedActorSystem system, Config _)
            : this(system)
        {
        }

        public override int Identifier => 1;
    }

    internal sealed class AnyProtobuf(ExtendedActorSystem system) : RefusingSerializer(system)
    {
        public override int Identifier => 2;
    }

    internal sealed class RemoteDeployment(ExtendedActorSystem system) : RefusingSerializer(system)
    {
        public override int Identifier => 3;
    }
}
