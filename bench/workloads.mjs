// The inputs, generated from a fixed seed as plain text so that neither library has a hand in them.
import { strToU8, zipSync } from "fflate";

function randomFrom(seed) {
  let state = seed;
  return (below) => Math.floor(((state = (Math.imul(state, 1664525) + 1013904223) >>> 0) / 2 ** 32) * below);
}

const UNITS = ["°F", "%", "cfm", "kW", "inH₂O", "kWh"];
const NAMES = ["SAT", "Zone Temp", "AirFlow Setpoint", "Damper", "Reheat Valve", "Fan Status", "Power"];
const MARKERS = ["air", "temp", "sensor", "sp", "cmd", ...Array.from({ length: 120 }, (_, at) => `tag${at}`)];
const VALUE_COLS = [
  "actions",
  "curStatus",
  "curVal",
  "disMacro",
  "equipRef",
  "floorRef",
  "kind",
  "maxVal",
  "minVal",
  "navName",
  "siteRef",
  "tz",
  "unit",
];
const RECORD_COLS = ["id", ...[...MARKERS, ...VALUE_COLS, "point"].sort(), "mod"];

const marker = ["M", { _kind: "marker" }];
const str = (text) => [JSON.stringify(text).replaceAll("$", "\\$"), text];
const number = (val, unit) => [`${val}${unit ?? ""}`, unit ? { _kind: "number", val, unit } : val];
const reference = (val, dis) => [`@${val} "${dis}"`, { _kind: "ref", val, dis }];

/** Servers keep a grid in a string on each writable point: long, full of escapes, and always the same. */
const ACTIONS = str(
  `ver:"3.0"\ndis,expr,level\n${["Override", "Release", "Hold", "Resume", "Default", "Clear"].map((name, at) => `"${name} point","point${name}(\\$self, \\$val, \\$duration)",${at}\n`).join("")}`,
);

/** Rows of cells, each cell as its Zinc and its Hayson, in the forms that the readers take. */
function textsOf(cols, rows) {
  const lines = rows.map((row) => cols.map((name) => row[name]?.[0] ?? "").join());
  const json = rows.map((row) =>
    JSON.stringify(Object.fromEntries(cols.filter((name) => row[name]).map((name) => [name, row[name][1]]))),
  );
  return {
    zinc: `ver:"3.0"\n${cols.join()}\n${lines.join("\n")}\n`,
    json: `{"_kind":"grid","meta":{"ver":"3.0"},"cols":${JSON.stringify(cols.map((name) => ({ name })))},"rows":[${json.join()}]}`,
  };
}

/** Sparse points in 140 columns, of 200 types in random order. Each has its own id, value and time of change. */
export function records(count) {
  const random = randomFrom(1);
  const hex = () =>
    random(2 ** 32)
      .toString(16)
      .padStart(8, "0");
  const id = () => `p:demo:r:${hex()}-${hex()}`;
  const types = Array.from({ length: 200 }, () => ({
    name: NAMES[random(NAMES.length)],
    unit: UNITS[random(UNITS.length)],
    markers: [
      "point",
      ...MARKERS.slice(0, 5).filter(() => random(2)),
      ...Array.from({ length: 5 }, () => MARKERS[random(MARKERS.length)]),
    ],
  }));
  const sites = Array.from({ length: 10 }, (_, at) => reference(id(), `City Center ${at}`));
  const floors = Array.from({ length: 60 }, (_, at) => reference(id(), `Floor ${at % 6}`));
  const equips = Array.from({ length: Math.ceil(count / 12) }, (_, at) => ({
    ref: reference(id(), `City Center ${at % 10} Vav-${at}`),
    at,
  }));
  const rows = Array.from({ length: count }, () => {
    const { name, unit, markers } = types[random(types.length)];
    const { ref, at } = equips[random(equips.length)];
    const mod = new Date(1.5e12 + random(2e8) * 1000 + random(100) * 10 + 1 + random(9)).toISOString();
    return {
      ...Object.fromEntries(markers.map((tag) => [tag, marker])),
      id: reference(id(), `${ref[1].dis} ${name}`),
      ...(markers.includes("sp") && { actions: ACTIONS }),
      curStatus: str("ok"),
      curVal: number(random(2 ** 30) / 1e7, unit),
      disMacro: str("$equipRef $navName"),
      equipRef: ref,
      floorRef: floors[at % 60],
      kind: str("Number"),
      maxVal: number(50 + random(50)),
      minVal: number(random(50)),
      navName: str(name),
      siteRef: sites[at % 10],
      tz: str("Los_Angeles"),
      unit: str(unit),
      mod: [`${mod}`, { _kind: "dateTime", val: mod, tz: "UTC" }],
    };
  });
  return textsOf(RECORD_COLS, rows);
}

