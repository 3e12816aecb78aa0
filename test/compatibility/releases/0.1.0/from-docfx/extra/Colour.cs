namespace Buoys.Lights;

public enum Colour { Red, Green }
