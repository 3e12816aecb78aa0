// A sample project. It is not documented, and the pages of what it uses quote its statements.
using Observatory;
using Observatory.Catalogs;
using Observatory.Instruments;
using Observatory.Sky;

var telescope = new Telescope("South dome", aperture: 250, focalLength: 1200);
var spectrograph = telescope.Attach(new Spectrograph("Echelle", channels: 2048));

var zenith = new SkyPosition(18.5.Hours, 40.0.Degrees);
foreach (Star star in StarCatalog.Bright.Near(zenith, 30.0.Degrees))
{
    Console.WriteLine($"{star.Name} is {star.Position.DistanceTo(zenith)} from the zenith.");
}

if (StarCatalog.Bright.TryFind("Vega", out Star? vega))
{
    await telescope.PointAtAsync(vega);
}

await telescope.PointAtAsync(SkyPosition.NorthPole);
Console.WriteLine(spectrograph.Describe());
