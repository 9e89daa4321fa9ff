// Every word that a header is known by, under what it says. A list holds patterns for the words of `words.ts`. In
// them `_` is a space that may be missing, and `*` stands for the rest of a compound, as in `*adresse`.

const oneOf = (list: string): string =>
  `(?:${list
    .trim()
    .split(/\s+/)
    .join("|")
    .replaceAll("_", " ?")
    .replace(/^\*|(?<=\|)\*|\*(?=\||$)/g, "\\S*")})`;
const maybe = (list: string): string => `(?: ?${oneOf(list)})?`;

/** All of a header. */
const whole = (list: string, before = "", after = ""): RegExp =>
  new RegExp(`^${before}${oneOf(list)}${after}$`);
/** Its last words. */
const ending = (list: string, after = ""): RegExp => new RegExp(`(?:^| )${oneOf(list)}${after}$`);
/** Any of its words. */
const holding = (list: string): RegExp => new RegExp(`(?:^| )${oneOf(list)}(?: |$)`);

const NUMBERED = "(?: \\d+)?";
const NAMED = maybe(
  "name names id path label ref reference tag key number no nr code description # identifier",
);
const CLOCKS = "time zeit uhrzeit tid tijd aika klo heure hora ora";
const IDS = "id uid ref mpan mprn nmi ean cups pod serial obis";

