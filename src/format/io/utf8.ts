const strict = new TextDecoder("utf-8", { fatal: true, ignoreBOM: true });

/** The text of some bytes, if they are all UTF-8. */
export function decodeUtf8(bytes: Uint8Array): string | undefined {
  try {
    return strict.decode(bytes);
  } catch {
    return undefined;
  }
}

const lengthAfterLead = (lead: number): number => (lead >= 0xf0 ? 4 : lead >= 0xe0 ? 3 : 2);

/** How many bytes are left when a character that is cut off at the end is held back. */
export function wholeLength(bytes: Uint8Array): number {
  for (let back = 1; back <= 3 && back <= bytes.length; back++) {
    const byte = bytes[bytes.length - back]!;
    if (byte < 0x80) break;
    if (byte >= 0xc0) return lengthAfterLead(byte) > back ? bytes.length - back : bytes.length;
  }
  return bytes.length;
}

/** The leads of Latin letters and common signs. As Windows-1252 they would be `Ã©` or `â‚¬`, which nobody writes. */
const TELLING_LEADS = [0xc2, 0xc3, 0xe2];

/** The index of the first byte from `start` on that is not part of a UTF-8 character, or of a telling one. */
export function endOfUtf8(bytes: Uint8Array, start: number, onlyTelling: boolean): number {
  let at = start;
  while (at < bytes.length) {
    const lead = bytes[at]!;
    if (lead >= 0x80 && (!isCharacter(bytes, at) || (onlyTelling && !TELLING_LEADS.includes(lead)))) break;
    at += lead < 0x80 ? 1 : lengthAfterLead(lead);
  }
  return at;
}

function isCharacter(bytes: Uint8Array, at: number): boolean {
  const lead = bytes[at]!;
  if (lead < 0xc2 || lead > 0xf4) return false;
  for (let i = 1; i < lengthAfterLead(lead); i++) if (((bytes[at + i] ?? 0) & 0xc0) !== 0x80) return false;
  // These bounds rule out overlong forms, surrogates and what lies beyond Unicode.
  const second = bytes[at + 1]!;
  const least = lead === 0xe0 ? 0xa0 : lead === 0xf0 ? 0x90 : 0x80;
  return second >= least && second <= (lead === 0xed ? 0x9f : lead === 0xf4 ? 0x8f : 0xbf);
}

/** Whether some bytes hold far more characters of UTF-8 beyond ASCII than bytes that are no part of one. */
export function isMostlyUtf8(bytes: Uint8Array): boolean {
  let balance = 0;
  for (const char of new TextDecoder().decode(bytes))
    if (char > "\x7f") balance += char === "\ufffd" ? -3 : 1;
  return balance > 0;
}
