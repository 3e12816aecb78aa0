namespace Observatory;

/// <summary>Telescopes, their mounts and a night's observing run.</summary>
/// <remarks>Start with a <see cref="Telescope"/>, and observe through an <see cref="ObservingRun"/>.</remarks>
internal static class NamespaceDoc;
