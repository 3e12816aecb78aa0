namespace Observatory.Instruments;

/// <summary>An instrument that spreads one star's light into a spectrum.</summary>
/// <param name="name">What the observing log calls the spectrograph.</param>
/// <param name="channels">The number of wavelengths that it tells apart.</param>
public class Spectrograph(string name, int channels = 4096) : Instrument(name)
{
    /// <inheritdoc/>
    public sealed override Bands Sensitivity => Bands.Visible | Bands.Infrared;

    /// <inheritdoc/>
    public override string Describe() => $"{base.Describe()}, {channels} channels";

    /// <inheritdoc/>
    /// <returns>A frame of one row, with the shortest wavelength first.</returns>
    protected override Frame ReadOut(TimeSpan duration) => new(new ushort[1, channels], duration);
}