/** A sample every five minutes in New York: two numbers with units, and a Bool. */
export function history(count) {
  const random = randomFrom(2);
  const offsets = new Intl.DateTimeFormat("en-US", {
    timeZone: "America/New_York",
    timeZoneName: "shortOffset",
  });
  let behind;
  const samples = Array.from({ length: count }, (_, at) => {
    const instant = Date.UTC(2021, 0, 13, 5, at * 5);
    if (at % 12 === 0) behind = Number(offsets.format(instant).at(-1));
    const wall = new Date(instant - behind * 3_600_000);
    return {
      wall,
      iso: `${wall.toISOString().slice(0, 19)}-0${behind}:00`,
      temp: (40_000 + random(40_000)) / 1000,
      power: random(100_000) / 100,
      fan: random(2) === 1,
    };
  });
  const rows = samples.map(({ iso, temp, power, fan }) => ({
    ts: [`${iso} New_York`, { _kind: "dateTime", val: iso, tz: "New_York" }],
    temp: number(temp, "°F"),
    power: number(power, "kW"),
    fan: [fan ? "T" : "F", fan],
  }));
  const csvWith = (stamp) =>
    `ts,temp,power,fan\n${samples.map((each) => `${stamp(each)},${each.temp}°F,${each.power}kW,${each.fan}\n`).join("")}`;
  const local = ({ wall }) => {
    const hour = wall.getUTCHours();
    return `${wall.getUTCMonth() + 1}/${wall.getUTCDate()}/${wall.getUTCFullYear()} ${hour % 12 || 12}${wall.toISOString().slice(13, 19)} ${hour < 12 ? "AM" : "PM"}`;
  };
  return {
    ...textsOf(["ts", "temp", "power", "fan"], rows),
    csv: csvWith(({ iso }) => `${iso} New_York`),
    local: csvWith(local),
  };
}

/** CSV with a row every few minutes: a local timestamp, five numbers with their units in the header, and a Bool. */
export function trendLog(count, minutes = 1) {
  const random = randomFrom(3);
  const lines = Array.from({ length: count }, (_, at) => {
    const ts = new Date(Date.UTC(2021, 0, 1, 0, at * minutes)).toISOString().slice(0, 19).replace("T", " ");
    const numbers = [
      random(10_000) / 100,
      random(10_000) / 100,
      random(1000) / 10,
      random(100_000) / 100,
      random(20_000),
    ];
    return `${ts},${numbers.join()},${random(2) === 1}\n`;
  });
  return `Timestamp,Supply Temp (°F),Return Temp (°F),Damper (%),Power (kW),Flow (cfm),Fan\n${lines.join("")}`;
}

/** A workbook as Excel spells it, with a row for each quarter hour: a timestamp, a name, four numbers and a Bool. */
export function workbook(count) {
  const random = randomFrom(4);
  const names = ["ts", "equip", "supply", "return", "damper", "power", "fan"];
  const strings = [...names, ...Array.from({ length: 500 }, (_, at) => `VAV-${at}`)];
  const rowOf = (cells, at) =>
    `<row r="${at + 1}" spans="1:7">${cells.map(([more, value], col) => `<c r="${"ABCDEFG"[col]}${at + 1}"${more}><v>${value}</v></c>`).join("")}</row>`;
  const rows = Array.from({ length: count }, (_, at) => [
    [' s="1"', 45_000 + at / 96],
    [' t="s"', names.length + random(500)],
    ...Array.from({ length: 4 }, () => ["", random(10_000) / 100]),
    [' t="b"', random(2)],
  ]);
  const schemas = "http://schemas.openxmlformats.org";
  const [main, relations] = [
    `${schemas}/spreadsheetml/2006/main`,
    `${schemas}/officeDocument/2006/relationships`,
  ];
  const links = (targets) =>
    `<Relationships xmlns="${schemas}/package/2006/relationships">${Object.entries(targets)
      .map(
        ([type, target], at) =>
          `<Relationship Id="rId${at + 1}" Type="${relations}/${type}" Target="${target}"/>`,
      )
      .join("")}</Relationships>`;
  const types = {
    workbook: "sheet.main",
    "worksheets/sheet1": "worksheet",
    styles: "styles",
    sharedStrings: "sharedStrings",
  };
  const parts = {
    "[Content_Types].xml": `<Types xmlns="${schemas}/package/2006/content-types">${Object.entries(types)
      .map(
        ([part, type]) =>
          `<Override PartName="/xl/${part}.xml" ContentType="application/vnd.openxmlformats-officedocument.spreadsheetml.${type}+xml"/>`,
      )
      .join("")}</Types>`,
    "_rels/.rels": links({ officeDocument: "xl/workbook.xml" }),
    "xl/_rels/workbook.xml.rels": links({
      worksheet: "worksheets/sheet1.xml",
      styles: "styles.xml",
      sharedStrings: "sharedStrings.xml",
    }),
    "xl/workbook.xml": `<workbook xmlns="${main}" xmlns:r="${relations}"><workbookPr/><sheets><sheet name="Log" sheetId="1" r:id="rId1"/></sheets></workbook>`,
    "xl/styles.xml": `<styleSheet xmlns="${main}"><cellXfs count="2"><xf numFmtId="0"/><xf numFmtId="22"/></cellXfs></styleSheet>`,
    "xl/sharedStrings.xml": `<sst xmlns="${main}">${strings.map((text) => `<si><t>${text}</t></si>`).join("")}</sst>`,
    "xl/worksheets/sheet1.xml": `<worksheet xmlns="${main}"><sheetData>${[names.map((_, at) => [' t="s"', at]), ...rows].map(rowOf).join("")}</sheetData></worksheet>`,
  };
  return zipSync(Object.fromEntries(Object.entries(parts).map(([path, xml]) => [path, strToU8(xml)])));
}

/** The records of a file in any format, so many times over. Here hayrick has to write the texts. */
export async function recordsOfFile(path, times) {
  const [h, { readGridFile }] = await Promise.all([import("../dist/index.js"), import("../dist/node.js")]);
  const grid = h.gridFlatten(Array(times).fill(await readGridFile(path)));
  return { zinc: h.writeZinc(grid), json: JSON.stringify(grid) };
}
