import * as h from "../../src";
import { calls, z } from "../support/calls";

const parts = ({ scheme, host, port, path, pathStr, name, basename, ext, isDir, queryStr, frag }) => [
  scheme,
  host,
  port,
  path,
  pathStr,
  name,
  basename,
  ext,
  isDir,
  queryStr,
  frag,
];

calls([
  [
    () => [
      z`20°C`.to("°F"),
      z`32°F`.to(z`1°C`),
      z`9Δ°F`.to("Δ°C"),
      z`90min`.to("hour"),
      z`1kWh`.to("MJ"),
      z`50%`.to("ppm"),
      z`5`.to("m"),
    ],
    "[68°F,0°C,5Δ°C,1.5hr,3.6MJ,500000ppm,5m]",
  ],
  [
    () => [z`1000µm`.to("mm"), z`1kg/L`.to("kg/m³"), z`1J/g`.to("kJ/kg"), h.format(z`1fc`.to("lx"))],
    "[1mm,1000kg/m³,1kJ/kg,10.764lx]",
  ],
  ...[
    ["1kW", "°F"],
    ["1°F", "Δ°F"],
    ["1$", "€"],
    ["1%", "db"],
    ["1widgets", "m"],
  ].map(([from, to]) => [() => h.parseZinc(from).to(to), /UnitError/]),
  [() => [z`1800rpm`.to("Hz"), h.format(z`60rpm`.to("rad/s"))], "[30Hz,6.283rad/s]"],
  [() => [z`5kW`.as("W"), z`5kW`.as(null), z`-5kW`.abs()], "[5W,5,5kW]"],
  [
    () => [z`75°F`.minus(z`70°F`), z`75°F`.minus(z`5Δ°F`), z`5Δ°C`.plus(z`20°C`), z`1kW`.plus(2)],
    "[5Δ°F,70°F,25°C,3kW]",
  ],
  [() => z`1kW`.plus(z`1W`), /UnitError/],
  [() => z`5Δ°F`.minus(z`70°F`), /UnitError/],
  [
    () => [
      z`2kW`.times(z`3hr`),
      z`2kVA`.times(z`3hr`),
      z`2m`.times(z`3m`),
      z`2V`.times(z`3A`),
      z`2kW`.times(3),
      z`2kW`.times(z`3%`),
    ],
    "[6kWh,6kVAh,6m²,6VA,6kW,6_kW_%]",
  ],
  [
    () => [z`6kWh`.div(z`3hr`), z`6kWh`.div(z`3ft²`), z`6m`.div(z`3m`), z`6$`.div(z`3kWh`), z`0kW`.div(0)],
    "[2kW,2kWh/ft²,2,2_$/kWh,NaN]",
  ],
  [() => ["72.5 °F", "+1_000", "-INF", "2hour"].map(h.parseNumber), "[72.5°F,1000,-INF,2hr]"],
  ...["", "1 2", "T", "2024-01-01", "1,5"].map((text) => [() => h.parseNumber(text), /ParseError/]),
  [() => h.parseUnit("kilowatt"), "kW"],
  [() => h.parseUnit("widgets"), /UnitError/],
  [() => h.unitdb().find('name == "hour"'), '{quantity:"time" name:"hour" symbol:"hr"}'],
  [
    () => h.tzdb().filter('name == "Kolkata" or name == "GMT+5" or name == "Calcutta"'),
    'name,fullName|"GMT+5","Etc/GMT+5"|"Kolkata","Asia/Kolkata"',
  ],
  [() => Math.round(h.coordDist(h.coord(0, 0), h.coord(0, 1)).value), "111195"],

  [
    () => parts(h.uri("HTTP://u@a.b:81/x/y.tar.gz?q=1#top")),
    "[http,a.b,81,[x,y.tar.gz],/x/y.tar.gz,y.tar.gz,y.tar,gz,false,q=1,top]",
  ],
  [
    () => parts(h.uri("f\\#2/")),
    "[undefined,undefined,undefined,[f\\#2],f\\#2/,f\\#2,f\\#2,undefined,true,undefined,undefined]",
  ],
  [
    () => ["foo bar", "/é\\#?a=b c+\\&#x y", "http://[::1]/%"].map((text) => h.uriEncode(h.uri(text))),
    "[foo%20bar,/%C3%A9%23?a=b+c%2B%26#x%20y,http://[::1]/%25]",
  ],
  [
    () => ["foo%20bar", "/%C3%A9%23?a=b+c%2B%26"].map((text) => h.uriDecode(text).value),
    "[foo bar,/é\\#?a=b c+\\&]",
  ],
  ...["a b", "%4", "%ff"].map((text) => [() => h.uriDecode(text), /ParseError/]),

  [() => [h.format(3, "00"), h.format(3, "000"), h.format(123456789, "#,###")], "[03,003,123,456,789]"],
  [() => [123, 1234, 100_000, 3 * 1024 * 1024].map((count) => h.format(count, "B")), "[123B,1.2KB,98KB,3MB]"],
  [
    () => [
      h.format(0.1234, "#.000"),
      h.format(1.005, "0.00"),
      h.format(2, "0.0#"),
      h.format(-0.01, "0"),
      h.format(0, "#.#"),
    ],
    "[.123,1.01,2.0,0,0]",
  ],
  [
    () => [
      h.format(z`-1234.5$`, "U#,##0.00;(U#)"),
      h.format(z`-5kW`, "0 U"),
      h.format(z`5kW`, "0.0"),
      h.format(z`INF`, "0"),
    ],
    "[($1,234.50),-5 kW,5.0kW,INF]",
  ],
  [() => h.format(1234567.891, "#,##0.00", { locale: "de" }), "1.234.567,89"],
  [() => h.format([1234.5678, null, h.ref("a", "A"), { dis: "B" }, true]), "1,234.568, , A, B, true"],
  [() => h.format(1, "abc"), /not a number pattern/],
  [() => h.format(1, "0", { locale: "??" }), /not a locale/],
]);
