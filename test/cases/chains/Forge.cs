namespace Forging;

public enum Heat { Cold, Red }
public struct Weight { public static implicit operator Weight(double pounds) => default; }

static class Check
{
    public static T NotNull<T>(T value, string name = "") => value;
    public static string Describe(int number) => "";
    public static Uri Describe(string text) => null!;
}

public class Tool
{
    public Tool(int size) { }
    public Tool(long size) { }
    public Tool(string name) { }
    public Tool(object anything) { }
    public Tool(Uri source) { }
    public Tool(Heat heat, bool quenched = false) { }
    public Tool(Heat heat) { }
    public Tool(byte first, params int[] rest) { }
    public Tool(Weight weight, Func<int> next) { }
    public Tool(Weight weight, Func<int, int> next) { }
    public Tool(string name, IEnumerable<string> marks) { }
    public Tool(string name, IList<string> marks) { }
    public Tool(string name, out int id) => id = 0;
    private Tool(short size) { }
}

public class Hammer : Tool
{
    static readonly Uri Home = null!;
    static string Maker => "";

    public Hammer() : base(1) { }
    public Hammer(short inaccessibleOverload) : base(inaccessibleOverload) { }
    public Hammer(uint widened) : base(widened) { }
    public Hammer(double boxed) : base(boxed) { }
    public Hammer(Heat withoutDefaults) : base(withoutDefaults) { }
    public Hammer(bool named) : base(quenched: named, heat: Heat.Red) { }
    public Hammer(char expanded) : base(1, 2, expanded) { }
    public Hammer(float converted) : base(converted, x => x) { }
    public Hammer(List<string> mostSpecific) : base(Maker, mostSpecific) { }
    public Hammer(string[] array) : base($"{array}", new[] { "a", null! }) { }
    public Hammer(out int byReference) : base("", out byReference) { }
    public Hammer(Uri? coalesced) : base(coalesced ?? Home) { }
    public Hammer(int? unwrapped) : base(unwrapped ?? throw new ArgumentNullException()) { }
    public Hammer(string inferred) : base(Check.NotNull(inferred)) { }
    public Hammer(Version called) : base(Check.Describe(called.ToString())) { }
    public Hammer(TimeSpan property) : base(property.Ticks * 2) { }
    public Hammer(int[] length) : base(length.Length + 1) { }
    public Hammer(object cast) : base((string)cast) { }
    public Hammer(decimal conditional) : base(conditional > 0 ? "a" : null!) { }
    public Hammer(Type constantCast) : base((object)1) { }
    public Hammer(Guid Maker) : base(Maker) { }
}

public class Anvil { protected Anvil(int horns = 1, params string[] marks) { } }
public class Bench : Anvil { public Bench() { } }

public class Rack<T> { public Rack(T one) { } public Rack(List<T> many) { } }
public class Tongs(string name) : Rack<string>(name) { public Tongs(int size) : this(size.ToString()) { } }

public struct Nail
{
    public Nail(int length = 1) { }
    public Nail(string kind) : this(kind.Length) { }
    public Nail(bool blank) : this() { }
}
