// The ways through a site: menus, and the pages that list packages, namespaces and types.

export const NAVIGATION = {} as const;