const VOCABULARY = {
  // Times
  time: ending(
    `${CLOCKS} times *timestamp t_stamp ts *date_time epoch unix unixtime *stempel *zeitpunkt horodate *日時 *時刻 *일시`,
    "(?: (?:utc|local|ms|s|stamp))?",
  ),
  /** These may also name a length of time, as `Laufzeit` does. */
  timeOrLength: ending("*time *zeit *时间 *時間 *время"),
  timeOfDay: whole(CLOCKS),
  date: ending(
    `*date *datum day month period billing monat stichtag dag dato data fecha jour pvm paiva *yyyymmdd* *日期 *日付 *年月日
     *날짜 *дата`,
  ),
  /** What happened at a time: `Installed`, `Valid from`. */
  event: ending("start end from to since until due on at von bis expires expiry read [a-z]{3,}[^e]ed"),
  /** Words that end like one of those, and name no time. */
  noTime: ending(
    "(?:run|up|down|life|over)time update candidate used rated measured consumed delivered received generated",
  ),
  year: whole("year yr yyyy jahr annee ano anno jaar ar vuosi"),
  month: whole("month mo mon mm monat mois mes mese maand manad kuukausi kk"),
  day: whole("day dy dd day_of_month tag jour dia giorno dag paiva pv"),
  hour: whole(
    "hour hours hr h hh he hb hour_of_day stunde heure hora ora uur timme tunti",
    "(?:(?:start|end|delivery|local) )?",
    `(?: ${oneOf("ending end beginning begin starting start number no")})?`,
  ),
  /** Beside a row for each day, these say how long something ran. */
  hours: whole("hours hrs? h"),
  minute: whole("minute minutes min mi mn mm minuto"),
  second: whole("second seconds sec ss sekunde"),
  /** The number of a period of the day. */
  period: ending(
    "period interval half_hour quarter_hour slot periodo periode",
    `(?: ${oneOf("number no id")})?`,
  ),
  halfHour: holding("half_hour settlement_period trading_period"),
  quarterHour: holding("quarter_hour"),
  /** What may stand before the numbers of columns that count a day's periods: `HE1`, `HE2`, … */
  periodPrefix: whole(
    "h he hb hh hr hour hour_ending hour_beginning p period interval int q qh t stunde hora ora uur",
  ),
  start: holding("start starts starting begin beginning from hb von beginn debut inicio van fran"),
  end: holding("end ends ending stop to until he bis ende fin tot till"),
  zone: whole("time_zone tz zeitzone"),
  /** A length of time, or the time at which a peak came. Neither is the time of its row. */
  noClock: holding(
    "run_time duration elapsed on_time up_time down_time peak max min maximum minimum t_mx t_mn sunrise sunset",
  ),
  /** A number that is one more way to write a row's time. */
  calendar: whole(
    "year month day week weekday day_of_week day_of_year hour minute excel_time excel_date unix_time unix_timestamp epoch timestamp utc_offset offset_utc",
  ),
  /** These make `s` and `min` units. */
  duration: /time|duration|interval|period|delay|elapsed|^t\b/,

  // Ids and labels
  id: ending(`${IDS} *add?ress?e? *identifier *barcode addr adr ga code sn iban imei sku knx`),
  label: ending("*nummer # no nr num number numero tag mark version ver firmware key label"),
  /** These head labels when they stand alone. `Boiler Room` is one room, and heads what was measured there. */
  place: whole(
    "room raum space office zone floor storey suite apartment section chapter item position pos account location circuit panel door",
    "",
    "(?: name)?",
  ),
  /** A column that numbers the rows. */
  counter: whole(
    "# no nr num number index idx record rec row line sample seq sequence scan item entry log unnamed_0",
    "",
    maybe("no nr num number id index #"),
  ),
  /** What stands in place of the time in a line of the header that numbers or places the sensors. */
  sensorProperty: holding("s_n serial id no number channel sensor point device address height depth type"),
  /** Words that are far more often a header than a cell. */
  usualHeader: /^(?:dis|tags?|units?|kind|status|notes?|comments?)$|(?:name|description|type|bezeichnung)$/,

  // The columns of a log
  /** A column of samples whose header names no point. */
  value: whole(
    `val value values reading readings measurement sample data result state wert messwert valeur valor valore waarde
     varde verdi vaerdi arvo`,
    `(?:${oneOf("present cur current point trend sample sampled log logged measured raw numeric meter data sensor tag actual object")} ?)?`,
    NUMBERED,
  ),
  unit: ending(
    "units? uom ^eu units?_of_measure(?:ment)? einheit masseinheit unite unidad unita eenheid enhet enhed yksikko",
    NUMBERED,
  ),
  point: whole(
    `point tag name dis nav_name series trend trend_log log signal variable parameter metric channel sensor object item
     data_point datenpunkt messpunkt bezeichnung kanal entity statistic measure measurand quantity register history topic field`,
    "(?:(?:\\w+ )(?=(?:name|point|tag)$))?",
    NAMED,
  ),
  /** Those of `point` that never head what was measured. */
  surePoint: whole("point tag name channel data_point datenpunkt messpunkt kanal", "", NAMED),
  /** What a point belongs to. */
  owner: whole(
    `meter device equip equipment asset location site building facility room zone space source controller unit system station
     node circuit school property premises? zahler messstelle gerat anlage raum compteur`,
    "",
    NAMED,
  ),
  pointId: ending(`${IDS} uuid guid mpr mpxn account_number account zahlpunkt instance reference`),
  /** What is said of a sample, and never names its point. */
  remark: holding(
    `status quality flags? reliability notes? comments? remarks? estimated? validity valid event alarm message reason state
     user operator bemerkung qualitat time_zone tz zeitzone weekday`,
  ),
  /** What describes a time and not a point, unless it tells the rows of one time apart. */
  circumstance: holding(
    "mode day by conditions? weather tou period season tariff rate band events? shift holiday",
  ),

  // The columns of a point list, whose words are run together
  listName: whole(
    "(?:point|object|obj|tag|datapoint|dp|signal|variable)?(?:name|nom|naam|namn|navn) point tag dis navname datenpunkt bezeichnung",
  ),
  listNameLike: /name|path|label|reference|ident|key|point|tag|aks/,
  listDescription:
    /^desc|description|beschreibung|omschrijving|beskriv|libelle|designation|klartext|^text$|longname/,
  listRemark: /note|comment|remark|detail|kommentar/,
  listUnit: /unit(?!s?(?:detail|name|id|no|number|type))|uom|einheit|eenheid|enhet/,
  listObjectType: /type|typ|^io$|object/,
  listEquip: whole(
    "equip equipment asset system plant anlage parent unit device controller controlprogram",
    "",
    maybe("name ref id tag"),
  ),
  listDevice:
    /^(?:bacnet)?(?:device|dev|controller|gerat|automate)(?:obj|object)?(?:id|instance|number|no|nr|address|name)?$/,
  listPath: /path|pfad|chemin|keyname|designation|hierarchy|folder|reference|fqr|slot|^ord$/,
  listValue: whole(
    "value val curval out reading wert istwert valeur waarde",
    maybe("present current cur last live aktueller"),
  ),
  listSite: whole("site building bldg facility gebaude batiment gebouw", "", maybe("name ref")),
  listLocation: whole("location area room space zone raum ort lieu", "", maybe("name")),

  // Quantities and their units
  quantity: ending(
    `val value wert reading count total sum mean avg average min max amount cost price area level rate load usage energy power
     temp temperature flow pressure humidity voltage current speed volume weight factor counter limit gain`,
  ),
  /** What a meter counts, whatever its unit. */
  amount: holding(
    "consumption usage use generation production import export delivered received net total quantity *verbrauch consommation consumo verbruik",
  ),
  /** A running total. */
  register: holding(
    `readings? reads? register cumulative cumul cum accumulated accumulator totali[sz]e[rd] lifetime index counter odometer
     to_date today [ym]td *zahlerstand *meterstand stand`,
  ),
  /** A register or an amount, as the values show. */
  meter: holding("meter total net *zahler compteur"),
  /** A counter that starts again each day, month or year. */
  restarting: holding("to_date today daily [ym]td heute *tagesertrag"),
  /** The amount of an interval, and no running total. */
  usage: holding(
    "usage consumption used? delta interval billed cost charges? *verbrauch consommation consumo verbruik",
  ),
  /** What is in a unit of amounts, or beside them, and is no amount that adds up. */
  level: holding(
    `level tank stored storage capacity remaining soc balance weight price rate tariff per avg average mean min max minimum
     maximum peak limit setpoint sp factor ratio efficiency cop multiplier *fullstand *preis stock inventory
     ^(?:battery|reservoir|cistern|silo)(?:_(?:energy|volume|contents?))?$`,
  ),
  state: holding(
    "status state sts stat ss cmd command run running on off enabled? alarm fault occ occupied occupancy mode switch relay contact fan pump door",
  ),
  direction: holding("direction dir bearing heading azimuth wd wdir winddir *richtung"),
  wind: holding("wind wd wdir winddir windrichtung"),
  voltage: holding("volts? voltage tension *spannung"),
  power: holding("power watts? demand puissance *leistung"),
  energy: holding("energy *energie *arbeit"),
  current: holding("current amps? amperes? amperage courant demand *strom"),
  temperature: holding("temps? temperatur[ae] *temperatur"),
  /** A quantity that no single letter is a unit of. */
  otherQuantity: holding(
    "freq frequency frequenz factor pf thd angle phase pressure druck humidity rh speed co db phi",
  ),
  /** A quantity of which `(min)` is the minimum. */
  hasMinimum: /temp|flow|cfm|press|humid|set ?p|value|range|demand|volt|power/,
  /** Words that may follow the name of a quantity without changing it. */
  qualifier: whole("avg average mean min max total rms l n ln ll [abc] \\d+ #"),
  /** After `power` or `voltage`, these are what is measured, and not how. */
  electricalThing: whole("supply panel board room transformer feeder circuit plant cable outlet module"),
  /** With one of these, a header's numbers are about a unit and not in it. */
  aboutUnit: holding(
    `per pro je par por thousands? millions? 1?000s? x_10+ count flag status quality code id factor multiplier ratio share
     percent percentage % hours? days above below over under`,
  ),
  money: holding(
    "price prix costs? kosten tariff? charges? cents? ct snt pence eur usd gbp chf [sn][eo]k dkk pln aud cad *preis*",
  ),
};

/** Something that a header may say of its column. */
export type Sense = keyof typeof VOCABULARY;

/** Whether some words, parted by spaces, say one of some things. */
export const says = (words: string, ...senses: Sense[]): boolean =>
  senses.some((sense) => VOCABULARY[sense].test(words));
