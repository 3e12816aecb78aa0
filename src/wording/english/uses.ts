// Where a symbol is used, samples, and the pages of source.

export const USES = {
  "uses.title": "Real uses",
  "uses.from": "Used in {subject}",
  "uses.more": { one: "{count} more use", other: "{count} more uses" },
  "source.title": "Source files",
  "source.onHost": "View in the repository",
  "source.users": "Where these are used",
  "source.usersLink": "Where used",
  "source.count": { one: "{count} use", other: "{count} uses" },
  "source.documentation": "Documentation",
} as const;
