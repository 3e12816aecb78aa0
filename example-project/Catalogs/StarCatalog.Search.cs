using System.Diagnostics.CodeAnalysis;

namespace Observatory.Catalogs;

public partial class StarCatalog : ICatalog<Star>
{
    /// <summary>The star with a name.</summary>
    /// <param name="name">The star's name, in any letter case.</param>
    /// <exception cref="KeyNotFoundException">No star has that name.</exception>
    /// <seealso cref="TryFind"/>
    public Star this[string name] => TryFind(name, out Star? star) ? star : throw new KeyNotFoundException(name);

    /// <summary>Looks for a star that may not be in the catalog.</summary>
    /// <param name="name">The star's name, in any letter case.</param>
    /// <param name="star">The star, or <see langword="null"/> if there is none.</param>
    /// <returns><see langword="true"/> if it was found.</returns>
    public bool TryFind(string name, [NotNullWhen(true)] out Star? star)
    {
        star = stars.Find(candidate => candidate.Name.Equals(name, StringComparison.OrdinalIgnoreCase));
        return star is not null;
    }

    /// <inheritdoc/>
    public IEnumerable<Star> Near(SkyPosition center, Angle radius) =>
        stars.Where(star => star.Position.DistanceTo(center) < radius).OrderBy(star => star.Position.DistanceTo(center));
}
