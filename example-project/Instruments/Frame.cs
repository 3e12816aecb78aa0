namespace Observatory.Instruments;

/// <summary>What a detector recorded in one exposure.</summary>
/// <param name="Pixels">The counts, by row and then by column.</param>
/// <param name="Duration">How long the light was collected.</param>
public sealed record Frame(ushort[,] Pixels, TimeSpan Duration)
{
    /// <summary>The count of a pixel that can hold no more light.</summary>
    public const ushort Saturated = ushort.MaxValue;

    /// <summary>The observer's remarks, such as <c>thin cloud</c>.</summary>
    public string? Note { get; init; }
}
