namespace Observatory.Instruments;

/// <summary>Something at a telescope's focus that turns light into a <see cref="Frame"/>.</summary>
/// <remarks>
/// <see cref="ExposeAsync"/> takes the same steps for every instrument:
///
/// 1. It checks that the instrument is calibrated.
/// 2. It waits while the light collects.
/// 3. It calls <see cref="ReadOut"/>, which is the part that a subclass writes.
/// </remarks>
/// <param name="name">What the observing log calls the instrument.</param>
public abstract class Instrument(string name)
{
    /// <summary>Occurs after each exposure, before the caller gets its frame.</summary>
    public event FrameHandler? Exposed;

    /// <summary>What the observing log calls the instrument.</summary>
    public string Name { get; } = name;

    /// <summary>Whether the instrument is ready to expose.</summary>
    public bool IsCalibrated { get; protected set; }

    /// <summary>The parts of the spectrum that the instrument responds to.</summary>
    public abstract Bands Sensitivity { get; }

    /// <summary>The longest exposure that the instrument can take.</summary>
    public virtual TimeSpan LongestExposure => TimeSpan.FromHours(1);

    /// <summary>Prepares the instrument for the night.</summary>
    /// <remarks>An override must call the base method, which sets <see cref="IsCalibrated"/>.</remarks>
    public virtual void Calibrate() => IsCalibrated = true;

    /// <summary>Describes the instrument for the observing log.</summary>
    /// <returns>One line of text.</returns>
    public virtual string Describe() => $"{Name} ({Sensitivity})";

    /// <summary>Collects light and reads the detector.</summary>
    /// <param name="duration">How long to collect light.</param>
    /// <param name="cancellationToken">Abandons the exposure.</param>
    /// <returns>What the detector recorded.</returns>
    /// <exception cref="NotCalibratedException"><see cref="Calibrate"/> has not been called.</exception>
    /// <exception cref="ArgumentOutOfRangeException">
    /// <paramref name="duration"/> is longer than <see cref="LongestExposure"/>.
    /// </exception>
    public async Task<Frame> ExposeAsync(TimeSpan duration, CancellationToken cancellationToken = default)
    {
        if (!IsCalibrated) throw new NotCalibratedException(this);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(duration, LongestExposure);
        await Task.Delay(duration, cancellationToken);
        Frame frame = ReadOut(duration);
        Exposed?.Invoke(this, frame);
        return frame;
    }

    /// <summary>Reads the detector at the end of an exposure.</summary>
    /// <param name="duration">How long the light was collected.</param>
    /// <returns>A new frame, which the caller owns.</returns>
    protected abstract Frame ReadOut(TimeSpan duration);
}

/// <summary>Receives a frame that an instrument has just taken.</summary>
/// <param name="instrument">The instrument that took it.</param>
/// <param name="frame">What it recorded.</param>
public delegate void FrameHandler(Instrument instrument, Frame frame);

/// <summary>An instrument was asked to expose before it was calibrated.</summary>
/// <param name="instrument">The instrument that was not ready.</param>
public sealed class NotCalibratedException(Instrument instrument)
    : InvalidOperationException($"Calibrate {instrument.Name} first.");
