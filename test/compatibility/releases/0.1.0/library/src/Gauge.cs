using System;
using System.Collections.Generic;

namespace Tides;

/// <summary>Something that measures.</summary>
public interface IMeter
{
    /// <summary>Takes one reading.</summary>
    /// <returns>The height now.</returns>
    Height Read();
}

/// <summary>Measures the sea at one <see cref="Port"/>.</summary>
/// <remarks>Keep it <b>dry</b> inside.</remarks>
/// <example><code>gauge.Read();</code></example>
/// <seealso cref="Height"/>
public abstract partial class Gauge : IMeter, IDisposable
{
    private readonly Port _port;

    /// <summary>Stands at the home port.</summary>
    protected Gauge() : this(new Port("Home")) { }

    /// <summary>Stands at a port.</summary>
    /// <param name="port">Where it stands.</param>
    protected Gauge(Port port) { _port = port; }

    /// <summary>Where it stands.</summary>
    /// <value>Never null.</value>
    public Port Port => _port;

    /// <summary>Raised at high water.</summary>
    public event EventHandler? Turned;

    /// <inheritdoc/>
    public abstract Height Read();

    /// <summary>Takes several readings.</summary>
    /// <typeparam name="T">The kind of list.</typeparam>
    /// <param name="count">How many.</param>
    /// <returns>The readings.</returns>
    /// <exception cref="ArgumentException">The count is negative.</exception>
    /// <permission cref="Port">Needs the port's leave.</permission>
    /// <remarks>Blocks until done.</remarks>
    /// <example>Ask for three.</example>
    /// <seealso cref="Read()"/>
    public T Read<T>(int count = 3) where T : class, IList<Height>, new() => new T();

    /// <summary>Sets the zero.</summary>
    protected virtual void Calibrate(ref double zero, params int[] marks) { }

    /// <summary>Empties the well.</summary>
    [Obsolete("Use Read.", true, DiagnosticId = "TIDE1", UrlFormat = "https://example.org/{0}")]
    public void Drain() { }

    void IDisposable.Dispose() { }

#if PREVIOUS
    /// <summary>Winds the clock.</summary>
    public void Wind() { }

    /// <summary>Seconds between readings.</summary>
    public int Interval { get; set; }
#else
    /// <summary>Seconds between readings.</summary>
    public long Interval { get; set; }

    /// <summary>Starts again.</summary>
    public void Reset() { }
#endif
}

/// <summary>A gauge that looks down at the water.</summary>
public class Radar : Gauge
{
    /// <summary>Stands at the quay.</summary>
    public Radar() : this("Quay") { }

    /// <summary>Stands at a named port.</summary>
    public Radar(string name) : base(new Port(name)) { }

    /// <summary>Finds the nearest one.</summary>
    public static Radar Nearest() => new();

    /// <inheritdoc/>
    public override Height Read() => default;

    /// <inheritdoc/>
    public override string ToString() => "";

    ~Radar() { }
}

/// <summary>A place with a harbour.</summary>
/// <param name="Name">Its name on the chart.</param>
public sealed record Port(string Name);

/// <summary>A height above the datum.</summary>
public readonly struct Height
#if NET8_0
    : IComparable
#endif
{
    /// <summary>Metres in a fathom.</summary>
    public const double Fathom = 1.8288;

    /// <summary>Adds two heights.</summary>
    public static Height operator +(Height left, in Height right) => left;

    /// <summary>Takes metres.</summary>
    public static implicit operator Height(double metres) => default;

#if NET8_0
    /// <summary>Orders heights.</summary>
    public int CompareTo(object? other) => 0;

    /// <summary>The range of a day.</summary>
    public (double Low, double High) Range { get; init; }
#else
    /// <summary>The range of a day.</summary>
    public (double Low, double High) Range { get; }
#endif
}

/// <summary>Which way the water runs.</summary>
[Flags]
public enum Flow : byte
{
    /// <summary>Coming in.</summary>
    /// <remarks>About six hours.</remarks>
    Flood = 1,
    /// <summary>Going out.</summary>
    [Obsolete("Rarely right.")]
    Ebb = 2,
#if !PREVIOUS && NET8_0
    /// <summary>Still.</summary>
    Slack = 4,
#endif
}

/// <summary>Rows of predictions.</summary>
/// <typeparam name="T">A row.</typeparam>
public class Table<T> where T : struct
{
    /// <summary>The row of an hour.</summary>
    public T? this[int hour] => null;

    /// <summary>Hears of a new row.</summary>
    /// <param name="row">The row.</param>
    /// <returns>Whether to go on.</returns>
    public delegate bool Listener(T row);
}

/// <summary>Conversions.</summary>
public static class Units
{
    /// <summary>The height in feet.</summary>
    public static double InFeet(this Height height) => 0;

    extension(Gauge gauge)
    {
        /// <summary>Whether it is above water.</summary>
        public bool IsDry => false;
    }
}

#if !PREVIOUS && NET8_0
/// <summary>A storm's extra height.</summary>
[Obsolete("Not yet reliable.")]
public class Surge : Exception { }
#endif
