namespace Observatory.Instruments;

/// <summary>What collects the light: cameras, spectrographs and the <see cref="Instrument"/> they derive from.</summary>
internal static class NamespaceDoc;
