/** A challenge or credentials: `SCRAM hash=SHA-256, handshakeToken=aabbcc`. */
export interface AuthMessage {
  /** In lower case. Empty if the parameters stand alone, as in `Authentication-Info`. */
  readonly scheme: string;
  /** By their names in lower case. */
  readonly params: ReadonlyMap<string, string>;
}

/** A parameter, or else a word by itself, which starts a message. */
const PART = /([^\s,;="]+)(?:\s*=\s*(?:"([^"]*)"|([^\s,;]*)))?/g;

/** The messages of an `Authorization`, a `WWW-Authenticate` or an `Authentication-Info`. */
export function authMessagesIn(header: string | null): AuthMessage[] {
  const messages: { scheme: string; params: Map<string, string> }[] = [];
  for (const [, name, quoted, value = quoted] of (header ?? "").matchAll(PART)) {
    if (value === undefined) messages.push({ scheme: name!.toLowerCase(), params: new Map() });
    else
      (messages.at(-1) ?? (messages[0] = { scheme: "", params: new Map() })).params.set(
        name!.toLowerCase(),
        value,
      );
  }
  return messages;
}

/** A header with those of some parameters that have a value. */
export function authHeader(scheme: string, params: Readonly<Record<string, string | undefined>>): string {
  const pairs = Object.entries(params).flatMap(([name, value]) =>
    value === undefined ? [] : `${name}=${value}`,
  );
  return `${scheme} ${pairs.join(", ")}`.trim();
}
