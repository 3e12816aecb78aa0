using Microsoft.CodeAnalysis;
using Record = System.Collections.Generic.Dictionary<string, object>;

/// <summary>Collects the facts of what a built assembly offers to other assemblies.</summary>
static class AssemblyFacts
{
    static readonly string[] NotInMetadata = ["implicit", "parts", "hides", "chainsTo", "commented", "links"];

    public static IEnumerable<Record> Of(IAssemblySymbol assembly) => Declared(assembly.GlobalNamespace).Select(Describe);

    static IEnumerable<ISymbol> Declared(INamespaceOrTypeSymbol container)
    {
        // The static methods that implement an extension block are the same members again.
        var implementations = container.GetTypeMembers().Where(type => type.IsExtension)
            .SelectMany(block => block.GetMembers().OfType<IMethodSymbol>())
            .Select(method => method.AssociatedExtensionImplementation?.OriginalDefinition)
            .ToHashSet(SymbolEqualityComparer.Default);
        // In metadata an explicit indexer is only a property with parameters, and its accessors are not tied to it.
        var accessors = container.GetMembers().OfType<IPropertySymbol>()
            .SelectMany(property => new[] { property.GetMethod, property.SetMethod })
            .ToHashSet(SymbolEqualityComparer.Default);
        return container.GetMembers().SelectMany(member => member switch
        {
            INamespaceSymbol space => Declared(space),
            INamedTypeSymbol { IsExtension: true } block => Declared(block),
            _ when !IsOffered(member) || member.Name.StartsWith('<') || implementations.Contains(member) || accessors.Contains(member) => [],
            INamedTypeSymbol { TypeKind: TypeKind.Delegate } => [member],
            INamedTypeSymbol type => Declared(type).Prepend(type),
            IMethodSymbol { AssociatedSymbol: not null } => [],
            IMethodSymbol { MethodKind: MethodKind.Constructor, IsImplicitlyDeclared: true } when container is ITypeSymbol { IsValueType: true } => [],
            IFieldSymbol { Name: "value__" } => [],
            _ => [member],
        });
    }

    static bool IsOffered(ISymbol symbol) => symbol.DeclaredAccessibility switch
    {
        Accessibility.Public => true,
        Accessibility.Protected or Accessibility.ProtectedOrInternal => !symbol.ContainingType.IsSealed,
        _ => Explicitly(symbol).Any(implemented => IsWhollyOffered(implemented.ContainingType)),
    };

    static bool IsWhollyOffered(ITypeSymbol type) => type switch
    {
        IArrayTypeSymbol array => IsWhollyOffered(array.ElementType),
        INamedTypeSymbol named => (named is IErrorTypeSymbol || IsOffered(named))
            && named.TypeArguments.All(argument => IsWhollyOffered(argument))
            && (named.ContainingType is null || IsWhollyOffered(named.ContainingType)),
        _ => true,
    };

    static IEnumerable<ISymbol> Explicitly(ISymbol symbol) => symbol switch
    {
        IMethodSymbol method => method.ExplicitInterfaceImplementations,
        IPropertySymbol property => Explicitly((property.GetMethod ?? property.SetMethod)!)
            .Select(accessor => ((IMethodSymbol)accessor).AssociatedSymbol ?? accessor),
        IEventSymbol @event => @event.ExplicitInterfaceImplementations,
        _ => [],
    };

    static Record Describe(ISymbol symbol)
    {
        var record = new Record { ["id"] = Names.Id(symbol), ["kind"] = Kind(symbol), ["access"] = Facts.Access(symbol) };
        var unknown = new List<string>(NotInMetadata);
        void Add(string fact, object? value, bool known = true)
        {
            if (!known) unknown.Add(fact);
            else if (value is not (null or string[] { Length: 0 })) record[fact] = value;
        }
        void AddType(string fact, ITypeSymbol? type) => Add(fact, type is null ? null : Names.Type(type), type is not IFunctionPointerTypeSymbol);

        Add("modifiers", Facts.Sorted(Facts.Modifiers(symbol)));
        AddType("type", Facts.ValueType(symbol));
        AddType("extends", Facts.Receiver(symbol));
        if (symbol is INamedTypeSymbol type)
        {
            if (type.TypeKind == TypeKind.Class) AddType("base", type.BaseType);
            var interfaces = type.AllInterfaces.Where(each => IsWhollyOffered(each)).Select(Names.Type);
            if (type.TypeKind is not (TypeKind.Enum or TypeKind.Delegate)) Add("interfaces", Facts.Sorted(interfaces), Facts.HasResolvedAncestors(type));
        }
        else
        {
            var resolved = Facts.HasResolvedAncestors(symbol.ContainingType);
            var implemented = Facts.Implemented(symbol).Concat(Explicitly(symbol)).Where(each => IsWhollyOffered(each.ContainingType));
            Add("overrides", Facts.Overridden(symbol) is { } overridden ? Names.Id(overridden) : null, resolved);
            Add("implements", Facts.Sorted(implemented.Select(Names.Id)), resolved);
        }
        if (symbol is IPropertySymbol property) Add("accessors", Facts.Sorted(Accessors(property)));
        if (symbol is IFieldSymbol { IsConst: true } constant) Add("value", Facts.Value(constant), Facts.Value(constant) is not null);
        Add("unknown", unknown.ToArray());
        return record;
    }

    static string Kind(ISymbol symbol) => symbol switch
    {
        IMethodSymbol { MethodKind: MethodKind.Conversion } => "conversion",
        IPropertySymbol { Parameters.Length: > 0 } => "indexer",
        _ when Explicitly(symbol).FirstOrDefault() is IMethodSymbol implemented => Kind(implemented),
        _ => Facts.Kind(symbol),
    };

    static IEnumerable<string> Accessors(IPropertySymbol property)
    {
        if (property.GetMethod is { } getter && IsOffered(getter)) yield return $"{Facts.Access(getter)} get";
        if (property.SetMethod is { } setter && IsOffered(setter)) yield return $"{Facts.Access(setter)} {(setter.IsInitOnly ? "init" : "set")}";
    }
}
