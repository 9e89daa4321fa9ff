import { escapeTagName } from "../text/tag-name";

// JSON encodings give some keys a meaning of their own, such as `_kind`, and those are legal tag names too.
// Such a tag is written in Haxall's escaped form, `__` and hex digits. So is a tag that is itself an escaped
// form of that key, which keeps the mapping one to one.

/** The name that `key` is the escaped form of, if `key` comes from escaping `reserved` once or more. */
function unescape(key: string, reserved: string): string | undefined {
  if (!key.startsWith("__")) return undefined;
  let name = reserved;
  while (escapeTagName(name).length < key.length) name = escapeTagName(name);
  return escapeTagName(name) === key ? name : undefined;
}

/** The JSON key for a tag, in an object where `reserved` is taken. */
export function toJsonKey(name: string, reserved: string): string {
  return name === reserved || unescape(name, reserved) !== undefined ? escapeTagName(name) : name;
}

/** The inverse of `toJsonKey`. */
export function fromJsonKey(key: string, reserved: string): string {
  return unescape(key, reserved) ?? key;
}
