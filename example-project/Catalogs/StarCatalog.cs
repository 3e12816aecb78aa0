using System.Collections;

namespace Observatory.Catalogs;

/// <summary>Stars, looked up by name, by number or by position.</summary>
/// <remarks>Any number of threads may read a catalog, as long as none calls <see cref="Add"/>.</remarks>
/// <example>
/// <code>
/// Star vega = StarCatalog.Bright["Vega"];
/// foreach (Star neighbour in StarCatalog.Bright.Near(vega.Position, 30.0.Degrees))
///     Console.WriteLine(neighbour.Name);
/// </code>
/// </example>
public partial class StarCatalog : IEnumerable<Star>
{
    private readonly List<Star> stars = [];

    static StarCatalog()
    {
        Bright =
        [
            new Star("Sirius", new(6.752.Hours, new Angle(-16.716)), -1.46),
            new Star("Vega", new(18.616.Hours, 38.784.Degrees), 0.03),
            new Star("Altair", new(19.846.Hours, 8.868.Degrees), 0.76),
            new Star("Deneb", new(20.690.Hours, 45.280.Degrees), 1.25),
        ];
    }

    /// <summary>A few of the brightest stars, for aligning a mount.</summary>
    public static StarCatalog Bright { get; }

    /// <summary>The number of stars.</summary>
    public int Count => stars.Count;

    /// <summary>The star with a number.</summary>
    /// <param name="index">The star's place in the order of adding, from 0.</param>
    /// <exception cref="ArgumentOutOfRangeException">No star has that number.</exception>
    public Star this[int index] => stars[index];

    /// <summary>Adds a star at the end.</summary>
    /// <param name="star">The star to add.</param>
    public void Add(Star star)
    {
        stars.Add(star);
        OnAdded(star);
    }

    /// <summary>Goes through the stars in the order of adding.</summary>
    /// <returns>An enumerator, which <see cref="Add"/> makes invalid.</returns>
    public IEnumerator<Star> GetEnumerator() => stars.GetEnumerator();

    /// <inheritdoc cref="GetEnumerator"/>
    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    /// <summary>Lets another part of the class keep an index up to date.</summary>
    /// <param name="star">The star that was added.</param>
    partial void OnAdded(Star star);
}
