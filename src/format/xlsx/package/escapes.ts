const ENTITIES: Readonly<Record<string, string>> = { amp: "&", lt: "<", gt: ">", quot: '"', apos: "'" };
const NAMES = new Map(Object.entries(ENTITIES).map(([name, char]) => [char, `&${name};`]));

/** XML's own five entities and its numbered characters. No other is ever expanded. */
export function xmlText(raw: string): string {
  const text = raw.includes("\r") ? raw.replace(/\r\n?/g, "\n") : raw;
  if (!text.includes("&")) return text;
  return text.replace(
    /&(?:(amp|lt|gt|quot|apos)|#(\d+|x[\da-f]+));/gi,
    (all, name?: string, code?: string) => {
      if (name !== undefined) return ENTITIES[name] ?? all;
      const point = Number(`0${code!}`);
      return point <= 0x10ffff ? String.fromCodePoint(point) : all;
    },
  );
}

/** A workbook spells the characters that XML cannot hold as `_x000D_`. */
export function cellText(text: string): string {
  if (!text.includes("_x")) return text;
  return text.replace(/_x([\da-fA-F]{4})_/g, (_, code: string) => String.fromCharCode(parseInt(code, 16)));
}

export const escapedXml = (text: string): string => text.replace(/[&<>"]/g, (char) => NAMES.get(char)!);

/** The XML of a cell's text. */
export function escapedCell(text: string): string {
  return escapedXml(text).replace(
    /_(?=x[\da-fA-F]{4})|[\0-\x08\x0b-\x1f\ufffe\uffff\p{Surrogate}]/gu,
    (char) => `_x${char.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0")}_`,
  );
}
