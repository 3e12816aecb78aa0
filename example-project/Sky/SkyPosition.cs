namespace Observatory.Sky;

/// <summary>A point on the celestial sphere, in equatorial coordinates of the epoch J2000.</summary>
/// <param name="RightAscension">The angle east of the March equinox.</param>
/// <param name="Declination">The angle north of the celestial equator, from −90° to 90°.</param>
/// <seealso cref="SkyExtensions"/>
public readonly record struct SkyPosition(Angle RightAscension, Angle Declination)
{
    /// <summary>The north celestial pole, where a parked telescope points.</summary>
    public static SkyPosition NorthPole { get; } = new(Angle.Zero, new Angle(90));

    /// <summary>Measures the distance to another point along a great circle.</summary>
    /// <param name="other">The other point.</param>
    /// <returns>An angle from 0° to 180°.</returns>
    public Angle DistanceTo(SkyPosition other)
    {
        (double sin, double cos) = Math.SinCos(Declination.Radians);
        (double otherSin, double otherCos) = Math.SinCos(other.Declination.Radians);
        double cosine = sin * otherSin + cos * otherCos * Math.Cos((RightAscension - other.RightAscension).Radians);
        return new Angle(double.RadiansToDegrees(Math.Acos(Math.Clamp(cosine, -1, 1))));
    }
}
