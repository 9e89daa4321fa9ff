/** @module hayrick */

// Each heading is a topic of the API reference, which scripts/api-topics.mjs takes from here.

// # Everyday
export { toGrid } from "./coerce/to-grid";
export { Dict } from "./dict/dict";
export { makeDict } from "./dict/make-dict";
export { dictMerge } from "./dict/merge";
export { readGrid, writeGrid } from "./format/any-format";
export { readCsv } from "./format/csv/read";
export { writeCsv } from "./format/csv/write";
export { readJson } from "./format/json/read";
export { writeJson } from "./format/json/write";
export { readZinc } from "./format/zinc/read";
export { writeZinc } from "./format/zinc/write";
export { Grid } from "./grid/grid";
export { readHistory } from "./his/export/read-history";
export { hisRollup } from "./his/rollup/rollup";
export { buildModel } from "./model/build/build-model";
export { toPoints } from "./point/mapping";
export { recSet } from "./recs/rec-set";
export { shape } from "./shape/shape";
export { equals } from "./value/compare";
export { isKind } from "./value/kinds";
export { num } from "./value/num";
export { ref } from "./value/ref";
export { MARKER } from "./value/singletons";
export { dateTime } from "./value/time/make-time";

// # Reading and writing
export type { DateOrder } from "./clock/spelling/date-text";
export type { CsvReadOptions } from "./format/csv/options";
export type { CsvWriteOptions } from "./format/csv/write";
export { writeHtml } from "./format/display/html";
export { type TableOptions, writeTable } from "./format/display/terminal";
export type { FormatName, GridReadOptions, GridWriteOptions, OutputFormatName } from "./format/formats";
export type { TextInput } from "./format/io/decoder";
export { type Chunks, readGridStream } from "./format/io/read-stream";
export { type Batches, writeGridStream, writeParquet } from "./format/io/write-stream";
export type { JsonVersion } from "./format/json/census";
export { fromJson, type JsonReadOptions } from "./format/json/read";
export { type JsonWriteOptions, toJson } from "./format/json/write";
export { readTrio } from "./format/trio/read";
export { writeTrio } from "./format/trio/write";
export { readXlsx, type XlsxReadOptions } from "./format/xlsx/read/read";
export { writeXlsx } from "./format/xlsx/write/write";
export { parseZinc } from "./format/zinc/read";
export { toZinc } from "./format/zinc/write";
export type { ColumnKind, DecimalMark } from "./sheet/settings";

// # Values
export { toHaystack } from "./coerce/to-haystack";
export { format } from "./dict/format";
export { unitdb } from "./grid/unit-and-zone-grids";
export { compare } from "./value/compare";
export { Coord, coord } from "./value/coord";
export { type Kind, kindOf, type KindTypes, type List, type Val } from "./value/kinds";
export { Num } from "./value/num";
export { coordDist, parseNumber, parseUnit } from "./value/numbers";
export type { CoreValue, InterfaceObject } from "./value/plain-data";
export { Ref, Sym, sym } from "./value/ref";
export { type Marker, NA, type Na, REMOVE, type Remove } from "./value/singletons";
export { Uri, uri } from "./value/uri";
export { uriDecode, uriEncode } from "./value/uri-coding";
export type { Json } from "./value/value";
export { XStr, xstr } from "./value/xstr";

// # Dicts
export {
  dictDiff,
  dictFindAll,
  dictMap,
  dictRemove,
  dictRemoveAll,
  dictRename,
  dictSet,
  makeDicts,
} from "./dict/change";
export { dictToDis, tagToLocale } from "./dict/dict-to-dis";
export type { LocaleLookup } from "./dict/display-name";
export type { DictInput, Tags, ValInput } from "./dict/make-dict";
export {
  dictAll,
  dictAny,
  dictEq,
  dictHashKey,
  dictNames,
  dictsNames,
  dictToMap,
  dictVals,
  isMetric,
} from "./dict/query";
export { type Plain, toPlain } from "./dict/to-plain";

// # Grids
export type { Col } from "./grid/col";
export {
  type ChangedCol,
  type ChangedRow,
  diffGrids,
  type DiffOptions,
  type GridDiff,
  type PlacedRow,
  type TagChange,
} from "./grid/diff";
export { avg, count, type Fold, fold, type FoldInput, max, min, spread, sum } from "./grid/fold";
export {
  type ErrOptions,
  GridBuilder,
  gridFlatten,
  joinAll,
  makeDictGrid,
  makeDictsGrid,
  makeEmptyGrid,
  makeErrGrid,
  makeListGrid,
  makeListsGrid,
  toErrMeta,
} from "./grid/make-grid";
export { gridColKinds, gridColsToDict, gridRowsToDict } from "./grid/summaries";
export type { ColInput } from "./grid/table";
export { type IdMapping, refGen } from "./grid/verbs/ids";
export type { PivotOptions } from "./grid/verbs/pivot";
export type { RowKey, Sorter } from "./grid/verbs/rows";

