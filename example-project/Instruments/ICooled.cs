namespace Observatory.Instruments;

/// <summary>A detector that is chilled to keep its own heat out of the picture.</summary>
public interface ICooled
{
    /// <summary>The detector's temperature, in degrees Celsius.</summary>
    double Temperature { get; }

    /// <summary>Whether the detector is cold enough for frost to form on it if it is opened.</summary>
    bool CanFrost => Temperature < 0;

    /// <summary>Brings the detector to a temperature and holds it there.</summary>
    /// <param name="celsius">The temperature to hold.</param>
    void CoolTo(double celsius);
}
