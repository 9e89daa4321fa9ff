import { Parser } from "saxen";
import { quote } from "../../../error/show";
import { xmlText } from "./escapes";
import { damaged, refusal, tooMany } from "./faults";
import type { ZipFile } from "./zip";

/** Gives an attribute of the element at hand by its name without a prefix. */
export type Attribute = (name: string) => string | undefined;

/** Is told of a document's elements by their names without a prefix. */
export interface XmlHandler {
  open(name: string, attribute: Attribute): void;
  close?(name: string): void;
  text?(text: string): void;
}

/** Takes the bytes of a part in pieces, which may be cut anywhere. */
export interface ByteSink {
  push(bytes: Uint8Array): void;
  end(): void;
}

/** Far more than any cell holds. The parser would go over a longer stretch again with each piece. */
export const LONGEST_STRETCH = 4 << 20;

/** How many XML elements a part may have that its cells do not account for. Excel stops at 65,490 styles. */
export const SPARE_ELEMENTS = 1_000_000;

export const tooManyElements = (path: string): Error =>
  tooMany(`a million XML elements in ${quote(path)} beyond what its cells need`);

export const isTrue = (value: string | undefined): boolean => value === "1" || value === "true";

const localName = (name: string): string => name.slice(name.indexOf(":") + 1);

/** Parses the XML of a part. A DOCTYPE, which alone could define entities, is an error. */
export function xmlParser(path: string, handler: XmlHandler, mostElements = Infinity): ByteSink {
  const decode = decoderOf(path);
  let [stretch, elements] = [0, 0];
  let getAll: () => Record<string, string>;
  const attribute: Attribute = (name) => {
    const all = getAll();
    const value = all[name] ?? all[Object.keys(all).find((key) => key.endsWith(`:${name}`)) ?? name];
    return value === undefined ? undefined : xmlText(value);
  };
  const parser = new Parser()
    .on("openTag", (name, attributes) => {
      if (++elements > mostElements) throw tooManyElements(path);
      stretch = 0;
      getAll = attributes;
      handler.open(localName(name), attribute);
    })
    .on("closeTag", (name) => handler.close?.(localName(name)))
    .on("text", (text) => handler.text?.(xmlText(text)))
    .on("cdata", (text) => handler.text?.(text))
    .on("attention", () => {
      const reason = `The part ${quote(path)} has a DOCTYPE, which no workbook needs and whose entities are never expanded. Open the workbook and save it again`;
      throw refusal("damaged", reason);
    })
    .on("error", ({ message }) => {
      throw damaged(`${quote(path)} is no well-formed XML (${message})`);
    });
  return {
    push(bytes) {
      if (bytes.length === 0) return;
      if (stretch > LONGEST_STRETCH)
        throw refusal("limit", `The part ${quote(path)} has more than the limit of 4 MiB between two tags`);
      stretch += bytes.length;
      parser.write(decode(bytes));
    },
    end: () => parser.end(),
  };
}

/** A part is in UTF-8 or UTF-16. */
function decoderOf(path: string): (piece: Uint8Array) => string {
  let decoder: InstanceType<typeof TextDecoder> | undefined;
  return (piece) => {
    const [first, second] = piece;
    const label =
      first === 0xfe || first === 0 ? "utf-16be" : first === 0xff || second === 0 ? "utf-16le" : "utf-8";
    try {
      return (decoder ??= new TextDecoder(label, { fatal: true })).decode(piece, { stream: true });
    } catch {
      throw damaged(`${quote(path)} is not in ${label}`);
    }
  };
}

export const readXml = (
  zip: ZipFile,
  path: string,
  handler: XmlHandler,
  mostElements = SPARE_ELEMENTS,
): void => zip.read(path, xmlParser(path, handler, mostElements));
