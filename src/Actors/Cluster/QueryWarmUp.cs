using Akka.Persistence.Sql.Journal.Types;
using DistSim.Journal;
using LinqToDB;
using LinqToDB.Data;
using LinqToDB.Mapping;

namespace DistSim.Actors.Cluster;

/// <summary>
/// Akka.Persistence.Sql takes half a second to compile its first query, and cannot begin before its actor system has
/// started. Compiling a like query meanwhile, on another core, has done most of that work by then.
/// </summary>
internal static class QueryWarmUp
{
    /// <summary>It opens no connection, and nobody waits for it or for its errors.</summary>
    public static void Begin(Database journal)
    {
        if (Environment.ProcessorCount > 1)
        {
            Task.Run(() => Compile(journal));
        }
    }

    internal static string Compile(Database journal)
    {
        var mapping = new FluentMappingBuilder();
        mapping.Entity<JournalRow>()
            .HasTableName("journal")
            .Member(row => row.Ordering).IsIdentity().IsPrimaryKey()
            .Member(row => row.PersistenceId).IsNullable(false)
            .Member(row => row.Deleted).HasColumnName("deleted")
            .Member(row => row.Identifier).HasColumnName("identifier")
            .Build();
        var options = new DataOptions()
            .UseConnectionString(journal.Provider, journal.ConnectionString)
            .UseMappingSchema(mapping.MappingSchema);
        using var connection = new DataConnection(options);
        var (stream, from) = (journal.Name, (long)Database.Format);
        var rows = connection.GetTable<JournalRow>()
            .Where(row => row.PersistenceId == stream && row.SequenceNumber >= from && !row.Deleted);
        return rows.OrderBy(row => row.SequenceNumber).Take(1).ToSqlQuery().Sql
            + rows.Select(row => (long?)row.SequenceNumber).ToSqlQuery().Sql;
    }
}
