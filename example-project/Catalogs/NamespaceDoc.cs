namespace Observatory.Catalogs;

/// <summary>Stars, looked up by name or by position.</summary>
internal static class NamespaceDoc;
