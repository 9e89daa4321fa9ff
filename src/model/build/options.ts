import type { RecsInput } from "../../coerce/to-rec-list";
import type { ReadOptions } from "../../error/warning";
import type { Grid } from "../../grid/grid";
import type { ListColumns } from "../tagging/columns";
import type { MatchOption } from "./row-namer";

/**
 * How a point list becomes a model. What is left out is inferred. A template is filled from a row's tags and what
 * `match` captures.
 */
export interface ModelOptions extends Omit<ReadOptions, "encoding"> {
  /** The template for the site's name. One without braces is a constant. */
  readonly site?: string;
  /** The template for the equip's name. */
  readonly equip?: string;
  /** The template for the point's name. */
  readonly point?: string;
  /** The template for the unit: a spelling that CSV may have, or a BACnet code. */
  readonly unit?: string;
  /** The template for the BACnet object type, which sets `kind` and `sensor`, `cmd` or `sp`. */
  readonly objectType?: string;
  /** The time zone, or a template for it. */
  readonly tz?: string;
  /** Patterns that take columns apart: `{ name: "{b}.{e}.{p}" }`. */
  readonly match?: MatchOption;
  /**
   * Records with a `filter` or a `match` pattern for `navName`, whose other tags are added to what they fit. A dict
   * under `fill` has a template for each of its tags.
   */
  readonly rules?: RecsInput;
  /** Whether points and equips get their standard markers. Default: unless `site`, `equip` and `point` are all given. */
  readonly tag?: boolean;
  /** Keeps trend logs, programs, schedules and other objects that are no points, as points. */
  readonly allObjects?: boolean;
  /** Records with a `name` from the list and its right `tags`, parted by spaces. Each settles all names of its kind. */
  readonly labels?: RecsInput;
  /** Is given a row for each kind of name, the most useful to correct first. Corrected, they serve as `labels`. */
  readonly onReview?: (review: Grid) => void;
  /** Adds `cur`, `bacnetCur` and `bacnetDeviceId`, and `his` and `bacnetHis` where the list shows a trend log. */
  readonly addresses?: boolean;
  /** Adds floors and rooms with `spaceRef`, and `airRef` where a site has one air handler. */
  readonly spaces?: boolean;
  /** Adds the `spec` of Haystack 5, and the markers that it asks for. */
  readonly specs?: boolean;
  /** The last model of this building. Its ids and whatever was changed in it by hand are kept. */
  readonly update?: RecsInput;
  /** The columns by which an update knows a row again. Default: its device and object id, or else its name. */
  readonly key?: string | readonly string[];
  /** An update drops what is gone from the list, and does not only mark it `removed`. */
  readonly prune?: boolean;
  /** Is given a row for each record that an update has added, renamed, changed or removed. */
  readonly onChanges?: (changes: Grid) => void;
  /** @internal Is told which columns were chosen. */
  readonly onColumns?: (columns: ListColumns) => void;
  /** @internal The site's name if the list gives none. */
  readonly defaultSite?: string;
}
