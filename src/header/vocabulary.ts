// What a header's words say of a column of an export. Each pattern is tried on `Field.words`.

const words = (list: string): string => `(?:${list.trim().split(/\s+/).join("|").replaceAll("_", " ?")})`;
const whole = (list: string, before = "", after = ""): RegExp =>
  new RegExp(`^${before}${words(list)}${after}$`, "u");
const ending = (list: string, after = ""): RegExp => new RegExp(`(?:^| )${words(list)}${after}$`, "u");
const holding = (list: string): RegExp => new RegExp(`(?:^| )${words(list)}(?: |$)`, "u");

const NUMBERED = "(?: \\d+)?";
const NAMED = `(?: ?${words("name names id path label ref reference tag key number no nr code description # identifier")})?`;

/** A column of samples whose header names no point. */
export const VALUES = whole(
  `val value values reading readings measurement sample data result state wert messwert valeur valor valore waarde
   varde verdi vaerdi arvo`,
  `(?:${words("present cur current point trend sample sampled log logged measured raw numeric meter data sensor tag actual object")} ?)?`,
  NUMBERED,
);

export const UNITS = new RegExp(
  `${ending("units? uom unit_of_measure(?:ment)? units_of_measure einheit masseinheit unite unidad unita eenheid enhet enhed yksikko", NUMBERED).source}|^eu$`,
  "u",
);

/** Columns that name a point, from the surest down. */
export const NAMES: readonly RegExp[] = [
  whole(
    `point tag name dis nav_name series trend trend_log log signal variable parameter metric channel sensor object item
     data_point datenpunkt messpunkt bezeichnung kanal entity statistic measure measurand quantity register history topic field`,
    "(?:(?:\\w+ )(?=(?:name|point|tag)$))?",
    NAMED,
  ),
  whole(
    `meter device equip equipment asset location site building facility room zone space source controller unit system station
     node circuit school property premises? zahler messstelle gerat anlage raum compteur`,
    "",
    NAMED,
  ),
  ending(
    "id uid uuid guid ref mpan mpr mprn mpxn nmi ean cups pod serial obis account_number account zahlpunkt instance reference",
  ),
];

/** What is said of a sample, and never names its point. */
export const REMARKS = holding(
  `status quality flags? reliability notes? comments? remarks? estimated? validity valid event alarm message reason state
   user operator bemerkung qualitat time_zone timezone tz zeitzone weekday`,
);

/** What describes a time and not a point, unless it tells the rows of one time apart. */
export const CIRCUMSTANCES = holding(
  "mode day by conditions? weather tou period season tariff rate band events? shift holiday",
);

/** A column that gives the zone of each row's time. */
export const ZONE = whole("time_zone tz zeitzone");

/** A status that says that a sample is not to be trusted. */
export const BAD_STATUS =
  /\b(?:down|fault|null|stale|disabled|bad|invalid|unreliable|comm(?:s|unication)? fail\w*)\b/i;

/** Cells that are remarks on a sample. */
export const REMARK_WORD =
  /^(?:\{.*\}|ok(?:ay)?|good|bad|normal|(?:un)?reliable|(?:in)?valid|actual|estimated?|measured|fault|none|uncertain|(?:mon|tues?|wed(?:nes)?|thu(?:rs)?|fri|sun)(?:day)?|saturday|(?:mon|diens|donners|frei|sams|sonn)tag|mittwoch)$/i;

/** A column that numbers the rows. */
export const COUNTER = whole(
  "# no nr num number index idx record rec row line sample seq sequence scan item entry log unnamed_0",
  "",
  `(?: ?${words("no nr num number id index #")})?`,
);

export const YEAR = whole("year yr yyyy jahr annee ano anno jaar ar vuosi");
export const MONTH = whole("month mo mon mm monat mois mes mese maand manad kuukausi kk");
export const DAY = whole("day dy dd day_of_month tag jour dia giorno dag paiva pv");
export const HOUR = whole(
  "hour hours hr h hh he hb hour_of_day stunde heure hora ora uur timme tunti",
  "(?:(?:start|end|delivery|local) )?",
  `(?: ${words("ending end beginning begin starting start number no")})?`,
);
export const MINUTE = whole("minute minutes min mi mn mm minuto");
export const SECOND = whole("second seconds sec ss sekunde");
/** A column that counts the periods of a day, or that may hold a clock as digits. */
export const PERIOD = ending(
  "period interval half_hour quarter_hour slot periodo periode",
  `(?: ${words("number no id")})?`,
);
export const TIME = ending(
  "time times timestamp t_stamp ts datetime date_time epoch unix unixtime zeit uhrzeit zeitstempel tid tijd aika klo heure hora ora",
  "(?: (?:utc|local|ms|s|stamp))?",
);
/** A column of durations, or of the times at which a peak came. It does not time its row. */
export const NO_CLOCK = holding(
  "run_time runtime duration elapsed on_time up_time down_time peak max min maximum minimum tmx tmn t_mx t_mn sunrise sunset",
);
/** The minutes of a period that a header names. */
export const PERIOD_LENGTHS: readonly (readonly [RegExp, number])[] = [
  [holding("half_hour settlement_period trading_period"), 30],
  [holding("quarter_hour"), 15],
];
export const DATE = ending("date day month period billing datum monat fecha data dato pvm yyyymmdd");

/** A number that is one more way to write a row's time. */
export const CALENDAR = whole(
  "year month day week weekday day_of_week day_of_year hour minute excel_time excel_date unix_time unix_timestamp epoch timestamp utc_offset offset_utc",
);

export const START = holding(
  "start starts starting begin beginning from hb von beginn debut inicio van fran",
);
export const END = holding("end ends ending stop to until he bis ende fin tot till");
