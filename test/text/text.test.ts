import * as h from "../../src";
import { calls, z } from "../support/calls";

calls([
  [
    () => ["foo", "fooBar", "fooBarBaz", "foo33", "fooXML", "Foo", "foo_bar"].map(h.toDisplayName),
    "[Foo,Foo Bar,Foo Bar Baz,Foo 33,Foo XML,Foo,Foo Bar]",
  ],
  [
    () => ["Foo", "Foo Bar", "Foo Bar Baz", "Foo 33 Bar", "Foo XML", "foo bar"].map(h.fromDisplayName),
    "[foo,fooBar,fooBarBaz,foo33Bar,fooXML,fooBar]",
  ],
  [() => [h.capitalize("foo"), h.decapitalize("Foo"), h.capitalize("é")], "[Foo,foo,é]"],
  [
    () => [h.compareIgnoreCase("a", "b"), h.compareIgnoreCase("hi", "HI"), h.compareIgnoreCase("b", "a")],
    "[-1,0,1]",
  ],
  [() => ["Foo-10", "foo-2", "Bar", "Foo-2 b"].sort(h.compareDis), "[Bar,foo-2,Foo-2 b,Foo-10]"],
  [
    () => [h.relDis("A B", "A B C"), h.relDis("A", "A - C"), h.relDis("A", "AB C"), h.relDis("A", "A")],
    "[C,C,AB C,A]",
  ],
  [() => ["x\ny", "", "x", "\r\n", "x\n"].map(h.splitLines), "[[x,y],[],[x],[,],[x,]]"],
  [() => ["", "x", "x y", " x y ", " x \n y \n z "].map((text) => h.split(text).length), "[1,1,2,2,3]"],
  [
    () => [
      h.split("", "|"),
      h.split("22", ";"),
      h.split("22;33", ";"),
      h.split("22, 33", ","),
      h.split(" 22 ; 33 ", ";"),
    ],
    "[[],[22],[22,33],[22,33],[22,33]]",
  ],
  [() => [h.split("22#33", "#", false), h.split(" x ; y", ";", false)], "[[22,33],[ x , y]]"],
  [() => [h.strip("-🌡a-b*", "*-🌡"), h.strip("--", "-")], "[a-b,]"],
  [() => ["foo", "  foo  ", "", "   "].map(h.trimToNull), "[foo,foo,null,null]"],
  [() => h.escapeHtml(`<a b="&'">`), "&lt;a b=&quot;&amp;&#39;&quot;&gt;"],
  [() => ["-0xff", "0b101", "0c17", "+12"].map((text) => h.parseInteger(text)), "[-255,5,15,12]"],
  [() => [h.parseInteger("0b", 16), h.parseInteger("z", 36)], "[11,35]"],
  ...["12px", " 1", "", "0x", "1.0", "0b2", "9007199254740993"].map((text) => [
    () => h.parseInteger(text),
    /ParseError/,
  ]),
  [() => ["DateTime", "str", "A b"].map(h.isKindName), "[true,false,false]"],
  [
    () => [
      h.escapeTagName("a °"),
      h.unescapeTagName("__6120c2b0"),
      h.isEscapedTagName("__61"),
      h.isEscapedTagName("_a"),
    ],
    "[__6120c2b0,a °,true,false]",
  ],
  [() => h.unescapeTagName("__ff"), /not an escaped tag name/],
  [() => h.discretePeriods("AKAF//BA"), '[{"time":10,"dur":5},{"time":4095,"dur":64}]'],
  [() => h.discretePeriods("AKA"), /four base64 digits/],

  [
    () => h.fill("The {0} in {1} falls mainly on the {2}.", ["rain", "Spain", "plain"]),
    "The rain in Spain falls mainly on the plain.",
  ],
  [
    () => h.fill("Hello {user}, you have ${money} left.", { user: "Jill", money: 42 }),
    "Hello Jill, you have $42 left.",
  ],
  [() => h.fill("{1} {} {0} {}", [1, 2]), "2 1 1 2"],
  [() => h.fill("{{{equipRef}}} {curVal} { x }", z`{equipRef:@a "AHU" curVal:5kW}`), "{AHU} 5kW { x }"],
  [() => h.fill("{constructor}", {}), /no value for \{constructor\}/],
  [
    () => h.match("The rain in Spain falls mainly on the plain.", "The {0} in {1} falls mainly on the {2}."),
    '{"0":"rain","1":"Spain","2":"plain"}',
  ],
  [
    () => h.match("The rain in Arizona rarely falls at all.", "The {0} in {1} falls mainly on the {2}."),
    "undefined",
  ],
  [() => h.match("<html><h1>Demo</h1><p>", "{}<h1>{title}</h1>{}"), '{"":"<p>","title":"Demo"}'],
  [() => h.match("B1.AHU-2.SAT.x", "{b}.{e}.{p}"), '{"b":"B1","e":"AHU-2","p":"SAT.x"}'],
  [
    () => [h.match("a-b", "{x}-{x}"), h.match("a", "a{x}a"), h.match("a".repeat(1e5), "{a}a{b}a{c}a{d}b{e}")],
    "[undefined,undefined,undefined]",
  ],
  [() => h.match("ab", "{a}{b}"), /nothing to part them/],
]);
