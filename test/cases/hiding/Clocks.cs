namespace Clocks;

public class Clock<TUnit>
{
    public int Hands;
    public int Dial { get; set; }
    public event Action? Struck;
    public void Wind() { }
    public void Chime<T>() { }
    public void Set(ref int hour) { }
    public void Read(in int hour) { }
    public void Move(TUnit by) { }
    public void Mark((int hour, int minute) time) { }
    public void Tag(dynamic label) { }
    public static void Sync() { }
    public int this[int hand] => 0;
    public class Gear { }
    public class Spring<T> { }
    public class Pin<T> { }
    internal void Oil() { }
    private protected void Clean() { }
    void Open() { }
    public static Clock<TUnit> operator -(Clock<TUnit> clock) => clock;
    public static bool operator <(Clock<TUnit> a, Cuckoo b) => true;
    public static bool operator >(Clock<TUnit> a, Cuckoo b) => true;
    public virtual void operator +=(int minutes) { }
    public void operator -=(int minutes) { }
    public virtual void Tick() { }
    public virtual T? Pick<T>(T? from) where T : struct => from;
    public virtual T? Pick<T>(T? from) where T : class => from;

    public class Alarm : Clock<TUnit>
    {
        void Open() { }
    }
}

public class Cuckoo : Clock<long>
{
    public void Hands<T>() { }
    public int Wind;
    public int Chime { get; set; }
    public class Dial<T> { }
    public int Struck => 0;
    public void Set(out int hour) => hour = 0;
    public void Read(ref readonly int hour) { }
    public void Move(long by) { }
    public void Move(int by) { }
    public void Mark(ValueTuple<int, int> time) { }
    public void Tag(object label) { }
    public void Sync() { }
    [System.Runtime.CompilerServices.IndexerName("Hand")]
    public int this[int hand] => 0;
    public void Item() { }
    public void Gear<T>() { }
    public class Spring { }
    public void Pin() { }
    public void Oil() { }
    public void Clean() { }
    public void Open() { }
    public static bool operator <(Clock<long> a, Cuckoo b) => true;
    public static bool operator >(Clock<long> a, Cuckoo b) => true;
    public override void operator +=(int minutes) { }
    public void operator -=(int minutes) { }
    private new void Tick() { }
    public override T? Pick<T>(T? from) => from;
    public override T? Pick<T>(T? from) where T : class => from;
    public new Type GetType() => typeof(Cuckoo);
    public new static bool Equals(object a, object b) => false;
}

public class BlackForest : Cuckoo
{
    public override void Tick() { }
}

public interface IFace { int Hours { get; } void Show(); static void Reset() { } class Numeral { } }
public interface ILit<T> { void Glow(T colour); }
public interface IDigital : IFace, ILit<string>
{
    string Hours { get; }
    new void Show();
    void Glow(string colour);
    static void Reset() { }
    class Numeral { }
    string ToString();
    new bool Equals(object? other);
}

public struct Second
{
    public string ToString() => "";
    public int GetHashCode;
}

public enum Part { ToString, Equals }
