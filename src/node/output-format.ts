import { invalidOption } from "../error/errors";
import { type Phrase, phrase } from "../error/phrase";
import { printable } from "../error/show";
import { extensionOf, FORMATS } from "../format/formats";

/** The extensions of well-known formats that are not written. `.txt`, `.dat` and `.out` promise no format. */
const FOREIGN_EXTENSIONS = {
  spreadsheets: "xls xlsm xlsb xlt xltx xltm ods fods ots numbers",
  documents: "pdf doc docx odt rtf ppt pptx odp md tex",
  data: "xml yaml yml toml jsonl ndjson geojson feather arrow avro orc h5 hdf5 nc mat pkl rds sav dta",
  ontologies: "ttl rdf owl jsonld xeto",
  databases: "sqlite sqlite3 db duckdb mdb accdb dbf sql",
  archives: "zip gz tgz bz2 xz zst 7z rar tar",
  pictures: "png jpg jpeg gif svg webp bmp tif tiff",
};

export const isForeign = (path: string): boolean =>
  Object.values(FOREIGN_EXTENSIONS).some((each) => each.split(" ").includes(extensionOf(path).slice(1)));

/**
 * Refuses a name that promises a format which is not written, as its file would hold Zinc. `formatOption` is the
 * option that would overrule the name, if there is one, and `only` the extension of an output that has one format.
 */
export function refuseForeignExtension(path: string, formatOption?: Phrase, only?: string): void {
  if (!isForeign(path)) return;
  const extension = extensionOf(path);
  const ours = FORMATS.flatMap(({ extensions }) => Object.keys(extensions).slice(0, 1)).join(", ");
  const otherwise = formatOption ? phrase`, or name the format with ${formatOption}` : "";
  throw invalidOption(
    phrase`Cannot write ${printable(path)}: hayrick does not write ${extension} files. Use ${only ?? `one of ${ours}`}${otherwise}`,
  );
}
