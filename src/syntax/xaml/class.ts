// Reads the part of a class that a XAML file's root element declares with `x:Class`: its base and its accessibility.

import { XmlError } from "@rgrove/parse-xml";
import { parseElement } from "../../workspace/formats/xml.ts";
import type { Target } from "../../workspace/workspace.ts";
import type { NameSyntax, ParsedFile, TypeDeclaration, UnitSyntax } from "../declarations.ts";
import { LIMITS } from "../limits.ts";
import { syntaxRules } from "../rules.ts";
import { positionOf, sourceOf } from "../source.ts";

const LANGUAGE = /^http:\/\/schemas\.microsoft\.com\/winfx\/200[69]\/xaml$/;
/** MAUI, and Xamarin.Forms before it. */
const MAUI =
  /^http:\/\/(schemas\.microsoft\.com\/dotnet\/(2021\/maui|maui\/global)|xamarin\.com\/schemas\/2014\/forms)$/;
const AVALONIA = "https://github.com/avaloniaui";

/** What MAUI lets a file leave undeclared. */
const IMPLICIT_NAMESPACES: Readonly<Record<string, string>> = {
  xmlns: "http://schemas.microsoft.com/dotnet/maui/global",
  "xmlns:x": "http://schemas.microsoft.com/winfx/2009/xaml",
};

/** A comment, a processing instruction, or else a tag, whose text up to its end is captured. */
const MARKUP = /<!--.*?(?:-->|$)|<\?.*?(?:\?>|$)|<(?!!)((?:[^"'<>]|"[^"]*"|'[^']*')*)/gs;
const DOTTED_NAME = /^[\p{L}_][\p{L}\p{N}_]*(\.[\p{L}_][\p{L}\p{N}_]*)*$/u;

interface Root {
  name: string;
  attributes: Record<string, string>;
}

/** `isWpf` is needed because WPF and WinUI name their XML namespaces alike. */
export function parseXaml(path: string, text: string, targets: readonly Target[], isWpf: boolean): ParsedFile {
  const unit: UnitSyntax = { usings: [], namespaces: [], types: [], attributes: [], diagnostics: [] };
  const file = { path, variants: [{ targets: [...targets], unit }] };
  const tag = rootTagIn(text);
  if (!tag || !/:Class\s*=/.test(tag.text)) return file;

  const position = positionOf(sourceOf(text), tag.offset);
  const root = rootOf(tag.text, path);
  const className = root ? directiveOf(root, "Class") : "";
  if (className === undefined) return file;
  const namespace = className.split(".");
  const name = namespace.pop();
  if (!root || !name || !DOTTED_NAME.test(className) || namespace.length > LIMITS.nesting.most) {
    unit.diagnostics.push({
      rule: syntaxRules.syntaxError,
      message: "The root element or its x:Class is not valid, so the class gets no base or accessibility from here.",
      remedy: "Correct the syntax.",
      place: { file: path, ...position },
    });
    return file;
  }
  // Avalonia leaves both to the code-behind.
  if (Object.values(root.attributes).includes(AVALONIA)) return file;

  const base = { ...typeNamed(root.name, root), args: typeArgumentsOf(root) };
  const type: TypeDeclaration = {
    kind: "class",
    name,
    ...position,
    access: accessOf(root, isWpf),
    modifiers: ["partial"],
    attributes: [],
    typeParameters: [],
    bases: [base],
    members: [],
    nestedTypes: [],
    extensions: [],
  };
  if (namespace.length === 0) unit.types.push(type);
  else unit.namespaces.push({ name: namespace, usings: [], namespaces: [], types: [type] });
  return file;
}

/** The rest of the file, which can be megabytes of styles, is not parsed. */
function rootTagIn(text: string): { text: string; offset: number } | undefined {
  for (const { 1: tag, index } of text.matchAll(MARKUP)) {
    if (tag !== undefined) return { text: tag.replace(/\/$/, ""), offset: index };
  }
  return undefined;
}

function rootOf(tag: string, file: string): Root | undefined {
  try {
    const { name, attributes } = parseElement(`<${tag}/>`, file);
    return { name, attributes: { ...IMPLICIT_NAMESPACES, ...attributes } };
  } catch (error) {
    if (error instanceof XmlError) return undefined;
    throw error;
  }
}

/** The value of an attribute such as `x:Class`, whatever prefix the file gives to the XAML language. */
function directiveOf({ attributes }: Root, name: string): string | undefined {
  const written = Object.keys(attributes).find((key) => {
    const [prefix, localName] = key.split(":");
    return localName === name && LANGUAGE.test(attributes[`xmlns:${prefix}`] ?? "");
  });
  return written && attributes[written]?.trim();
}

/** WPF and MAUI make a class public unless told otherwise. WinUI and UWP leave it to the code-behind. */
function accessOf(root: Root, isWpf: boolean): TypeDeclaration["access"] {
  const modifier = directiveOf(root, "ClassModifier")?.toLowerCase();
  if (modifier) return modifier === "public" ? "public" : "internal";
  const isMaui = Object.entries(root.attributes).some(([key, uri]) => key.startsWith("xmlns") && MAUI.test(uri));
  return isWpf || isMaui ? "public" : undefined;
}

function typeNamed(written: string, { attributes }: Root): NameSyntax {
  const colon = written.indexOf(":");
  const xmlNamespace = attributes[colon < 0 ? "xmlns" : `xmlns:${written.slice(0, colon)}`] ?? "";
  return { kind: "name", name: written.slice(colon + 1), args: [], xmlNamespace };
}

/** As in `x:TypeArguments="x:String, scg:List(local:Order)"`. */
function typeArgumentsOf(root: Root): NameSyntax[] {
  const pieces = directiveOf(root, "TypeArguments")?.match(/[()]|[^\s(),]+/g) ?? [];
  const readList = (): NameSyntax[] => {
    const types: NameSyntax[] = [];
    for (let piece = pieces.shift(); piece && piece !== ")"; piece = pieces.shift()) {
      const generic = types.at(-1);
      if (piece !== "(") types.push(typeNamed(piece, root));
      else if (generic) generic.args = readList();
    }
    return types;
  };
  return pieces.length > LIMITS.nesting.most ? [] : readList();
}
