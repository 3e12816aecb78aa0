// The statements and expressions of a body as plain data. Only what decides the meaning of a name is kept.
import type { RefKind } from "../../model/symbols.ts";
import type { Span } from "../../model/uses.ts";
import type { NameSyntax, TypeParameterSyntax, TypeSyntax } from "../type-syntax.ts";

/** `x!` and `checked(x)` leave no trace. */
export type Expression =
  | NameSyntax
  /** `keyword` is the literal's type, such as `uint`, `char` or `decimal`. A character's value is a string. */
  | { kind: "literal"; keyword: string; value: bigint | number | string | boolean }
  | { kind: "null" | "this" | "base" | "utf8String" }
  /** The `int` of `int.MaxValue`. */
  | { kind: "predefined"; keyword: string }
  | { kind: "interpolated"; parts: Expression[] }
  | { kind: "parenthesized"; operand: Expression }
  | MemberAccess
  | Invocation
  | { kind: "elementAccess"; target: Expression; arguments: ArgumentNode[]; isConditional?: boolean }
  /** `name` is its value. */
  | { kind: "nameof"; name: string; operand: Expression }
  /** The operator may also be `await`, `ref` or `throw`. Postfix `++` and `--` are kept like the prefix ones. */
  | { kind: "unary"; operator: string; operand: Expression }
  | { kind: "binary"; operator: string; left: Expression; right: Expression }
  | { kind: "range"; bounds: Expression[] }
  | { kind: "assignment"; operator: string; left: Expression; right: Expression }
  | { kind: "conditional"; condition: Expression; whenTrue: Expression; whenFalse: Expression }
  | { kind: "switch"; operand: Expression; arms: (Case & { value: Expression })[] }
  | { kind: "is"; operand: Expression; pattern: Pattern }
  /** `(T)x` and `x as T`. */
  | { kind: "cast"; type: TypeSyntax; operand: Expression }
  | { kind: "default"; type?: TypeSyntax }
  | { kind: "typeof" | "sizeof"; type: TypeSyntax }
  | ObjectCreation
  | ArrayCreation
  | { kind: "anonymousObject"; members: { name: string | undefined; value: Expression }[] }
  | { kind: "with"; operand: Expression; initializer: Initializer }
  | Initializer
  | { kind: "collection"; elements: { value: Expression; isSpread: boolean }[] }
  | { kind: "tuple"; elements: ArgumentNode[] }
  /** `out var x`, or a variable of a deconstruction. */
  | { kind: "declaration"; type: TypeSyntax; designation: Designation }
  | AnonymousFunction
  | Query
  /** Something that was not understood, with the parts of it that were. */
  | { kind: "other"; parts?: Expression[] };

export interface MemberAccess {
  kind: "member";
  target: Expression;
  name: NameSyntax;
  /** Written `?.`. */
  isConditional?: boolean;
  /** Written `->`. */
  isIndirect?: boolean;
}

export interface Invocation {
  kind: "call";
  target: Expression;
  arguments: ArgumentNode[];
}

export interface ArgumentNode {
  name?: string;
  refKind?: RefKind;
  value: Expression;
  /** A sample's `...`, which stands for any number of arguments. */
  isElided?: boolean;
}

export interface ObjectCreation {
  kind: "new";
  /** Absent in `new()`. */
  type: TypeSyntax | undefined;
  arguments: ArgumentNode[];
  initializer: Initializer | undefined;
}

/** `new T[…]`, `new[] { … }` and `stackalloc`. */
export interface ArrayCreation {
  kind: "newArray";
  element: TypeSyntax | undefined;
  rank: number;
  sizes: Expression[];
  initializer: Initializer | undefined;
  isStackAllocated: boolean;
}

/** The braces of an object, collection or array initializer. `[key] = value` assigns to a collection expression. */
export interface Initializer {
  kind: "initializer";
  elements: Expression[];
}

/** A variable's name, or the names of `var (a, b)`. */
export type Designation = string | Designation[];

export interface ParameterNode {
  attributes?: AttributeNode[];
  name: string;
  /** Absent in `x => x`. */
  type?: TypeSyntax;
  refKind?: RefKind;
  isParams?: boolean;
  defaultValue?: Expression;
}

/** An argument `Name = value` is an assignment. */
export interface AttributeNode {
  name: NameSyntax;
  arguments: ArgumentNode[];
}

export interface AnonymousFunction {
  kind: "lambda";
  attributes?: AttributeNode[];
  /** Absent in `delegate { }`, which takes any. */
  parameters: ParameterNode[] | undefined;
  returnType?: TypeSyntax;
  isAsync: boolean;
  body: Block | Expression;
}

export interface Query {
  kind: "query";
  clauses: QueryClause[];
}

export type QueryClause =
  | { kind: "from"; type: TypeSyntax | undefined; name: string; source: Expression }
  | { kind: "join"; type: TypeSyntax | undefined; name: string; source: Expression; keys: Expression[]; into?: string }
  | { kind: "let"; name: string; value: Expression }
  | { kind: "where" | "orderby" | "select"; value: Expression }
  | { kind: "group"; value: Expression; key: Expression }
  | { kind: "into"; name: string };

export type Pattern =
  /** A constant, or a name that may also be a type. */
  | { kind: "constant"; value: Expression }
  /** A type, declaration, `var`, positional or property pattern. */
  | { kind: "recursive"; type?: TypeSyntax; positions?: Subpattern[]; properties?: Subpattern[]; name?: Designation }
  | { kind: "list"; elements: Pattern[]; name?: Designation }
  | { kind: "slice"; pattern: Pattern | undefined }
  | { kind: "and" | "or" | "not"; patterns: Pattern[] };

export interface Subpattern {
  /** `A.B: pattern` has two. */
  path: NameSyntax[];
  pattern: Pattern;
}

export interface Case {
  pattern: Pattern;
  guard: Expression | undefined;
}

export interface Block {
  kind: "block";
  statements: PlacedStatement[];
}

export interface PlacedStatement extends Span {
  statement: Statement;
}

export type Statement =
  | Block
  | { kind: "expression"; value: Expression }
  | { kind: "variables"; type: TypeSyntax; isConst: boolean; variables: { name: string; value?: Expression }[] }
  | LocalFunction
  | { kind: "return" | "yield"; value: Expression | undefined }
  /** The variables that its conditions declare outlive it. */
  | { kind: "if"; branches: { condition: Expression | undefined; body: Statement }[] }
  | { kind: "foreach"; variable: Expression; collection: Expression; isAsync: boolean; body: Statement }
  | { kind: "switch"; value: Expression; sections: { cases: Case[]; statements: PlacedStatement[] }[] }
  /** `for`, `while`, `try`, `using` and the like, which are only their parts in a scope of their own. */
  | { kind: "scope"; parts: Statement[] };

export interface LocalFunction {
  kind: "function";
  attributes?: AttributeNode[];
  name: string;
  typeParameters: TypeParameterSyntax[];
  parameters: ParameterNode[];
  returnType: TypeSyntax;
  isAsync: boolean;
  body: Block | Expression;
}
