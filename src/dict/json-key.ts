// JSON encodings give some keys a meaning of their own, such as `_kind`, and those are legal tag names too.
// Such a tag is written in Haxall's escaped form, `__` and hex digits. So is a tag that is itself an escaped
// form of that key, which keeps the mapping one to one.

const escape = (name: string): string => "__" + name.replace(/./g, (char) => char.charCodeAt(0).toString(16));

/** The name that `key` is the escaped form of, if `key` comes from escaping `reserved` once or more. */
function unescape(key: string, reserved: string): string | undefined {
  if (!key.startsWith("__")) return undefined;
  let name = reserved;
  while (escape(name).length < key.length) name = escape(name);
  return escape(name) === key ? name : undefined;
}

/** The JSON key for a tag, in an object where `reserved` is taken. */
export function toJsonKey(name: string, reserved: string): string {
  return name === reserved || unescape(name, reserved) !== undefined ? escape(name) : name;
}

/** The inverse of `toJsonKey`. */
export function fromJsonKey(key: string, reserved: string): string {
  return unescape(key, reserved) ?? key;
}
