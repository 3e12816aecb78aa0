namespace Observatory.Sky;

/// <summary>Shorthands for writing angles, and for asking what can be seen from where.</summary>
public static class SkyExtensions
{
    /// <summary>Reads a number as an angle.</summary>
    /// <param name="value">The size of the angle.</param>
    extension(double value)
    {
        /// <summary>That many degrees, as in <c>38.8.Degrees</c>.</summary>
        public Angle Degrees => new(value);

        /// <summary>That many hours of right ascension, as in <c>18.6.Hours</c>.</summary>
        public Angle Hours => Angle.FromHours(value);
    }

    /// <summary>Relates a position to an observer on Earth.</summary>
    /// <param name="position">The position in the sky.</param>
    extension(SkyPosition position)
    {
        /// <summary>Finds how high the position gets as it crosses the meridian.</summary>
        /// <param name="latitude">The observer's latitude, positive in the north.</param>
        /// <returns>Its greatest altitude, which is negative if it never rises.</returns>
        public Angle HighestAltitude(Angle latitude) => new(90 - Math.Abs((latitude - position.Declination).Degrees));
    }

    /// <summary>Splits an angle the way that catalogs print it.</summary>
    /// <param name="angle">The angle to split. Its sign is dropped.</param>
    /// <returns>Whole degrees, whole arcminutes and the arcseconds that remain.</returns>
    public static (int Degrees, int Minutes, double Seconds) ToSexagesimal(this Angle angle)
    {
        double seconds = Math.Abs(angle.Degrees) * Angle.ArcsecondsPerDegree;
        return ((int)(seconds / Angle.ArcsecondsPerDegree), (int)(seconds / 60 % 60), seconds % 60);
    }
}
