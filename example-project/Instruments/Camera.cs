namespace Observatory.Instruments;

/// <summary>An instrument that takes pictures with a cooled sensor.</summary>
/// <seealso cref="GuideCamera"/>
public class Camera : Instrument, ICooled
{
    /// <summary>The sensor's width and height, in pixels.</summary>
    protected readonly int size;

    /// <summary>Creates a camera with a sensor of 2,048 pixels square.</summary>
    /// <param name="name">What the observing log calls the camera.</param>
    public Camera(string name)
        : this(name, 2048)
    {
    }

    /// <summary>Creates a camera with a square sensor.</summary>
    /// <param name="name">What the observing log calls the camera.</param>
    /// <param name="size">The sensor's width and height, in pixels.</param>
    public Camera(string name, int size)
        : base(name)
    {
        this.size = size;
    }

    /// <summary>The sensor's width and height, in pixels.</summary>
    public int Size => size;

    /// <summary>The bands that the filter in front of the sensor lets through.</summary>
    public Bands Filter { get; set; } = Bands.Visible;

    /// <inheritdoc/>
    public override Bands Sensitivity => Filter;

    /// <inheritdoc/>
    public double Temperature { get; private set; } = 15;

    /// <inheritdoc/>
    public void CoolTo(double celsius) => Temperature = celsius;

    /// <summary>Cools the sensor to −20 °C, where its own heat no longer shows in a frame.</summary>
    public override void Calibrate()
    {
        CoolTo(-20);
        base.Calibrate();
    }

    /// <inheritdoc/>
    protected override Frame ReadOut(TimeSpan duration) => new(new ushort[size, size], duration);
}
