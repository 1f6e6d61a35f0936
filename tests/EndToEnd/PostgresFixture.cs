using DistSim.Testing;

namespace DistSim.EndToEnd.Tests;

/// <summary>A server that tests share. It starts on first use, and they are skipped if none is installed.</summary>
public abstract class PostgresFixture : IDisposable
{
    private readonly Lazy<PostgresServer> _server;

    protected PostgresFixture() => _server = new(Start);

    internal PostgresServer Server
    {
        get
        {
            Assert.SkipWhen(PostgresServer.Programs is null, "PostgreSQL's server programs are not installed.");
            return _server.Value;
        }
    }

    public void Dispose()
    {
        if (_server.IsValueCreated)
        {
            _server.Value.Dispose();
        }

        GC.SuppressFinalize(this);
    }

    private protected virtual PostgresServer Start() => new();
}
