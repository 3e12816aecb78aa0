using System.Diagnostics;
using System.Linq.Expressions;
using System.Text;

namespace Harbour;

public enum Tide { Low, High = Low + 2 }

public readonly record struct Knots(double Value)
{
    public static Knots operator +(Knots a, Knots b) => new(a.Value + b.Value);
    public static Miles operator *(Knots speed, int hours) => new Miles(speed.Value * hours);
    public static implicit operator Knots(byte value) => new(value);
}

public class ChartedAttribute : Attribute;

public record Miles(double Length);

public delegate bool Signal(Ship ship, out int count);

public interface IVessel { string Name { get; } void Sail(); }
public interface IFerry : IVessel { new int Name { get; } void Sail(int laps); }

public class Ship(string flag)
{
    public Tide Tide { get; set; } = Tide.High;
    public string Flag { get; } = flag.Trim();
    public int Draught { get => field; set => field = Math.Max(field, value); }
    public List<Ship> Escorts { get; } = [];
    public Dictionary<string, Ship> Tenders { get; } = [];
    public Ship? Tug { get; set; }
    public event Action<Ship>? Moored { add => value?.Invoke(this); remove { } }
    public void Deconstruct(out Tide tide, out Ship? tug) => (tide, tug) = (Tide, Tug);
    protected void Hail(Ship other) { }
    public void Hail(object anything) { }
    public virtual void Load(int tons) { }
    public void Load(string cargo) => Load(flag.Length);
}

public class Barge() : Ship(string.Empty)
{
    public override void Load(int tons) => base.Load(tons);
    public void Load(object anything) { }
    void Greet(Ship other) { other.Hail(this); base.Hail(this); this.Hail(other); }
}

public class Tanker() : Ship("none") { public override void Load(int tons) { } }

public static class Port
{
    static void Take(int number) { }
    static void Take(long number) { }
    static void Take(uint number) { }
    static void Take(double number) { }
    static void Take(int? number) { }
    static void Take(string text) { }
    static void Take(Knots speed) { }
    static void Take(object anything) { }
    static void Run(Action action) { }
    static void Run(Func<Task> action) { }
    static void Run<T>(Func<T> function) { }
    static void Run<T>(Func<Task<T>> function) { }
    static void Pick(Func<Ship, int> selector) { }
    static void Pick(Func<string, int> selector) { }
    static void Gather(params int[] numbers) { }
    static void Gather(params ReadOnlySpan<int> numbers) { }
    static void Gather(int number, int other = 0) { }
    static void Fill(List<int> numbers) { }
    static void Fill(IEnumerable<string> names) { }
    static void Keep<T>(T item) where T : struct { }
    static void Keep(object item) { }
    static void Log(Miles distance) { }
    static void Log(in Knots speed) { }
    static T Widest<T>(T a, T b) => a;
    static List<T> Nest<T>(T item) => Nest(new[] { item })[0].ToList();

    static void Operators(byte small, int? maybe, uint count, Knots speed, Tide tide, Ship ship, DateTime? when)
    {
        Take(small + small); Take(count + 1); Take(count + -1); Take(-count); Take(maybe + 1); Take(maybe ?? 0);
        Take(1L << 2); Take(tide - Tide.Low); Take(small > 1 ? 1 : 2.0); Take(1 + "a"); Take(speed + speed);
        Take((speed * 2).Length); Take(ship.Tug?.Draught); Take((ship.Tug?.Draught).GetValueOrDefault());
        Take((when - DateTime.Now)?.Days); Take((int)-count); Take((small) - 1); Take(maybe ??= 2);
        Take(small < count && count > (uint)small); Take(tide switch { Tide.Low => 1, _ => 2L });
        const int limit = 3;
        Take(count * limit);
    }

    static void Overloads(Barge barge, Tanker tanker, IFerry ferry, int[] numbers, StringBuilder text)
    {
        barge.Load(1); tanker.Load(1); ferry.Sail(); ferry.Sail(ferry.Name); ferry.ToString();
        Gather(); Gather(1); Gather(1, 2, 3); Gather(numbers); Fill([1]); Fill(["a", .. new[] { "b" }]);
        Log(new(1)); Take("a"u8.Length); Keep(1); Keep("a"); Take(Widest(1, 2L)); Debug.Assert(numbers.Contains(1));
        text.Append($"{barge.Flag,4:x} {numbers[^1]}").Append(numbers[1..].Length).Append("abc"[1..]);
        Run(() => { }); Run(() => 1); Run(async () => await Task.Yield()); Run(async () => await Task.FromResult(1));
        Run(() => throw new Exception()); Run(Console.Beep); Pick(each => each.Draught); Pick(each => each.Length);
        Take(numbers.Sum(each => each * 0.5)); Take(numbers.Select(Math.Abs).Count());
        Expression<Func<Ship, bool>> tree = ship => ship.Escorts.Any(escort => escort.Tide == ship.Tide);
        Take(new[] { barge }.AsQueryable().Where(tree).AsEnumerable().Select(each => (each.Flag, Size: each.Draught)).First().Flag.Length);
    }

    static async Task Statements(object thing, Ship[] fleet, IAsyncEnumerable<Ship> arrivals, Signal signal)
    {
        Ship ship = new("red") { Tug = new("blue") { Draught = 1 }, Escorts = { new("a") { Draught = 2 } }, Tenders = { ["b"] = new("b") { Draught = 3 } } };
        var (tide, tug) = ship;
        Take(tug?.Flag ?? tide.ToString());
        foreach (var (name, tender) in ship.Tenders) Take(name.Length + tender.Draught);
        await foreach (var arrival in arrivals.ConfigureAwait(false)) Take(arrival.Flag);
        if (thing is not Ship { Tug.Draught: > 1 and < 9, Escorts: [var first, .. var rest] } found || first.Draught > rest.Count) return;
        if (signal(found, out var count) && signal.Invoke(found, out _)) Take(count);
        switch (thing)
        {
            case Ship(Tide.Low, { Flag: var flag }) when flag.Length > 0: Take(flag); break;
            case Barge or Tanker: case Tide.High: break;
            case IVessel and { Name: "" }: goto default;
            default: Take(Twice(fleet[0]).Flag); break;
        }
        using var reader = new StringReader(nameof(Ship.Flag));
        try { for (var line = reader.ReadLine(); line != null; line = null) Take(line.Length); }
        catch (IOException error) when (error.HResult != 0) { throw; }
        var query = from Ship each in fleet
                    from escort in each.Escorts
                    let size = escort.Draught
                    join other in fleet on escort.Flag equals other.Flag into others
                    where others.Any()
                    orderby size descending, each.Flag
                    group escort by each.Tide into tides
                    select new { tides.Key, Deepest = tides.Max(one => one.Draught) };
        Take(query.First().Deepest);
        var natural = [DebuggerHidden, Charted] (Ship one) => one.Flag;
        Take(natural(ship));

        [DebuggerStepThrough, Obsolete("No.", DiagnosticId = "H1")]
        static T Twice<T>([System.Diagnostics.CodeAnalysis.DisallowNull] T item) where T : Ship => item.Draught > 0 ? item : Twice(item);
    }
}
