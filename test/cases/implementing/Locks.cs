using System.Collections;
using System.Numerics;

namespace Locks;

public interface ILock
{
    void Open();
    bool IsOpen { get; }
    event Action Forced;
    void Rattle() { }
    sealed void Admire() { }
    static void Catalogue() { }
    protected void Pick();
    internal void Rekey();
    ref int Pins();
    int this[int pin] { get; }
}

public interface ISprung : ILock
{
    void ILock.Open() { }
    abstract void ILock.Rattle();
    bool ILock.IsOpen => false;
    event Action ILock.Forced { add { } remove { } }
}

public interface IKeyed<TKey> { void Turn(TKey key); TOut Copy<TOut>(TKey key, TOut blank); }

public class Padlock : ILock
{
    int pins;
    public virtual void Open() { }
    public bool IsOpen { get; set; }
    public event Action? Forced;
    public void Rattle() { }
    public void Admire() { }
    public static void Catalogue() { }
    public void Pick() { }
    public void Rekey() { }
    public ref int Pins() => ref pins;
    [System.Runtime.CompilerServices.IndexerName("Pin")]
    public int this[int pin] => 0;
    public void Turn(int key) { }
}

public class Shackle : Padlock
{
    public override void Open() { }
    public new void Rattle() { }
}

public class Mortice : Padlock, ILock, IKeyed<int>, IKeyed<string>
{
    public override void Open() { }
    internal new void Rattle() { }
    public new int IsOpen => 0;
    public void Turn(string key) { }
    public T Copy<T>(int key, T blank) => blank;
    T IKeyed<string>.Copy<T>(string key, T blank) => blank;
    public T Copy<T>(string key, T blank) => blank;
}

public class Ring<T> : IEnumerable<T>, IDisposable, IAsyncDisposable
{
    public IEnumerator<T> GetEnumerator() => null!;
    IEnumerator IEnumerable.GetEnumerator() => null!;
    public void Dispose() { }
    ValueTask IAsyncDisposable.DisposeAsync() => default;

    public class Tag<U> : IKeyed<KeyValuePair<T, U>>
    {
        public void Turn(KeyValuePair<T, U> key) { }
        public V Copy<V>(KeyValuePair<T, U> key, V blank) => blank;
    }
}

public interface ICut<TSelf> where TSelf : ICut<TSelf>
{
    static abstract TSelf Blank { get; }
    static virtual int Depth() => 0;
    static abstract implicit operator int(TSelf key);
    static abstract explicit operator long(TSelf key);
    static abstract explicit operator byte(TSelf key);
}

public struct Key : ICut<Key>, IAdditionOperators<Key, Key, Key>, IUnaryNegationOperators<Key, Key>
{
    public static Key Blank => default;
    public int Depth() => 0;
    public static implicit operator int(Key key) => 0;
    public static explicit operator long(Key key) => 0;
    static explicit ICut<Key>.operator byte(Key key) => 0;
    public static Key operator +(Key a, Key b) => a;
    public static Key operator checked +(Key a, Key b) => a;
    static Key IUnaryNegationOperators<Key, Key>.operator -(Key key) => key;
}
