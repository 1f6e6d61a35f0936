namespace DistSim.Core.Input;

/// <summary>A file's text, with the path by which the user named it.</summary>
public sealed record TextFile(string Path, string Text);
