using System.Diagnostics.CodeAnalysis;

namespace Observatory.Instruments;

/// <summary>A small, fast camera that watches one star to keep the mount on target.</summary>
public sealed class GuideCamera() : Camera("Guider", 512)
{
    /// <summary>How far the star may wander before the mount is corrected.</summary>
    public Angle Tolerance { get; init; } = Angle.FromArcseconds(0.5);

    /// <summary>Five seconds: a slower guider would correct errors that have already spoiled the picture.</summary>
    public override TimeSpan LongestExposure => TimeSpan.FromSeconds(5);

    /// <summary>Marks the camera as ready without cooling it, since short exposures gather little noise.</summary>
    public override void Calibrate() => IsCalibrated = true;

    /// <summary>Describes the guider by its tolerance. The observing log does not use this text.</summary>
    /// <returns>One line of text.</returns>
    public new string Describe() => $"{Name} ±{Tolerance}";

    /// <summary>Predicts the next error from those before it, so that it can be corrected early.</summary>
    /// <param name="errors">The errors measured so far, oldest first.</param>
    /// <returns>The error to expect, or <see langword="null"/> if there are fewer than two to go by.</returns>
    [Experimental("OBS001")]
    public Angle? PredictDrift(IReadOnlyList<Angle> errors) => errors is [.., var before, var last] ? last * 2 - before : null;
}
