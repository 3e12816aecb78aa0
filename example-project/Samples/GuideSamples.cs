using Observatory.Catalogs;
using Observatory.Instruments;

namespace Observatory.Samples;

// The guides take their code from here, so it is compiled with the library.
internal static class FirstLight
{
    public static async Task RunAsync()
    {
        #region SetUp
        var mount = new Mount { Port = "COM3", SlewRate = 6.0.Degrees };
        var telescope = new Telescope("North dome", aperture: 400, focalLength: 3200, mount);
        var camera = new Camera("Main camera") { Filter = Bands.Red };
        #endregion

        #region Observe
        await using var run = ObservingRun.Start(telescope, camera);
        Star vega = StarCatalog.Bright["Vega"];
        Frame frame = await run.ObserveAsync(vega, TimeSpan.FromSeconds(2));
        Console.WriteLine($"Took {frame.Pixels.Length} pixels of {vega.Name}.");
        #endregion
    }
}

#region Photometer
internal sealed class Photometer() : Instrument("Photometer")
{
    public override Bands Sensitivity => Bands.Blue | Bands.Green;

    protected override Frame ReadOut(TimeSpan duration)
    {
        var count = (ushort)Math.Min(duration.TotalMilliseconds, Frame.Saturated);
        return new Frame(new ushort[,] { { count } }, duration);
    }
}
#endregion
