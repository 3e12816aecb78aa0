// What the browser's script says. These are the only messages that it loads.

export const SCRIPT = {
  "copy.label": "Copy code",
  "copy.title": "Copy",
  "copy.done": "Copied",
  "list.kind": "Kind",
  "list.allKinds": "All kinds",
  "list.package": "Package",
  "list.allPackages": "All packages",
  "list.found": "{count} found",
  "sidebar.namespaces": "Namespaces",
  "sidebar.grouping": "Grouping",
  "sidebar.byNamespace": "By namespace",
  "sidebar.byPackage": "By package",
  "sidebar.moreTypes": { one: "{count} more type", other: "{count} more types" },
  "sidebar.types": { one: "{count} type", other: "{count} types" },
} as const;
