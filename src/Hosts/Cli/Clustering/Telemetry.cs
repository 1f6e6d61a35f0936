using System.Runtime.CompilerServices;
using DistSim.Actors.Cluster;
using OpenTelemetry;
using OpenTelemetry.Resources;

namespace DistSim.Cli.Clustering;

/// <summary>Exports a node's metrics, if OpenTelemetry's standard variables say where to.</summary>
internal static class Telemetry
{
    private static readonly string[] Endpoints = ["OTEL_EXPORTER_OTLP_ENDPOINT", "OTEL_EXPORTER_OTLP_METRICS_ENDPOINT"];

    public static IDisposable? Start() =>
        Endpoints.Any(variable => Environment.GetEnvironmentVariable(variable) is [_, ..]) ? Export() : null;

    // Kept apart so that a run with no collector does not load OpenTelemetry. Of its two ways to add the exporter, only
    // UseOtlpExporter reads the variables of one signal, such as OTEL_EXPORTER_OTLP_METRICS_ENDPOINT.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static OpenTelemetrySdk Export() => OpenTelemetrySdk.Create(telemetry => telemetry
        .ConfigureResource(resource => resource
            .AddService("distsim", serviceVersion: Admission.Version)
            .AddEnvironmentVariableDetector())
        .WithMetrics(metrics => metrics.AddMeter(NodeMetrics.MeterName, "System.Runtime"))
        .UseOtlpExporter());
}
