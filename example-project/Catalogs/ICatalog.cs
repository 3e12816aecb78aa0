namespace Observatory.Catalogs;

/// <summary>A list of objects in the sky that can be searched by position.</summary>
/// <typeparam name="T">The kind of object.</typeparam>
public interface ICatalog<out T> : IEnumerable<T>
    where T : class
{
    /// <summary>Finds every <typeparamref name="T"/> within a circle on the sky.</summary>
    /// <param name="center">The middle of the circle.</param>
    /// <param name="radius">How far from <paramref name="center"/> to look.</param>
    /// <returns>The matches, nearest first.</returns>
    IEnumerable<T> Near(SkyPosition center, Angle radius);
}
