// Every word that csdoc itself puts on a page. data/messages/ has the translations.
// A site's config names these keys, so a key and its placeholders stay as they were released.
import { ANATOMY } from "./english/anatomy.ts";
import { CHANGES } from "./english/changes.ts";
import { FRAME } from "./english/frame.ts";
import { NAVIGATION } from "./english/navigation.ts";
import { PROSE } from "./english/prose.ts";
import { REFERENCE } from "./english/reference.ts";
import { SCRIPT } from "./english/script.ts";
import { USES } from "./english/uses.ts";
import type { Message, ValuesFor } from "./message.ts";

export const ENGLISH = { ...FRAME, ...NAVIGATION, ...REFERENCE, ...ANATOMY, ...USES, ...PROSE, ...CHANGES, ...SCRIPT };

export type MessageKey = keyof typeof ENGLISH;

/** The keys of the messages that have no placeholders. */
export type PlainKey = { [Key in MessageKey]: ValuesFor<(typeof ENGLISH)[Key]> extends [] ? Key : never }[MessageKey];

/** Some of the messages, in one language. */
export type Messages = Partial<Record<string, Message>>;

export const MESSAGE_KEYS = Object.keys(ENGLISH) as MessageKey[];

export function isMessageKey(key: unknown): key is MessageKey {
  return typeof key === "string" && Object.hasOwn(ENGLISH, key);
}
