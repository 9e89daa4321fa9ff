import { escapedXml } from "../package/escapes";
import { FIRST_OWN_FORMAT } from "../package/workbook";
import { MAIN, XML } from "./parts";

/** Excel refuses a workbook with many more formats of its own. */
const MOST_FORMATS = 200;
const BUILT_IN: Readonly<Record<string, number>> = { General: 0, "0": 1, "@": 49 };

const ALIGNMENTS = { wrapped: ' wrapText="1"', centred: ' horizontal="center"' };

export type Look = keyof typeof ALIGNMENTS | "";

export const HEADER_STYLE = 1;

/** The styles of the cells so far. */
export class Styles {
  readonly #formats = new Map<string, number>();
  readonly #indexes = new Map<string, number>();
  readonly #xml = [
    '<xf numFmtId="0" fontId="0" fillId="0" borderId="0" xfId="0"/>',
    '<xf numFmtId="49" fontId="1" fillId="2" borderId="1" xfId="0" applyNumberFormat="1" applyFont="1" applyFill="1" applyBorder="1" applyAlignment="1"><alignment vertical="center" wrapText="1"/></xf>',
  ];

  /** The index of a style, unless there is no room for its format. */
  indexOf(format: string, look: Look = "", isQuoted = false): number | undefined {
    const key = look || isQuoted ? `${format} ${look} ${isQuoted}` : format;
    const known = this.#indexes.get(key);
    if (known !== undefined) return known;
    let id = BUILT_IN[format] ?? this.#formats.get(format);
    if (id === undefined && this.#formats.size === MOST_FORMATS) return undefined;
    if (id === undefined) this.#formats.set(format, (id = FIRST_OWN_FORMAT + this.#formats.size));
    this.#indexes.set(key, this.#xml.length);
    const xf = `<xf numFmtId="${id}" fontId="0" fillId="0" borderId="0" xfId="0"${isQuoted ? ' quotePrefix="1"' : ""} applyNumberFormat="1" applyAlignment="1"><alignment vertical="top"${look && ALIGNMENTS[look]}/></xf>`;
    return this.#xml.push(xf) - 1;
  }

  toXml(): string {
    const list = (name: string, items: readonly string[]): string =>
      items.length > 0 ? `<${name} count="${items.length}">${items.join("")}</${name}>` : "";
    const font = '<sz val="11"/><name val="Calibri"/><family val="2"/>';
    const border = (bottom: string): string => `<border><left/><right/><top/>${bottom}<diagonal/></border>`;
    return [
      `${XML}<styleSheet xmlns="${MAIN}">`,
      list(
        "numFmts",
        Array.from(
          this.#formats,
          ([code, id]) => `<numFmt numFmtId="${id}" formatCode="${escapedXml(code)}"/>`,
        ),
      ),
      list("fonts", [`<font>${font}</font>`, `<font><b/>${font}</font>`]),
      list("fills", [
        '<fill><patternFill patternType="none"/></fill>',
        '<fill><patternFill patternType="gray125"/></fill>',
        '<fill><patternFill patternType="solid"><fgColor rgb="FFE7ECF2"/></patternFill></fill>',
      ]),
      list("borders", [border("<bottom/>"), border('<bottom style="thin"><color rgb="FF8795A6"/></bottom>')]),
      list("cellStyleXfs", ['<xf numFmtId="0" fontId="0" fillId="0" borderId="0"/>']),
      list("cellXfs", this.#xml),
      list("cellStyles", ['<cellStyle name="Normal" xfId="0" builtinId="0"/>']),
      "</styleSheet>",
    ].join("");
  }
}
