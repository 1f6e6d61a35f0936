using System.Runtime.CompilerServices;
using DistSim.Actors.Cluster;
using OpenTelemetry;
using OpenTelemetry.Metrics;
using OpenTelemetry.Resources;

namespace DistSim.Cli.Clustering;

/// <summary>Exports a node's metrics, if OpenTelemetry's standard variables say where to.</summary>
internal static class Telemetry
{
    private static readonly string[] Endpoints = ["OTEL_EXPORTER_OTLP_ENDPOINT", "OTEL_EXPORTER_OTLP_METRICS_ENDPOINT"];

    public static IDisposable? Start() =>
        Endpoints.Any(variable => Environment.GetEnvironmentVariable(variable) is [_, ..]) ? Export() : null;

    // Kept apart so that a run with no collector does not load OpenTelemetry.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static MeterProvider Export() => Sdk.CreateMeterProviderBuilder()
        .ConfigureResource(resource => resource
            .AddService("distsim", serviceVersion: Admission.Version)
            .AddEnvironmentVariableDetector())
        .AddMeter(NodeMetrics.MeterName, "System.Runtime")
        .AddOtlpExporter()
        .Build();
}
