using Observatory.Catalogs;
using Observatory.Instruments;

namespace Observatory;

/// <summary>An optical tube on a <see cref="Observatory.Mount"/>, with the instruments attached to it.</summary>
/// <remarks>
/// <para>
/// A telescope only points. To take exposures, start an <see cref="ObservingRun"/>, which also parks the
/// telescope when the night is over.
/// </para>
/// <note type="warning">Nothing here checks where the Sun is. Keep the dome closed by day.</note>
/// </remarks>
/// <example>
/// <code>
/// var telescope = new Telescope("North dome", aperture: 400);
/// await telescope.PointAtAsync(StarCatalog.Bright["Vega"]);
/// </code>
/// </example>
public class Telescope
{
    /// <summary>The focal ratio that is assumed when no focal length is given.</summary>
    public const double DefaultFocalRatio = 8;

    private readonly List<Instrument> instruments = [];

    /// <summary>Creates a telescope of the <see cref="DefaultFocalRatio"/> on a simulated mount.</summary>
    /// <inheritdoc cref="Telescope(string, double, double, Observatory.Mount)"/>
    public Telescope(string name, double aperture)
        : this(name, aperture, aperture * DefaultFocalRatio)
    {
    }

    /// <summary>Creates a telescope on a simulated mount.</summary>
    /// <inheritdoc cref="Telescope(string, double, double, Observatory.Mount)"/>
    public Telescope(string name, double aperture, double focalLength)
        : this(name, aperture, focalLength, new Mount { Port = "simulator" })
    {
    }

    /// <summary>Creates a telescope on the given mount.</summary>
    /// <param name="name">What the observing log calls the telescope.</param>
    /// <param name="aperture">The diameter of the main mirror or lens, in millimetres.</param>
    /// <param name="focalLength">The focal length, in millimetres.</param>
    /// <param name="mount">The mount that carries it.</param>
    /// <exception cref="ArgumentOutOfRangeException"><paramref name="aperture"/> is not positive.</exception>
    public Telescope(string name, double aperture, double focalLength, Mount mount)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(aperture);
        (Name, Aperture, FocalLength, Mount) = (name, aperture, focalLength, mount);
    }

    /// <summary>What the observing log calls the telescope.</summary>
    public string Name { get; set; }

    /// <summary>The diameter of the main mirror or lens, in millimetres.</summary>
    public double Aperture { get; }

    /// <summary>The focal length, in millimetres.</summary>
    public double FocalLength { get; }

    /// <summary>The closest that two stars can be and still be told apart, by Dawes' limit.</summary>
    public Angle Resolution => Angle.FromArcseconds(116 / Aperture);

    /// <summary>The mount that carries the telescope.</summary>
    public Mount Mount { get; }

    /// <summary>The instruments, in the order in which they were attached.</summary>
    public IReadOnlyList<Instrument> Instruments => instruments;

    /// <summary>Attaches an instrument, unless it is attached already.</summary>
    /// <typeparam name="TInstrument">The kind of instrument.</typeparam>
    /// <param name="instrument">The instrument to attach.</param>
    /// <returns>The same <typeparamref name="TInstrument"/>, so that it can be created and attached in one line.</returns>
    public TInstrument Attach<TInstrument>(TInstrument instrument)
        where TInstrument : Instrument
    {
        if (!instruments.Contains(instrument)) instruments.Add(instrument);
        return instrument;
    }

#if NET9_0_OR_GREATER
    /// <summary>Attaches several instruments without allocating an array.</summary>
    /// <param name="added">The instruments to attach.</param>
    public void AttachAll(params ReadOnlySpan<Instrument> added)
    {
        foreach (Instrument instrument in added) Attach(instrument);
    }
#endif

    /// <summary>Points at a position.</summary>
    /// <inheritdoc cref="Observatory.Mount.SlewAsync"/>
    public virtual Task PointAtAsync(SkyPosition target, CancellationToken cancellationToken = default) =>
        Mount.SlewAsync(target, cancellationToken);

    /// <summary>Points at a star.</summary>
    /// <inheritdoc cref="Observatory.Mount.SlewAsync"/>
    public Task PointAtAsync(Star target, CancellationToken cancellationToken = default) =>
        PointAtAsync(target.Position, cancellationToken);

    /// <summary>Points at a position, and blocks until the mount has arrived.</summary>
    /// <param name="hours">The right ascension, in hours.</param>
    /// <param name="degrees">The declination, in degrees.</param>
    [Obsolete("The two numbers are easily swapped. Use PointAtAsync with a SkyPosition.")]
    public void GoTo(double hours, double degrees) => PointAtAsync(new SkyPosition(hours.Hours, degrees.Degrees)).Wait();
}
