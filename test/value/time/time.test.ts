import * as h from "../../../src";
import { calls, z } from "../../support/calls";

const d = h.duration;
const spring = z`2024-03-09T12:00:00-05:00 New_York`;
const ts = z`2024-11-03T01:05:00.12-05:00 New_York`;
// A Monday in Chicago, and already Tuesday in UTC.
const at = { tz: "Chicago", clock: () => new Date("2010-08-10T03:00:00Z") };

calls([
  [
    () => ["4ns", "100ms", "-0.5hr", "0.1sec", "P1DT2H", "-PT0.000000008S", z`2h`, 1000n, "1wk"].map(d),
    "[4ns,100ms,-30min,100ms,26hr,-8ns,2hr,1000ns,7day]",
  ],
  [() => d("365day").plus("1ns").ticks, "31536000000000001"],
  [
    () =>
      ["8ns", "100ms", "-20sec", "3.5min", "1day", "1563min", "2day", "0ns"].map((text) => d(text).toIso()),
    "[PT0.000000008S,PT0.1S,-PT20S,PT3M30S,PT24H,P1DT2H3M,P2D,PT0S]",
  ],
  [
    () => [
      d("1hr").times(1.5),
      d("1hr").div(4),
      d("1hr").minus("2hr").abs(),
      d("119sec").floor("1min"),
      d("1day").clamp("1sec", "1hr"),
    ],
    "[90min,15min,1hr,1min,1hr]",
  ],
  [
    () => [
      d("90min").toNum("hr"),
      d("90min").toNum(),
      d("1sec").toMillis(),
      d("60sec").equals("1min"),
      d("1sec").compare("1hr"),
    ],
    "[1.5hr,90min,1000,true,-1]",
  ],
  [() => d(z`5kW`), /UnitError/],
  ...["5", "P1Y", "P", "soon"].map((text) => [() => d(text), /ParseError/]),

  [
    () => [
      z`2024-01-31`.plus("1mo"),
      z`2024-02-29`.minus({ years: 1 }),
      z`2024-02-28`.plus(z`2day`),
      z`2024-03-01`.minus(z`2023-03-01`),
    ],
    "[2024-02-29,2023-02-28,2024-03-01,366day]",
  ],
  [() => z`2024-01-31`.plus("1hr"), /whole days/],
  [() => z`2024-01-31`.plus({ hours: 1 }), /whole years/],
  [() => z`9999-12-31`.plus("1day"), /0000 to 9999/],
  [
    () => [spring.plus("1day"), spring.plus({ days: 1 })],
    "[2024-03-10T13:00:00-04:00 New_York,2024-03-10T12:00:00-04:00 New_York]",
  ],
  [
    () => [ts.minus("1hr"), ts.minus("1ns").time, spring.plus({ days: 1 }).minus(spring)],
    "[2024-11-03T01:05:00.12-04:00 New_York,01:05:00.119999999,23hr]",
  ],
  [() => h.dateTime(z`2024-11-03`, z`01:30:00`, "New_York"), "2024-11-03T01:30:00-04:00 New_York"],
  [() => h.dateTime(z`2024-03-10`, z`02:30:00`, "New_York"), /skip 02:30:00/],
  [
    () => [
      h.toTimeZone(spring, "UTC"),
      h.weekday(spring),
      h.dst(ts),
      h.dst(ts.minus("1hr")),
      h.dst(h.toTimeZone(spring, "Sydney")),
    ],
    "[2024-03-09T17:00:00Z,6,false,true,true]",
  ],
  [() => [spring, spring.plus("1day"), ts].map(h.hoursInDay), "[24,23,25]"],
  [() => [null, 1, 6, 2, z`2012-02-13`].map((month) => h.numDaysInMonth(month, at)), "[31,31,30,28,29]"],

  [() => [h.today(at), h.yesterday(at), h.today({ clock: at.clock })], "[2010-08-09,2010-08-08,2010-08-10]"],
  [
    () => [h.thisWeek, h.lastWeek, h.pastWeek].map((span) => span(at)).join(" "),
    "2010-08-08..2010-08-14 2010-08-01..2010-08-07 2010-08-02..2010-08-09",
  ],
  [
    () => [h.thisMonth, h.lastMonth, h.pastMonth].map((span) => span(at)).join(" "),
    "2010-08-01..2010-08-31 2010-07-01..2010-07-31 2010-07-10..2010-08-09",
  ],
  [
    () => [h.thisYear, h.lastYear, h.pastYear].map((span) => span(at)).join(" "),
    "2010-01-01..2010-12-31 2009-01-01..2009-12-31 2009-08-09..2010-08-09",
  ],
  [
    () => [h.toSpan(String(h.toDateSpan("2024-03"))).end, h.toSpan(new Date(0), "Paris").start],
    "[2024-04-01T00:00:00Z,1970-01-01T01:00:00+01:00 Paris]",
  ],
  [() => [h.now("Honolulu").tz, h.format(1.5, "0.0", "de")], "[Honolulu,1,5]"],
  [
    () => {
      const seen = [];
      h.eachMonth("2024-03", (month) => seen.push(month));
      return seen;
    },
    "[2024-03-01..2024-03-31]",
  ],
  [() => h.thisWeek({ ...at, weekStart: 1 }), "2010-08-09..2010-08-15"],
  ...[
    [z`[2010-07-01,2010-07-03]`, "2010-07-01..2010-07-03"],
    [z`[2010-07-01,4]`, "2010-07-01..2010-07-04"],
    [z`[2010-07-01,60day]`, "2010-07-01..2010-08-29"],
    ["2010-07", "2010-07-01..2010-07-31"],
    [2010, "2010-01-01..2010-12-31"],
    [h.pastWeek, "2010-08-02..2010-08-09"],
    [null, "2010-08-09..2010-08-09"],
    ["lastQuarter", "2010-04-01..2010-06-30"],
    ["2010-07-09,month", "2010-07-01..2010-07-31"],
    [z`[2010-07-01T12:00:00Z,2010-07-03T00:00:00Z]`, "2010-07-01..2010-07-02"],
    [z`Span("2010-07-01,2010-07-03")`, "2010-07-01..2010-07-02"],
    ["soon", /CoerceError.*"soon"/],
    [5, /CoerceError.* 5/],
    [z`[2010-07-03,2010-07-01]`, /CoerceError.*end before/],
  ].map(([given, expected]) => [() => h.toDateSpan(given, at), expected]),
  [
    () => [h.toSpan(z`Span("today")`, at).start, h.toZinc(h.toSpan("today", at))],
    '[2010-08-09T00:00:00-05:00 Chicago,Span("today")]',
  ],
  [() => h.toSpan(z`2024-11-03`, "New_York").end.minus(h.toSpan("2024-11-03", "New_York").start), "25hr"],
  [() => h.toSpan(h.toSpan("2018-11-04", "UTC"), "Sao_Paulo").start, "2018-11-04T01:00:00-02:00 Sao_Paulo"],
  [
    () => h.toSpan([z`2024-03-08`, spring]),
    "2024-03-08T00:00:00-05:00 New_York,2024-03-09T12:00:00-05:00 New_York",
  ],
  [
    () => h.toSpan(String(h.toSpan([spring, z`2024-03-09`], "UTC"))),
    "2024-03-09T17:00:00Z UTC,2024-03-10T05:00:00Z UTC",
  ],
  [() => [spring, ts].map((each) => h.toSpan([spring, ts]).contains(each)), "[true,false]"],
  [
    () => [
      h.eachDay(z`[2010-07-01,2010-07-03]`),
      h.eachDay("2010-07").length,
      h.eachDay(h.pastWeek, at).length,
    ],
    "[[2010-07-01,2010-07-02,2010-07-03],31,8]",
  ],
  [
    () => [h.eachMonth(2010).length, h.eachMonth(h.today, at), h.eachMonth("2010-01-31,2010-02-01").length],
    "[12,[2010-08-01..2010-08-31],2]",
  ],
  [
    () => [
      h.occurred(z`2010-08-08`, h.thisWeek, at),
      h.occurred(spring, h.pastMonth(at)),
      h.occurred(z`2010-01-15`, z`[2010-01-01,2010-01-15]`),
    ],
    "[true,false,true]",
  ],

  [() => h.format(ts, "YYYY-MM-DD hh:mm:SS.FFF z zzz zzzz"), "2024-11-03 01:05:00.12 -05:00 EST New_York"],
  [
    () => h.format(ts, "WWWW DDD MMMM ''YY 'at' k:mmaa, 'Q'Q ss.fff"),
    "Sunday 3rd November '24 at 1:05am, Q4 00.120",
  ],
  [
    () => [
      h.format(z`13:00:00`, "kk:mm:SS.FFF AA"),
      h.format(z`2024-03-01`, "WWW D. MMMM", { locale: "de" }),
      h.format(spring),
    ],
    "[01:00 PM,Fr. 1. März,9-Mar-2024 Sat 12:00:00 EST]",
  ],
  [() => h.format(z`2024-03-01`, "hh:mm"), /needs a time/],
  [() => h.format(z`2024-03-01`, "yyyy"), /"yyyy" means nothing/],
  [
    () => [
      h.parseDate("2024-03-01"),
      h.parseDate("1-mar-24", "D-MMM-YY"),
      h.parseDate("1. März 2024", "D. MMMM YYYY", { locale: "de" }),
    ],
    "[2024-03-01,2024-03-01,2024-03-01]",
  ],
  [
    () => [h.parseTime("08:30"), h.parseTime("08:30:15"), h.parseTime("12:30am", "k:mmaa")],
    "[08:30:00,08:30:15,00:30:00]",
  ],
  [() => h.equals(h.parseDateTime(String(ts)), ts), "true"],
  [
    () => h.parseDateTime("2024-11-03 01:30 EST", "YYYY-MM-DD hh:mm zzz", "New_York"),
    "2024-11-03T01:30:00-05:00 New_York",
  ],
  [() => h.parseDateTime("2024-03-10 02:30", "YYYY-MM-DD hh:mm", "New_York"), /clocks of New_York/],
  [() => h.parseDateTime("2024-03-10 02:30", "YYYY-MM-DD hh:mm"), /name one with tz/],
  [() => h.parseDate("2023-02-29"), /ParseError/],
  [() => h.parseTime("13:00am", "k:mmaa"), /ParseError/],
]);
