namespace Tides;

public abstract partial class Gauge
{
    public int Entries;

    /// <summary>Writes a line in the log.</summary>
    /// <param name="gone">A parameter that it no longer has.</param>
    public void Log() { }
}
