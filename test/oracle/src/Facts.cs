using System.Globalization;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using Record = System.Collections.Generic.Dictionary<string, object>;

/// <summary>Collects the facts that docs/api-json.md defines, one record for each type and member.</summary>
class Facts(CSharpCompilation compilation)
{
    readonly ILookup<Location, string> warnings = compilation.GetDeclarationDiagnostics().ToLookup(d => d.Location, d => d.Id);
    readonly Dictionary<SyntaxTree, SemanticModel> models = [];

    public IEnumerable<Record> All() => Declared(compilation.Assembly.GlobalNamespace).Select(Describe);

    static IEnumerable<ISymbol> Declared(INamespaceOrTypeSymbol container) => container.GetMembers().SelectMany(member => member switch
    {
        INamespaceSymbol space => Declared(space),
        INamedTypeSymbol { IsFileLocal: true } => [],
        INamedTypeSymbol { IsExtension: true } block => Declared(block),
        INamedTypeSymbol { TypeKind: TypeKind.Delegate } => [member],
        INamedTypeSymbol type when Nodes(type).All(node => node is CompilationUnitSyntax) => [],
        INamedTypeSymbol type => Declared(type).Prepend(type),
        _ => IsListed(member) ? [member] : [],
    });

    static bool IsListed(ISymbol member) => member switch
    {
        IMethodSymbol { AssociatedSymbol: not null } => false,
        _ when member.Name.StartsWith('<') => false,
        { IsImplicitlyDeclared: false } => true,
        IMethodSymbol { MethodKind: MethodKind.Constructor } => member.ContainingType.TypeKind == TypeKind.Class,
        IMethodSymbol { MethodKind: MethodKind.StaticConstructor } or IFieldSymbol => false,
        _ => member.ContainingType.IsRecord,
    };

    Record Describe(ISymbol symbol)
    {
        var record = new Record { ["id"] = Names.Id(symbol), ["kind"] = Kind(symbol) };
        if (HasUnresolvedId(symbol)) return new(record) { ["unresolved"] = true };

        var unknown = new List<string>();
        void Add(string fact, object? value, bool known = true)
        {
            if (!known) unknown.Add(fact);
            else if (value is not (null or false or string[] { Length: 0 })) record[fact] = value;
        }
        void AddType(string fact, ITypeSymbol? type) =>
            Add(fact, type is null ? null : Names.Type(type), !Names.IsUnresolved(type) && type is not IFunctionPointerTypeSymbol);

        Add("access", Access(symbol));
        Add("modifiers", Sorted(Modifiers(symbol)));
        Add("implicit", symbol.IsImplicitlyDeclared);
        AddType("type", ValueType(symbol));
        AddType("extends", Receiver(symbol));
        Add("hides", Hides(symbol), HasResolvedAncestors(symbol.ContainingType));

        if (symbol is INamedTypeSymbol type)
        {
            Add("parts", type.DeclaringSyntaxReferences.Length);
            if (type.TypeKind == TypeKind.Class) AddType("base", type.BaseType);
            if (type.TypeKind is TypeKind.Class or TypeKind.Struct or TypeKind.Interface)
                Add("interfaces", Sorted(type.AllInterfaces.Where(IsVisible).Select(Names.Type)), HasResolvedAncestors(type));
        }
        else
        {
            var resolved = HasResolvedAncestors(symbol.ContainingType) && !Names.IsUnresolved(ValueType(symbol));
            Add("overrides", Overridden(symbol) is { } overridden ? Names.Id(overridden) : null, resolved);
            Add("implements", Sorted(Implemented(symbol).Select(Names.Id)), resolved);
        }
        if (symbol is IPropertySymbol property) Add("accessors", Sorted(Accessors(property)));
        if (symbol is IFieldSymbol { IsConst: true } constant) Add("value", Value(constant), Value(constant) is not null);
        if (symbol is IMethodSymbol { MethodKind: MethodKind.Constructor } constructor)
        {
            var target = ChainTarget(constructor);
            var known = target is null ? constructor.ContainingType.IsValueType && !HasInitializer(constructor) : !HasUnresolvedId(target);
            Add("chainsTo", target is null ? null : Names.Id(target), known);
        }

        // A primary constructor and a positional property share the type's comment, so they have none of their own.
        if (symbol is INamedTypeSymbol || !Nodes(symbol).Any(node => node is TypeDeclarationSyntax or ParameterSyntax))
        {
            var comments = Comments(symbol).ToList();
            var crefs = comments.SelectMany(comment => comment.DescendantNodes()).OfType<XmlAttributeSyntax>()
                .Where(attribute => attribute.Name.LocalName.Text == "cref").Select(CrefTarget).ToList();
            Add("commented", comments.Count > 0);
            Add("links", Sorted(crefs.OfType<string>()));
            if (crefs.Contains(null)) unknown.Add("moreLinks");
        }
        else unknown.AddRange(["commented", "moreLinks"]);

        Add("unknown", unknown.ToArray());
        return record;
    }

