using System.Runtime.InteropServices;
using Observatory.Catalogs;
using Observatory.Instruments;

namespace Observatory;

/// <summary>One night's use of a telescope and an instrument.</summary>
/// <remarks>
/// Disposing the run parks the telescope. A run that is never disposed frees its memory in the end, but
/// *leaves the mount tracking*, so always create one with `await using`.
/// </remarks>
/// <example>
/// <code source="Samples/GuideSamples.cs" region="Observe"/>
/// </example>
public sealed class ObservingRun : IDisposable, IAsyncDisposable
{
    private const int ReadoutBytes = 1 << 20;

    private readonly List<Entry> log = [];
    private nint readoutBuffer = Marshal.AllocHGlobal(ReadoutBytes);

    private ObservingRun(Telescope telescope, Instrument instrument) => (Telescope, Instrument) = (telescope, instrument);

    /// <summary>Frees the readout buffer of a run that was not disposed.</summary>
    ~ObservingRun() => Marshal.FreeHGlobal(readoutBuffer);

    /// <summary>The telescope that the run has the use of.</summary>
    public Telescope Telescope { get; }

    /// <summary>The instrument that takes the exposures.</summary>
    public Instrument Instrument { get; }

    /// <summary>What has been observed so far, oldest first.</summary>
    public IReadOnlyList<Entry> Log => log;

    /// <summary>Attaches and calibrates an instrument, and starts a run with it.</summary>
    /// <param name="telescope">The telescope to use.</param>
    /// <param name="instrument">The instrument to expose with.</param>
    /// <returns>The run, which the caller must dispose.</returns>
    public static ObservingRun Start(Telescope telescope, Instrument instrument)
    {
        telescope.Attach(instrument).Calibrate();
        return new ObservingRun(telescope, instrument);
    }

    /// <summary>Points at a star, takes one exposure and logs it.</summary>
    /// <param name="target">The star to observe.</param>
    /// <param name="duration">How long to collect light.</param>
    /// <param name="progress">Told each step as it begins, or <see langword="null"/>.</param>
    /// <param name="cancellationToken">Abandons the slew or the exposure.</param>
    /// <returns>The frame, which is also added to the <see cref="Log"/>.</returns>
    /// <exception cref="ObjectDisposedException">The run has ended.</exception>
    public async Task<Frame> ObserveAsync(
        Star target,
        TimeSpan duration,
        IProgress<string>? progress = null,
        CancellationToken cancellationToken = default)
    {
        ObjectDisposedException.ThrowIf(readoutBuffer == 0, this);
        progress?.Report($"Slewing to {target.Name}");
        await Telescope.PointAtAsync(target, cancellationToken);
        progress?.Report("Exposing");
        Frame frame = await Instrument.ExposeAsync(duration, cancellationToken);
        log.Add(new Entry(target, frame));
        return frame;
    }

    /// <summary>Ends the run and parks the telescope. A second call does nothing.</summary>
    public void Dispose()
    {
        if (readoutBuffer == 0) return;
        Telescope.Mount.Park();
        Marshal.FreeHGlobal(readoutBuffer);
        readoutBuffer = 0;
        GC.SuppressFinalize(this);
    }

    /// <inheritdoc cref="Dispose"/>
    /// <returns>A task that completes when the telescope is parked.</returns>
    public async ValueTask DisposeAsync() => await Task.Run(Dispose);

    /// <summary>One line of the observing log.</summary>
    /// <param name="Target">The star that was observed.</param>
    /// <param name="Frame">What the instrument recorded.</param>
    public sealed record Entry(Star Target, Frame Frame);
}
