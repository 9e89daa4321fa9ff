import { toGrid } from "../../coerce/to-grid";
import { type RecsInput, toRecList } from "../../coerce/to-rec-list";
import type { Dict } from "../../dict/dict";
import { fromCore } from "../../dict/make-dict";
import { invalidOption } from "../../error/errors";
import { option, phrase } from "../../error/phrase";
import { quote } from "../../error/show";
import { ignoreWarning, type Warn } from "../../error/warning";
import type { Grid } from "../../grid/grid";
import { isKind } from "../../value/kinds";
import { checkHeader, columnsOf, type ListColumns } from "../tagging/columns";
import { PointKinds } from "../tagging/point-kinds";
import { placeEntries } from "../tagging/structure/place-entries";
import { Vocabulary } from "../tagging/words/vocabulary";
import { type AddressReader, addressReader } from "./addresses";
import { type Entry, entryReader } from "./entries";
import type { ModelOptions } from "./options";
import { type Equip, ModelRecords, type PlacedPoint } from "./records";
import { RowNamer } from "./row-namer";

const LEVELS = ["site", "equip", "point"] as const;

/** A point list, with what its columns hold and where each of its rows belongs. */
export class PointList {
  readonly grid: Grid;
  readonly options: ModelOptions;
  readonly isTagged: boolean;
  readonly columns: ListColumns;
  readonly namer: RowNamer;
  readonly kinds = new PointKinds(new Vocabulary());
  readonly placed: readonly PlacedPoint[];
  readonly records: ModelRecords;
  readonly unmatchedRows: number[] = [];
  readonly #infers: boolean;
  #addresses: AddressReader | undefined;

  constructor(list: RecsInput, options: ModelOptions, warn: Warn) {
    // A grid keeps its headers, by which `match` may name columns.
    const given = fromCore(list) as RecsInput;
    const grid = (this.grid = isKind(given, "grid") ? given : toGrid(toRecList(given)));
    const infers = (this.#infers = LEVELS.some((level) => options[level] === undefined));
    this.options = options;
    this.isTagged = options.tag ?? infers;
    if (!this.isTagged && (options.onReview ?? toRecList(options.labels).length > 0))
      throw invalidOption(
        phrase`${option("labels")} and ${{ ...option("review"), called: "onReview" }} are about tags, so they need ${option("tag", true)}`,
      );
    const { vocabulary } = this.kinds;
    const columns = (this.columns = infers || this.isTagged ? columnsOf(grid, options, vocabulary) : {});
    options.onColumns?.(columns);
    if (infers && columns.name !== undefined) checkHeader(grid.col(columns.name)!, vocabulary, warn);
    this.namer = new RowNamer(grid, options.match);
    this.records = new ModelRecords(warn);
    const entryOf = this.entryReader(warn);
    this.placed = infers ? this.#placeByInference(entryOf) : this.#placeByTemplates(entryOf, warn);
  }

  /** Reads rows that have this list's columns. */
  entryReader(warn: Warn = ignoreWarning): (row: Dict, number: number) => Entry {
    return entryReader(this.namer, this.options, this.columns, warn, this.#infers);
  }

  /** Reads the addresses of such rows. */
  get addresses(): AddressReader {
    if (this.#addresses) return this.#addresses;
    const { grid, options, namer } = this;
    const isNamed = options.objectType !== undefined;
    const { objectType } =
      this.#infers || this.isTagged || isNamed
        ? this.columns
        : columnsOf(grid, options, this.kinds.vocabulary);
    const template = options.objectType ?? (objectType === undefined ? "" : `{${objectType}}`);
    return (this.#addresses = addressReader(grid, namer.filler("objectType", template)));
  }

  /** The columns that the names of sites, equips and points are made of. */
  get namingColumns(): string[] {
    const { site, equip, name, path, device } = this.#infers ? this.columns : ({} as ListColumns);
    const inTemplates = this.namer.columnsIn(LEVELS.map((level) => this.options[level]));
    return [...new Set([site, equip, name, path, device, ...inTemplates])].filter((col) => col !== undefined);
  }

  /** Whether a site has this name only for want of one in the list. */
  hasUnnamedSite(name: string): boolean {
    const isInRow = ({ entry }: PlacedPoint): boolean =>
      [entry.site, entry.name, entry.path, entry.equip].some((text) => text?.startsWith(name)) ||
      entry.location?.includes(`/${name}`) === true;
    const points =
      name === (this.options.defaultSite ?? "Site")
        ? this.placed.filter(({ equip }) => equip.site === name)
        : [];
    return points.length > 0 && !points.some(isInRow);
  }

  #placeByInference(entryOf: (row: Dict, number: number) => Entry): PlacedPoint[] {
    const entries = this.grid.rows.map((row, at) => entryOf(row, at + 1));
    // A list of nothing but trend logs stands for their points.
    const hasPoints = entries.some(({ otherType }) => otherType === undefined);
    const placed = placeEntries(
      hasPoints ? entries : entries.map((entry) => ({ ...entry, otherType: undefined })),
      this.options,
      this.kinds,
    );
    for (const each of placed) {
      each.isLeftOut = !this.options.allObjects && each.entry.otherType !== undefined;
      this.records.add(each);
    }
    return placed;
  }

  /** Places each row that has its three names, and reports any other. */
  #placeByTemplates(entryOf: (row: Dict, number: number) => Entry, warn: Warn): PlacedPoint[] {
    const equips = new Map<string, Equip>();
    return this.grid.rows.flatMap((row, at) => {
      const entry = entryOf(row, at + 1);
      const { site, equip: name, point, misfit, number } = entry;
      if (misfit === undefined && site && name && point) {
        const key = `${site.length} ${site}${name}`;
        if (!equips.has(key)) equips.set(key, { site, name });
        const placed = { entry, equip: equips.get(key)!, point };
        this.records.add(placed);
        return placed;
      }
      this.unmatchedRows.push(number);
      const cause = misfit?.col ?? LEVELS.find((level) => !entry[level])!;
      const why = misfit
        ? `its ${cause} ${quote(misfit.text)} fits no pattern`
        : `it gives no name for the ${cause}`;
      warn({
        code: "unmatched",
        message: `Row ${number} is not in the model: ${why}`,
        line: number,
        cause: misfit ? `match ${cause}` : cause,
        example: misfit?.text,
      });
      return [];
    });
  }
}
