namespace Observatory.Catalogs;

/// <summary>A star, as a catalog lists it.</summary>
/// <param name="Name">Its proper name or its designation.</param>
/// <param name="Position">Where it is.</param>
/// <param name="Magnitude">How bright it looks. A *lower* number is brighter.</param>
public record Star(string Name, SkyPosition Position, double Magnitude)
{
    /// <summary>Whether it can be seen from a dark site without a telescope.</summary>
    public bool IsNakedEye => Magnitude <= 6;
}
