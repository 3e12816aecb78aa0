namespace Tides;

// Each type shows only under one option.
internal class Internal { }

[System.ComponentModel.EditorBrowsable(System.ComponentModel.EditorBrowsableState.Never)]
public class Filtered { }

#if DEFINED
/// <summary>Needs a symbol.</summary>
public class Defined { }
#endif

#if PILOT
/// <summary>Needs a property.</summary>
public class Pilot { }
#endif
