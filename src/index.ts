export { toGrid } from "./coerce/to-grid";
export { type RecsInput, toRecList } from "./coerce/to-rec-list";

export { Dict } from "./dict/dict";
export { dictToDis, macro } from "./dict/dis";
export { type DictInput, makeDict, type Tags, type ValInput } from "./dict/make-dict";
export { dictMerge } from "./dict/merge";

export { CoerceError, HaystackError, ParseError } from "./error/errors";

export { readGrid, writeGrid } from "./format/any-format";
export type { ColumnKind, CsvReadOptions, DateOrder, DecimalMark } from "./format/csv/options";
export { readCsv } from "./format/csv/read";
export { type CsvWriteOptions, writeCsv } from "./format/csv/write";
export type { TextInput } from "./format/decoder";
export type { FormatName, GridReadOptions, GridWriteOptions } from "./format/formats";
export type { JsonVersion } from "./format/json/census";
export { fromJson, type JsonReadOptions, readJson } from "./format/json/read";
export { type JsonWriteOptions, toJson, writeJson } from "./format/json/write";
export { type Chunks, readGridStream } from "./format/read-stream";
export { readTrio } from "./format/trio/read";
export { writeTrio } from "./format/trio/write";
export type { ReadOptions, Warning } from "./format/warning";
export { type Batches, writeGridStream } from "./format/write-stream";
export { parseZinc, readZinc } from "./format/zinc/read";
export { toZinc, writeZinc } from "./format/zinc/write";

export type { Col } from "./grid/col";
export { Grid } from "./grid/grid";

export { isTagName, toTagName } from "./text/tag-name";

export { compare, equals } from "./value/compare";
export { Coord, coord } from "./value/coord";
export { type Kind, kindOf, type KindTypes, type List, type Val } from "./value/kinds";
export { date, dateTime, time } from "./value/make-time";
export { Num, num } from "./value/num";
export { PlainDate } from "./value/plain-date";
export { PlainTime } from "./value/plain-time";
export { Ref, ref, Sym, sym } from "./value/ref";
export { MARKER, type Marker, NA, type Na, REMOVE, type Remove } from "./value/singletons";
export { Uri, uri } from "./value/uri";
export type { Json } from "./value/value";
export { XStr, xstr } from "./value/xstr";
export { ZonedDateTime } from "./value/zoned-date-time";
