import { ownCopy } from "../../../cache/own-copy";
import { refuseOtherContainers } from "./container";
import { cellText } from "./escapes";
import { damaged, refusal, tooMany } from "./faults";
import { isTrue, readXml, SPARE_ELEMENTS, type XmlHandler } from "./xml";
import { ZipFile } from "./zip";

export interface SheetPart {
  readonly name: string;
  readonly isHidden: boolean;
  /** A chart that has a tab of its own has none. */
  readonly path: string | undefined;
}

/** The ids from this one on stand for formats that a workbook spells out. */
export const FIRST_OWN_FORMAT = 164;

export interface Style {
  /** The code of its number format, or the id of one that is built in. */
  readonly format: string | number;
  /** Whether its text was typed after an apostrophe. */
  readonly isQuoted: boolean;
}

/** What the sheets of a workbook share. */
export interface Workbook {
  readonly zip: ZipFile;
  readonly sheets: readonly SheetPart[];
  readonly strings: readonly string[];
  readonly styles: readonly Style[];
  readonly is1904: boolean;
}

interface Relation {
  readonly id: string | undefined;
  /** The last word of its type. The rest differs between strict and transitional workbooks. */
  readonly type: string;
  readonly path: string;
}

const MOST_SHEETS = 10_000;
/** Some programs keep the texts of cells that were deleted. */
const SPARE_STRINGS = 250_000;
const SHORTEST_TEXT_CELL = '<c t="s"><v>0</v></c>'.length;

export function openWorkbook(bytes: Uint8Array): Workbook {
  refuseOtherContainers(bytes);
  const zip = new ZipFile(bytes);
  const main = mainPartOf(zip);
  const relations = relationsOf(zip, main);
  const pathOf = (type: string): string | undefined =>
    [relations.find((each) => each.type === type)?.path, `xl/${type}.xml`].find(
      (path) => path && zip.has(path),
    );
  const byId = new Map(relations.map((each) => [each.id, each]));
  const sheets: SheetPart[] = [];
  let is1904 = false;
  readXml(zip, main, {
    open(name, attribute) {
      if (name === "workbookPr") is1904 ||= isTrue(attribute("date1904"));
      if (name !== "sheet") return;
      if (sheets.length === MOST_SHEETS) throw tooMany("10,000 sheets");
      const relation = byId.get(attribute("id"));
      const title = cellText(attribute("name") ?? "");
      if (!relation) throw damaged("a sheet has no part");
      const isHidden = (attribute("state") ?? "visible") !== "visible";
      sheets.push({ name: title, isHidden, path: relation.type === "worksheet" ? relation.path : undefined });
    },
  });
  if (sheets.length === 0) throw otherKind("a zip file of another kind");
  const paths = new Set(sheets.flatMap(({ path }) => path ?? []));
  const sheetBytes = [...paths].reduce((sum, path) => sum + zip.sizeOf(path), 0);
  return {
    zip,
    sheets,
    strings: stringsOf(zip, pathOf("sharedStrings"), sheetBytes),
    styles: stylesOf(zip, pathOf("styles")),
    is1904,
  };
}

const otherKind = (what: string): Error =>
  refusal(
    "no-workbook",
    `This file is ${what}, and no .xlsx workbook. ${what.includes("zip") ? "Unpack it first" : "Open it and save it as .xlsx"}`,
  );

function mainPartOf(zip: ZipFile): string {
  const path = relationsOf(zip, "").find(({ type }) => type === "officeDocument")?.path ?? "xl/workbook.xml";
  if (path.endsWith(".bin")) throw otherKind("a binary workbook (.xlsb)");
  if (zip.has(path)) return path;
  if (zip.has("[Content_Types].xml")) throw damaged("it lacks its list of sheets");
  throw otherKind(zip.has("content.xml") ? "an OpenDocument file (.ods)" : "a zip file of another kind");
}

function relationsOf(zip: ZipFile, part: string): Relation[] {
  const folder = part.slice(0, part.lastIndexOf("/") + 1);
  const list = `${folder}_rels/${part.slice(folder.length)}.rels`;
  const relations: Relation[] = [];
  if (!zip.has(list)) return relations;
  readXml(zip, list, {
    open(name, attribute) {
      if (name !== "Relationship") return;
      const target = (attribute("Target") ?? "").replaceAll("\\", "/");
      const steps: string[] = [];
      for (const step of (target.startsWith("/") ? target : folder + target).split("/")) {
        if (step === "..") steps.pop();
        else if (step !== "" && step !== ".") steps.push(step);
      }
      relations.push({
        id: attribute("Id"),
        type: attribute("Type")?.split("/").at(-1) ?? "",
        path: steps.join("/"),
      });
    },
  });
  return relations;
}

/** Gathers the runs of a rich text, without the phonetic guides that Japanese Excel adds. */
export class RichText implements XmlHandler {
  #text = "";
  #isInText = false;
  #isInGuide = false;

  open(name: string): void {
    if (name === "rPh") this.#isInGuide = true;
    this.#isInText = name === "t" && !this.#isInGuide;
  }

  close(name: string): void {
    if (name === "rPh") this.#isInGuide = false;
    this.#isInText = false;
  }

  text(text: string): void {
    if (this.#isInText) this.#text += text;
  }

  take(): string {
    const text = ownCopy(cellText(this.#text));
    this.#text = "";
    return text;
  }
}

/** The size of the sheets bounds how many texts their cells can use. */
function stringsOf(zip: ZipFile, path: string | undefined, sheetBytes: number): string[] {
  const strings: string[] = [];
  const rich = new RichText();
  const most = SPARE_STRINGS + sheetBytes / SHORTEST_TEXT_CELL;
  const handler: XmlHandler = {
    open: (name) => rich.open(name),
    close(name) {
      if (name !== "si") rich.close(name);
      else if (strings.push(rich.take()) > most)
        throw tooMany("250,000 texts beyond what its cells could use");
    },
    text: (text) => rich.text(text),
  };
  if (path !== undefined) readXml(zip, path, handler, SPARE_ELEMENTS + sheetBytes);
  return strings;
}

function stylesOf(zip: ZipFile, path: string | undefined): Style[] {
  const codes = new Map<number, string>();
  const styles: { id: number; isQuoted: boolean }[] = [];
  // Named styles and conditional formats have elements of the same names.
  let list = "";
  if (path !== undefined)
    readXml(zip, path, {
      open(name, attribute) {
        if (name === "numFmts" || name === "cellXfs") list = name;
        if (list === "" || (name !== "numFmt" && name !== "xf")) return;
        const id = Number(attribute("numFmtId") ?? 0);
        if (name === "numFmt") codes.set(id, cellText(attribute("formatCode") ?? ""));
        if (name === "xf") styles.push({ id, isQuoted: isTrue(attribute("quotePrefix")) });
      },
      close(name) {
        if (name === list) list = "";
      },
    });
  return styles.map(({ id, isQuoted }) => ({ format: codes.get(id) ?? id, isQuoted }));
}
