namespace Observatory.Instruments;

/// <summary>Parts of the spectrum, which can be combined.</summary>
[Flags]
public enum Bands : byte
{
    /// <summary>No light at all, as for a dark frame.</summary>
    None = 0,

    /// <summary>From 400 to 500 nm.</summary>
    Blue = 1 << 0,

    /// <summary>From 500 to 600 nm.</summary>
    Green = 1 << 1,

    /// <summary>From 600 to 700 nm.</summary>
    Red = 1 << 2,

    /// <summary>From 700 to 1,000 nm.</summary>
    Infrared = 1 << 3,

    /// <summary>All that the eye sees.</summary>
    Visible = Blue | Green | Red,
}
