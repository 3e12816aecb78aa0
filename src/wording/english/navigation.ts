// The ways through a site: menus, and the pages that list packages, namespaces and types.

export const NAVIGATION = {
  "menu.repository": "Repository",
  "guide.edit": "Edit this page",
  "guide.neighbours": "Nearby guides",
  "guide.previous": "Previous",
  "guide.next": "Next",
  "list.filter": "Filter by name",
  "list.typeCount": { one: "{count} type", other: "{count} types" },
  "list.mostUsed": "Most used: {subject}",
  "list.hierarchyHint": "Browse these lists, or see every type in the {subject}.",
  "list.hierarchyLink": "type hierarchy",
  "package.label": "Package",
  "package.kind": "package",
  "package.all": "Packages",
  "package.frameworks": "Frameworks",
  "package.dependencies": "Depends on",
  "package.dependents": "Needed by",
  "package.sharedReadme": "Shared with other packages",
  "package.types": "Types",
  "package.mostUsed": "Most used types",
} as const;