    public static string[] Sorted(IEnumerable<string> values) => [.. values.Distinct().Order(StringComparer.Ordinal)];

    static IEnumerable<SyntaxNode> Nodes(ISymbol symbol)
    {
        ISymbol? otherPart = symbol switch
        {
            IMethodSymbol method => method.PartialImplementationPart,
            IPropertySymbol property => property.PartialImplementationPart,
            IEventSymbol @event => @event.PartialImplementationPart,
            _ => null,
        };
        return symbol.DeclaringSyntaxReferences.Concat(otherPart?.DeclaringSyntaxReferences ?? [])
            .Select(reference => reference.GetSyntax())
            .Select(node => node is VariableDeclaratorSyntax ? node.Parent!.Parent! : node);
    }

    SemanticModel Model(SyntaxNode node) =>
        models.TryGetValue(node.SyntaxTree, out var model) ? model : models[node.SyntaxTree] = compilation.GetSemanticModel(node.SyntaxTree);

    static bool IsVisible(INamedTypeSymbol type) => type.DeclaredAccessibility == Accessibility.Public || type.Locations.Any(location => location.IsInSource);

    static bool HasUnresolvedId(ISymbol symbol) => symbol switch
    {
        IMethodSymbol method => method.Parameters.Any(p => Names.IsUnresolved(p.Type)) || Names.IsUnresolved(Receiver(method))
            || method.MethodKind == MethodKind.Conversion && Names.IsUnresolved(method.ReturnType)
            || method.MethodKind == MethodKind.ExplicitInterfaceImplementation && !HasResolvedAncestors(method.ContainingType),
        IPropertySymbol property => property.Parameters.Any(p => Names.IsUnresolved(p.Type)) || Names.IsUnresolved(Receiver(property))
            || property.Name.Contains('.') && !HasResolvedAncestors(property.ContainingType),
        IEventSymbol => symbol.Name.Contains('.') && !HasResolvedAncestors(symbol.ContainingType),
        _ => false,
    };

    public static bool HasResolvedAncestors(INamedTypeSymbol? type) =>
        type is null || !Names.IsUnresolved(type) && !type.AllInterfaces.Any(Names.IsUnresolved) && HasResolvedAncestors(type.BaseType);

    public static string Kind(ISymbol symbol) => symbol switch
    {
        INamedTypeSymbol type => type.TypeKind == TypeKind.Struct ? "struct" : type.TypeKind.ToString().ToLowerInvariant(),
        IFieldSymbol => symbol.ContainingType.TypeKind == TypeKind.Enum ? "enumMember" : "field",
        IPropertySymbol property => property.IsIndexer ? "indexer" : "property",
        IEventSymbol => "event",
        IMethodSymbol { MethodKind: MethodKind.Constructor or MethodKind.StaticConstructor } => "constructor",
        IMethodSymbol { MethodKind: MethodKind.Destructor } => "finalizer",
        _ when Nodes(symbol).Any(node => node is ConversionOperatorDeclarationSyntax) => "conversion",
        _ when Nodes(symbol).Any(node => node is OperatorDeclarationSyntax) => "operator",
        IMethodSymbol { MethodKind: MethodKind.UserDefinedOperator } => "operator",
        _ => "method",
    };

    public static string Access(ISymbol symbol) => SyntaxFacts.GetText(symbol.DeclaredAccessibility);

    public static IEnumerable<string> Modifiers(ISymbol symbol)
    {
        (string Name, bool Holds)[] modifiers = symbol switch
        {
            INamedTypeSymbol { TypeKind: TypeKind.Class } type =>
                [("static", type.IsStatic), ("abstract", type.IsAbstract), ("sealed", type.IsSealed), ("record", type.IsRecord)],
            INamedTypeSymbol { TypeKind: TypeKind.Struct } type => [("readonly", type.IsReadOnly), ("ref", type.IsRefLikeType), ("record", type.IsRecord)],
            INamedTypeSymbol or IFieldSymbol { ContainingType.TypeKind: TypeKind.Enum } => [],
            IFieldSymbol field =>
                [("const", field.IsConst), ("static", field.IsStatic), ("readonly", field.IsReadOnly && !field.IsConst), ("volatile", field.IsVolatile), ("required", field.IsRequired)],
            _ =>
            [
                ("static", symbol.IsStatic), ("abstract", symbol.IsAbstract), ("virtual", symbol.IsVirtual), ("override", symbol.IsOverride),
                ("sealed", symbol.IsSealed), ("required", symbol is IPropertySymbol { IsRequired: true }),
            ],
        };
        return modifiers.Where(modifier => modifier.Holds).Select(modifier => modifier.Name);
    }

