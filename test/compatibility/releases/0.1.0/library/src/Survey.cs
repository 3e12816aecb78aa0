namespace Tides.Survey
{
    /// <summary>One depth.</summary>
    public class Sounding { }

    /// <summary>Soundings of the sea bed.</summary>
    /// <remarks>Taken from a boat.</remarks>
    internal static class NamespaceDoc { }
}
