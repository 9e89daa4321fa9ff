import { foldAccents } from "../text/tag-name";
import type { DateOrder } from "../sheet/settings";

/**
 * What a header says that its column holds. An `id` is never a quantity. A `label` mostly is none, but `Room` may
 * also head a room's temperatures.
 */
export type Subject = "time" | "id" | "label" | "quantity";

/** Tried in turn on a header's last word. Those without `^` also end compounds, as in `Gruppenadresse`. */
const SUBJECTS: readonly (readonly [Subject, RegExp])[] = [
  [
    "time",
    /(?:date|datum|time|timestamp|zeit|stempel|zeitpunkt|yyyymmdd\w*|日期|日付|年月日|时间|時間|日時|時刻|일시|날짜|дата|время)$/,
  ],
  [
    "time",
    /^(?:ts|day|stichtag|dag|dato|data|fecha|jour|horodate|pvm|paiva|aika|klo|tid|tijd|hora|ora|heure|month|period)$/,
  ],
  ["time", /^(?:start|end|from|to|since|until|due|on|at|von|bis|expires|expiry|read|[a-z]{3,}[^e]ed)$/],
  [
    "id",
    /(?:add?ress?e?|identifier|barcode)$|^(?:id|uid|addr|adr|ga|code|serial|sn|ean|mpan|mprn|nmi|cups|pod|iban|imei|sku|ref|knx|obis)$/,
  ],
  ["label", /nummer$|^(?:no|nr|num|number|numero|tag|mark|version|ver|firmware|key|label)$/],
  [
    "quantity",
    /^(?:val|value|wert|reading|count|total|sum|mean|avg|average|min|max|amount|cost|price|area|level|rate|load|usage|energy|power|temp|temperature|flow|pressure|humidity|voltage|current|speed|volume|weight|factor|counter|limit|gain)$/,
  ],
];

/** These head labels when they stand alone. `Boiler Room` is one room, and heads what was measured there. */
const LABELLED_THING =
  /^(?:room|raum|space|office|zone|floor|storey|suite|apartment|section|chapter|item|position|pos|account|location|circuit|panel|door)(?: name)?$/;

/** Words that end like a time, and are none. */
const NO_TIME =
  /^(?:run|up|down|life|over)time$|^(?:update|candidate|used|rated|measured|consumed|delivered|received|generated)$/;

/** The words of a header in lower case: `MeterID (main)` → `meter`, `id`. What is in brackets does not count. */
function wordsOf(header: string): string[] {
  const words = foldAccents(header.slice(-200).replace(/\([^()]*\)|\[[^[\]]*\]/g, " "))
    .replace(/(?<=[a-z])(?=[A-Z])/g, " ")
    .replace(/#\s*$/, " number")
    .toLowerCase();
  return words.normalize().match(/[\p{L}\p{M}]+|\d+/gu) ?? [];
}

/** What a header is about: its last word, or the one before `of`, as in `Date of reading`. */
export function subjectOf(header: string): Subject | undefined {
  const words = wordsOf(header);
  const phrase = words.join(" ");
  if (LABELLED_THING.test(phrase)) return "label";
  // `NO` is a gas.
  if (header === "NO" || / per | to date$/.test(phrase)) return "quantity";
  if (/^(?:date|datum) /.test(phrase)) return "time";
  const of = words.findIndex((word, at) => at > 0 && /^(?:of|de|du|der|des)$/.test(word));
  const word = words[(of > 0 ? of : words.length) - 1] ?? "";
  if (NO_TIME.test(word)) return undefined;
  if (of > 0 && /^(?:no|number)$/.test(word)) return "quantity";
  return SUBJECTS.find(([, pattern]) => pattern.test(word))?.[0];
}

/** The order that a header spells out: `Date (DD/MM/YY)`. */
export function spelledOrder(text: string): DateOrder | undefined {
  const [, first = ""] =
    /(?<![a-z])(dd?[-/.]mm?|mm?[-/.]dd?|(?:yy)+[-/.]mm?)[-/.](?:yy|jj|aa|dd?(?![a-z]))/i.exec(text) ?? [];
  return ({ d: "dmy", m: "mdy", y: "ymd" } as const)[first.charAt(0).toLowerCase()];
}
