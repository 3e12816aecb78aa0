namespace Observatory.Sky;

/// <summary>Angles, and positions on the celestial sphere.</summary>
internal static class NamespaceDoc;
