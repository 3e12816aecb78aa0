namespace Observatory;

/// <summary>The motors and axes that point a <see cref="Telescope"/> and follow the sky.</summary>
public sealed class Mount
{
    /// <summary>Occurs when a slew has ended and the mount is tracking its target.</summary>
    public event EventHandler<SkyPosition>? Arrived;

    /// <summary>The name of the serial port that the motor controller is on, such as <c>COM3</c>.</summary>
    public required string Port { get; init; }

    /// <summary>How far the mount turns in one second of a slew.</summary>
    /// <value>4° unless it is set.</value>
    public Angle SlewRate { get; set; } = new(4);

    /// <summary>Where the mount is pointing.</summary>
    public SkyPosition Position { get; private set; } = SkyPosition.NorthPole;

    /// <summary>What the mount is doing.</summary>
    public MountState State { get; private set; }

    /// <summary>Whether the motors need lubricating, which the maintenance log reads.</summary>
    internal bool NeedsService { get; set; }

    /// <summary>Turns to a position and starts to track it.</summary>
    /// <param name="target">Where to point.</param>
    /// <param name="cancellationToken">Stops the motors where they are.</param>
    /// <returns>A task that completes when the mount has arrived.</returns>
    /// <exception cref="OperationCanceledException">The slew was cancelled.</exception>
    public async Task SlewAsync(SkyPosition target, CancellationToken cancellationToken = default)
    {
        State = MountState.Slewing;
        await Task.Delay(TimeSpan.FromSeconds(Position.DistanceTo(target).Degrees / SlewRate.Degrees), cancellationToken);
        (Position, State) = (target, MountState.Tracking);
        Arrived?.Invoke(this, target);
    }

    /// <summary>Returns to the pole and switches the motors off.</summary>
    public void Park() => (Position, State) = (SkyPosition.NorthPole, MountState.Parked);
}

/// <summary>What a <see cref="Mount"/> is doing.</summary>
public enum MountState
{
    /// <summary>At rest with its motors off. Only now is it safe to close the dome.</summary>
    Parked,

    /// <summary>Turning at full speed towards a target.</summary>
    Slewing,

    /// <summary>Following a target as the Earth turns.</summary>
    Tracking,
}
