// The namespaces of .NET that an XML namespace stands for in XAML.

import type { AttributeSyntax } from "../../syntax/declarations.ts";
import type { Compilation } from "../sources.ts";

const PRESENTATION = "http://schemas.microsoft.com/winfx/2006/xaml/presentation";

/** Those that hold the types that a root element can be. */
const WPF = ["", ".Controls", ".Controls.Primitives", ".Controls.Ribbon", ".Documents", ".Navigation", ".Shapes"].map(
  (rest) => `System.Windows${rest}`,
);
const WINUI = ["Microsoft", "Windows"].flatMap((owner) =>
  ["", ".Controls", ".Controls.Primitives"].map((rest) => `${owner}.UI.Xaml${rest}`),
);

const BUILT_IN = new Map([
  [PRESENTATION, WINUI],
  ["http://schemas.microsoft.com/dotnet/2021/maui", ["Microsoft.Maui.Controls"]],
  ["http://schemas.microsoft.com/dotnet/maui/global", ["Microsoft.Maui.Controls"]],
  ["http://xamarin.com/schemas/2014/forms", ["Xamarin.Forms"]],
  ["http://schemas.microsoft.com/winfx/2006/xaml", ["System"]],
  ["http://schemas.microsoft.com/winfx/2009/xaml", ["System"]],
]);

export function namespacesOfXml(uri: string, compilation: Compilation): string[] {
  const named = /^(?:clr-namespace|using):([^;]*)/.exec(uri)?.[1];
  if (named !== undefined) return [named.trim()];
  const isWpf = uri === PRESENTATION && compilation.parsed.project.platforms?.includes("wpf");
  const defined = [compilation, ...compilation.references]
    .flatMap(({ parsed }) => parsed.files)
    .flatMap(({ variants }) => variants[0]?.unit.attributes ?? [])
    .flatMap((attribute) => namespaceDefinedBy(attribute, uri) ?? []);
  return [...new Set([...(isWpf ? WPF : (BUILT_IN.get(uri) ?? [])), ...defined])];
}

/** Of `[assembly: XmlnsDefinition(uri, namespace)]`. Bases are bound before constants, so both must be literals. */
function namespaceDefinedBy({ name, arguments: written }: AttributeSyntax, uri: string): string | undefined {
  if (!/^XmlnsDefinition(Attribute)?$/.test(name.name)) return undefined;
  const [defined, namespace] = written.map(({ value }) => (value.kind === "literal" ? value.value : undefined));
  return defined === uri && typeof namespace === "string" ? namespace : undefined;
}