    public static ITypeSymbol? ValueType(ISymbol symbol) => symbol switch
    {
        INamedTypeSymbol type => type.EnumUnderlyingType ?? type.DelegateInvokeMethod?.ReturnType,
        IFieldSymbol field => field.Type,
        IPropertySymbol property => property.Type,
        IEventSymbol @event => @event.Type,
        IMethodSymbol { MethodKind: not (MethodKind.Constructor or MethodKind.StaticConstructor or MethodKind.Destructor) } method => method.ReturnType,
        _ => null,
    };

    public static ITypeSymbol? Receiver(ISymbol symbol) =>
        symbol is IMethodSymbol { IsExtensionMethod: true } method ? method.Parameters[0].Type : symbol.ContainingType?.ExtensionParameter?.Type;

    /// <summary>Read off the warnings: CS0108 and CS0114 are hiding without <c>new</c>; CS0109 is <c>new</c> that hides nothing.</summary>
    bool Hides(ISymbol symbol)
    {
        if (symbol.IsImplicitlyDeclared) return false;
        var ids = symbol.Locations.SelectMany(location => warnings[location]).ToList();
        var saysNew = Nodes(symbol).OfType<MemberDeclarationSyntax>().Any(node => node.Modifiers.Any(SyntaxKind.NewKeyword));
        return ids.Contains("CS0108") || ids.Contains("CS0114") || saysNew && !ids.Contains("CS0109") && symbol.Name != ".ctor";
    }

    public static ISymbol? Overridden(ISymbol member) => member switch
    {
        IMethodSymbol { MethodKind: not MethodKind.Destructor } method => method.OverriddenMethod,
        IPropertySymbol property => property.OverriddenProperty,
        IEventSymbol @event => @event.OverriddenEvent,
        _ => null,
    };

    public static IEnumerable<ISymbol> Implemented(ISymbol member) => member.ContainingType.AllInterfaces
        .SelectMany(@interface => @interface.GetMembers())
        .Where(candidate => candidate.Kind == member.Kind && (member.Name.EndsWith(candidate.Name) || member is IPropertySymbol { IsIndexer: true }))
        .Where(candidate => SymbolEqualityComparer.Default.Equals(member.ContainingType.FindImplementationForInterfaceMember(candidate), member));

    static IEnumerable<string> Accessors(IPropertySymbol property)
    {
        if (property.GetMethod is { } getter) yield return $"{Access(getter)} get";
        if (property.SetMethod is { } setter) yield return $"{Access(setter)} {(setter.IsInitOnly ? "init" : "set")}";
    }

    public static string? Value(IFieldSymbol constant) => constant.ConstantValue switch
    {
        null or float or double or decimal => null,
        bool flag => flag ? "true" : "false",
        char letter => char.IsSurrogate(letter) ? null : letter.ToString(),
        var value => Convert.ToString(value, CultureInfo.InvariantCulture),
    };

    static bool HasInitializer(IMethodSymbol constructor) => Nodes(constructor).Any(node => node is ConstructorDeclarationSyntax { Initializer: not null });

    IMethodSymbol? ChainTarget(IMethodSymbol constructor)
    {
        foreach (var node in Nodes(constructor))
        {
            if (node is ConstructorDeclarationSyntax && Model(node).GetOperation(node)
                    is IConstructorBodyOperation { Initializer: IExpressionStatementOperation { Operation: IInvocationOperation call } })
                return call.TargetMethod;
            if (node is TypeDeclarationSyntax { BaseList.Types: [PrimaryConstructorBaseTypeSyntax baseCall, ..] })
                return Model(node).GetSymbolInfo(baseCall).Symbol as IMethodSymbol;
        }
        var isCopyConstructor = constructor is { IsImplicitlyDeclared: true, Parameters.Length: 1 };
        if (constructor.ContainingType.IsValueType || HasInitializer(constructor) || isCopyConstructor) return null;
        return constructor.ContainingType.BaseType?.InstanceConstructors.FirstOrDefault(candidate => candidate.Parameters.IsEmpty);
    }

    static IEnumerable<DocumentationCommentTriviaSyntax> Comments(ISymbol symbol) => symbol.IsImplicitlyDeclared ? [] : Nodes(symbol)
        .SelectMany(node => node.GetLeadingTrivia())
        .Select(trivia => trivia.GetStructure())
        .OfType<DocumentationCommentTriviaSyntax>();

    /// <summary>The ID that a cref binds to; null where it is verbatim, ambiguous, unresolved or a type parameter.</summary>
    string? CrefTarget(XmlAttributeSyntax attribute) =>
        attribute is XmlCrefAttributeSyntax { Cref: var cref }
        && Model(cref).GetSymbolInfo(cref).Symbol is { } target and not (ITypeParameterSymbol or IErrorTypeSymbol or IDynamicTypeSymbol)
        && !HasUnresolvedId(target)
            ? Names.Id(target)
            : null;
}
