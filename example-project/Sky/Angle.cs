using System.Globalization;
using System.Numerics;

namespace Observatory.Sky;

/// <summary>A plane angle that cannot be mistaken for one in another unit.</summary>
/// <remarks>
/// An angle is **not** wrapped: 370° and 10° are different values, because a mount that has turned 370° has
/// twisted its cables. Call <see cref="Normalize"/> to compare directions.
/// <list type="table">
///   <listheader><term>Unit</term><description>In a full turn</description></listheader>
///   <item><term>Hour</term><description>24</description></item>
///   <item><term>Degree</term><description>360</description></item>
///   <item><term>Arcsecond</term><description>1,296,000</description></item>
/// </list>
/// </remarks>
/// <example>
/// <code>
/// Angle field = Angle.FromArcseconds(90) * 4;
/// Console.WriteLine(field); // 0.1°
/// </code>
/// </example>
/// <param name="Degrees">The size of the angle, in degrees.</param>
public readonly record struct Angle(double Degrees) : IComparable<Angle>, IAdditionOperators<Angle, Angle, Angle>
{
    /// <summary>The number of arcseconds in one degree.</summary>
    public const int ArcsecondsPerDegree = 60 * 60;

    /// <summary>The angle of no rotation, which is also the default value.</summary>
    public static readonly Angle Zero = new(0);

    /// <summary>The size of the angle, in radians.</summary>
    public double Radians => double.DegreesToRadians(Degrees);

    /// <summary>Creates an angle from hours of right ascension, of 15° each.</summary>
    /// <param name="hours">The size of the angle, in hours.</param>
    /// <returns>The same angle.</returns>
    public static Angle FromHours(double hours) => new(hours * 15);

    /// <summary>Creates an angle from arcseconds.</summary>
    /// <param name="arcseconds">The size of the angle, in arcseconds.</param>
    /// <returns>The same angle.</returns>
    public static Angle FromArcseconds(double arcseconds) => new(arcseconds / ArcsecondsPerDegree);

    /// <summary>Reads a number of degrees, such as <c>38.78</c> or <c>38.78°</c>.</summary>
    /// <param name="text">The text to read, with a full stop as its decimal separator.</param>
    /// <param name="angle">The angle that was read, or <see cref="Zero"/>.</param>
    /// <returns><see langword="true"/> if <paramref name="text"/> is an angle.</returns>
    public static bool TryParse(ReadOnlySpan<char> text, out Angle angle)
    {
        bool isNumber = double.TryParse(text.TrimEnd('°'), CultureInfo.InvariantCulture, out double degrees);
        angle = new Angle(degrees);
        return isNumber;
    }

    /// <summary>Removes whole turns.</summary>
    /// <returns>The angle in the same direction that is at least 0° and less than 360°.</returns>
    public Angle Normalize() => new((Degrees % 360 + 360) % 360);

    /// <summary>Orders angles by their signed size.</summary>
    /// <param name="other">The angle to compare with.</param>
    /// <returns>A negative number if this angle is the smaller, zero if they are equal, or else a positive one.</returns>
    public int CompareTo(Angle other) => Degrees.CompareTo(other.Degrees);

    /// <summary>Writes the angle in degrees, to at most four decimals.</summary>
    /// <returns>Text that <see cref="TryParse"/> reads, such as <c>38.7837°</c>.</returns>
    public override string ToString() => Degrees.ToString("0.####°", CultureInfo.InvariantCulture);

    /// <summary>Adds two angles.</summary>
    /// <param name="left">The first angle.</param>
    /// <param name="right">The second angle.</param>
    /// <returns>Their sum, which may be more than a full turn.</returns>
    public static Angle operator +(Angle left, Angle right) => new(left.Degrees + right.Degrees);

    /// <summary>Subtracts one angle from another.</summary>
    /// <inheritdoc cref="operator +(Angle, Angle)" path="/param"/>
    /// <returns>Their difference, which may be negative.</returns>
    public static Angle operator -(Angle left, Angle right) => new(left.Degrees - right.Degrees);

    /// <summary>Scales an angle.</summary>
    /// <param name="angle">The angle to scale.</param>
    /// <param name="factor">How many times to take it.</param>
    /// <returns>The scaled angle.</returns>
    public static Angle operator *(Angle angle, double factor) => new(angle.Degrees * factor);

    /// <summary>Tells whether one angle is smaller than another.</summary>
    /// <inheritdoc cref="operator +(Angle, Angle)" path="/param"/>
    /// <returns><see langword="true"/> if the first is the smaller.</returns>
    public static bool operator <(Angle left, Angle right) => left.Degrees < right.Degrees;

    /// <summary>Tells whether one angle is larger than another.</summary>
    /// <inheritdoc cref="operator +(Angle, Angle)" path="/param"/>
    /// <returns><see langword="true"/> if the first is the larger.</returns>
    public static bool operator >(Angle left, Angle right) => left.Degrees > right.Degrees;

    /// <summary>Gives an angle's size in degrees.</summary>
    /// <param name="angle">The angle to convert.</param>
    public static explicit operator double(Angle angle) => angle.Degrees;
}