// # Filters and record sets
export { type RecsInput, toId, toIds, toRec, toRecList } from "./coerce/to-rec-list";
export type { FilterOptions } from "./filter/compile";
export { Filter } from "./filter/filter";
export { filter, type FilterInput, parseFilter } from "./filter/parse";
export { filterToFunc, type RowTest } from "./grid/filter-func";
export type { RecSource } from "./grid/id-index";
export { type Diff, diff, type DiffFlags } from "./recs/diff";
export { type RecChanges, RecSet } from "./recs/rec-set";

// # Typed records
export type { ShapeMaker } from "./shape/shape";
export type { Field, Infer, OptionalField, Shape } from "./shape/types";

// # Dates and times
export { eachDay, eachMonth, occurred, type SpanInput, toDateSpan, toSpan } from "./coerce/to-span";
export { tzdb } from "./grid/unit-and-zone-grids";
export {
  type LocaleOptions,
  parseDate,
  parseDateTime,
  type ParseDateTimeOptions,
  parseTime,
} from "./value/pattern/parse-by-pattern";
export {
  dst,
  hoursInDay,
  type Instant,
  now,
  numDaysInMonth,
  type TimeOptions,
  today,
  toTimeZone,
  weekday,
  yesterday,
} from "./value/time/clock";
export { Duration, duration, type DurationInput } from "./value/time/duration";
export { date, time } from "./value/time/make-time";
export {
  lastMonth,
  lastWeek,
  lastYear,
  pastMonth,
  pastWeek,
  pastYear,
  thisMonth,
  thisWeek,
  thisYear,
} from "./value/time/named-spans";
export { PlainDate } from "./value/time/plain-date";
export { PlainTime } from "./value/time/plain-time";
export { DateSpan, Span } from "./value/time/span";
export type { CalendarAmount, TimeAmount } from "./value/time/time-amount";
export { ZonedDateTime } from "./value/time/zoned-date-time";

// # Histories
export { hisFindPeriods, type HisFindPeriodsOptions } from "./his/analysis/find-periods";
export { hisMap } from "./his/analysis/map";
export { hisSummary } from "./his/analysis/summary";
export { hisToLong } from "./his/analysis/to-long";
export { hisClip } from "./his/clip";
export type { ReadHistoryOptions } from "./his/export/read-history";
export { toHistory, type ToHistoryOptions } from "./his/export/to-history";
export { hisInterpolate, type HisInterpolateOptions } from "./his/interpolate";
export { hisJoin } from "./his/join";
export type { HisModeOptions } from "./his/mode/modes";
export type { HisStampOptions } from "./his/mode/stamps";
export { parseRange } from "./his/range";
export type { HisFoldName } from "./his/rollup/folds";
export type { HisRollupOptions } from "./his/rollup/rules";
export type { HisMode } from "./his/series/history";
export { hisUsage, type HisUsageOptions } from "./his/usage/usage";
export { hisForWrite, type HisForWriteOptions } from "./his/write/for-write";

// # Models and tagging
export type { ModelOptions } from "./model/build/options";
export type { MatchOption } from "./model/build/row-namer";
export { checkModel, type CheckOptions } from "./model/check/check-model";
export { type PointFacts, suggestTags, type TagSuggestion } from "./model/tagging/suggest-tags";
export { tagDef } from "./ontology/defs";
export { fits } from "./ontology/fits";

// # Points
export { pointConvert, type PointConvertOptions } from "./point/convert";
export { enumDef, enumDefs, type EnumSource } from "./point/enums";
export {
  equipToPoints,
  type MappingOptions,
  toDevices,
  toEquips,
  toOccupied,
  toSites,
  toSpaces,
} from "./point/mapping";
export { navChildren, navCommonAncestor, type NavOptions } from "./point/nav";
export { matchPointVal, pointDetails } from "./point/point-tools";
export {
  pointAuto,
  pointEmergencyAuto,
  pointEmergencyOverride,
  pointOverride,
  pointSetDef,
  pointWrite,
  pointWriteArray,
  type PointWriteOptions,
  PriorityArray,
  priorityArray,
  type PriorityLevel,
} from "./point/priority-array";
export { pointThermistorTables } from "./point/thermistor";

// # Tag names and text
export { fill } from "./dict/fill";
export { macro, macroVars } from "./dict/macro";
export { type DiscretePeriod, discretePeriods } from "./text/discrete-periods";
export { compareDis, fromDisplayName, relDis, toDisplayName } from "./text/display-names";
export {
  capitalize,
  compareIgnoreCase,
  decapitalize,
  escapeHtml,
  parseInteger,
  split,
  splitLines,
  strip,
  trimToNull,
} from "./text/strings";
export {
  escapeTagName,
  isEscapedTagName,
  isKindName,
  isTagName,
  toTagName,
  unescapeTagName,
} from "./text/tag-name";
export { match } from "./text/template";

// # Errors and warnings
export type { WarningCode } from "./error/codes";
export { CoerceError, HaystackError, ParseError, UnitError } from "./error/errors";
export type { Remedy } from "./error/phrase";
export type { ReadOptions, Warning } from "./error/warning";
