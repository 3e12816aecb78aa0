namespace Buoys;

/// <summary>A floating mark.</summary>
public class Buoy<T>
{
    public Buoy() { }
    public void Ring() { }
    public void Ring(int times, T[] tones) { }
    public string Name { get; }
}

public class Secret { }
