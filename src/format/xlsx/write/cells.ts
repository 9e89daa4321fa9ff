import { BoundedCache } from "../../../cache/bounded-cache";
import { serialOfWall } from "../../../clock/spelling/serial";
import { zoneText } from "../../../clock/spelling/zone-text";
import { guardText } from "../../../text/formula-guard";
import { isKind, type Val } from "../../../value/kinds";
import { type Num, numberText } from "../../../value/num";
import { DAY_MS } from "../../../value/time/calendar";
import { wallOfDate } from "../../../value/time/plain-date";
import { secondOfDay } from "../../../value/time/plain-time";
import { instantsAt } from "../../../value/time/zone";
import { offsetText, wallOf, type ZonedDateTime, zoneOf } from "../../../value/time/zoned-date-time";
import { headerUnit } from "../../../value/unit/unit-spellings";
import { cellText } from "../../csv/write";

/** A value as a cell of a sheet. */
export type Cell =
  | { readonly type: "number"; readonly value: string; readonly format: string; readonly width: number }
  | { readonly type: "b" | "e"; readonly value: string; readonly width: number }
  /** `isQuoted` marks a text that a spreadsheet would take for a formula if it were typed in. */
  | { readonly type: "text"; readonly value: string; readonly isQuoted: boolean; readonly width: number };

/** A spreadsheet shows about so many characters of a number. */
const WIDEST_NUMBER = 12;

export function textCell(value: string, isQuoted: boolean): Cell {
  const lines = value.slice(0, 1000).split("\n");
  // The characters of East Asia are twice as wide.
  const width = Math.max(...lines.map((line) => line.replace(/[\u2e80-\ud7af\uff00-\uff60]/g, "..").length));
  return { type: "text", value, isQuoted, width };
}

/** What no cell can hold as a number is the text that CSV has for it. */
export function asText(val: Val): Cell {
  const text = cellText(val, { escapeFormulas: false });
  return textCell(text, (typeof val === "string" || isKind(val, "uri")) && guardText(text) !== text);
}

export function cellOfVal(val: Val): Cell {
  if (typeof val === "boolean") return { type: "b", value: val ? "1" : "0", width: 6 };
  if (isKind(val, "na")) return { type: "e", value: "#N/A", width: 5 };
  return (isKind(val, "number") ? numberCell(val) : timeCell(val)) ?? asText(val);
}

function numberCell({ value, unit }: Num): Cell | undefined {
  if (!Number.isFinite(value)) return undefined;
  if (unit !== undefined && !unit.startsWith("_") && headerUnit(unit) !== unit) return undefined;
  const digits = numberText(value);
  // `General` would show an id as 1.23457E+12.
  const isLong = Number.isInteger(value) && Math.abs(value) >= 1e11 && Math.abs(value) < 1e15;
  const shown = isLong ? "0" : "General";
  const format = unit === undefined ? shown : `${shown}"${/^[%°]/.test(unit) ? "" : " "}${unit}"`;
  const width =
    (isLong ? digits.length : Math.min(digits.length, WIDEST_NUMBER)) + (unit ? unit.length + 1 : 0);
  return { type: "number", value: Math.abs(value) < 1e15 ? digits : value.toExponential(), format, width };
}

const clockFormat = (fraction: number): string => (fraction === 0 ? "hh:mm:ss" : "hh:mm:ss.000");

function timeCell(val: Val): Cell | undefined {
  const cell = (serial: number | undefined, format: string): Cell | undefined =>
    serial === undefined
      ? undefined
      : { type: "number", value: String(serial), format, width: format.replace(/[\\"]/g, "").length };
  if (isKind(val, "date")) return cell(serialOfWall(wallOfDate(val)), "yyyy\\-mm\\-dd");
  if (isKind(val, "time") && val.nanosecond % 1e6 === 0)
    return cell((secondOfDay(val) * 1000 + val.nanosecond / 1e6) / DAY_MS, clockFormat(val.nanosecond));
  if (!isKind(val, "dateTime") || val.extraNanos !== 0) return undefined;
  return cell(
    serialOfWall(wallOf(val)),
    `yyyy\\-mm\\-dd\\ ${clockFormat(val.epochMillis % 1000)}" ${zoneLabel(val)}"`,
  );
}

const plainNames = new BoundedCache<string, boolean>(256);

/** The zone's name, after the offset where the name alone would not settle the instant. */
function zoneLabel(ts: ZonedDateTime): string {
  const { tz } = ts;
  const isPlain = plainNames.get(tz) ?? plainNames.keep(tz, tz === "UTC" || zoneText(tz)?.zone?.name === tz);
  return isPlain && instantsAt(wallOf(ts), zoneOf(ts)).length === 1
    ? tz
    : `${offsetText(ts.offsetMinutes)} ${tz}`;
}
