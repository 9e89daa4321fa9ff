import { expect, test } from "vitest";
import { csv, cut, lines, streamed } from "../../support/grids";

const tables = new Map();

/** Encodes a text by trying every byte and pair of bytes, since the platform only decodes. */
function encode(text, label) {
  if (!tables.has(label)) {
    const decoder = new TextDecoder(label);
    const sequences = Array.from({ length: 0x8000 }, (_, at) => [0x80 + (at >> 8), at & 0xff]);
    const singles = Array.from({ length: 0x80 }, (_, at) => [0x80 + at]);
    const decode = (bytes) => decoder.decode(Uint8Array.from(bytes), { stream: true }) + decoder.decode();
    tables.set(label, new Map([...sequences.reverse(), ...singles].map((bytes) => [decode(bytes), bytes])));
  }
  return Uint8Array.from(
    [...text].flatMap((char) => (char < "\x80" ? char.charCodeAt(0) : tables.get(label).get(char))),
  );
}

const TEXTS = {
  shift_jis: ["会議室|事務室", "受電電力量|空調機", "ポンプ|ファン", "ﾎﾟﾝﾌﾟ運転|ｾﾝｻｰ温度", "Temp(℃)"],
  gbk: ["会议室|办公室", "冷冻水泵|送风温度", "电表读数", "北京|上海|深圳"],
  big5: ["會議室|辦公室", "冰水主機|送風溫度", "電表讀數", "台北|高雄"],
  "euc-kr": ["회의실|사무실", "냉동기|급기 온도", "전력 사용량", "서울|부산"],
  "windows-1251": ["Насос|Котел", "ТЕМПЕРАТУРА|ДАВЛЕНИЕ", "Счетчик 1", "Лічильник|Кімната"],
  "windows-1252": [
    "Büro|Größe|Außenluft|ÜBERGABE|Äußere",
    "Température|Été|Débit m³/h|à côté",
    "Lämpötila|Päivä|YÖ|Sähkö|pää",
    "Kjøling|VÆRELSE|Ångström",
    "Medição|AÇÃO|Año|ÁREA",
    "°C|°F|µg/m³|m²|5 €|±2|½",
    "DESCRIÇÃO|LOCALIZAÇÃO|ESTAÇÃO|PRESSÃO",
    "MEDIÇÃO",
    "¡C|¡F",
    "Þórður|Suðurland",
  ],
};

test.each(Object.entries(TEXTS).flatMap(([label, texts]) => texts.map((text) => [label, text])))(
  "%s: %s",
  (label, text) => {
    const { grid, all } = csv(encode(lines("dis", text.split("|")), label));
    expect(grid.rows.map((row) => row.get("dis")).join("|")).toBe(text);
    expect(all).toMatchObject([
      { code: "encoding", line: 2, message: expect.stringContaining(`encoding ("${label}")`) },
    ]);
  },
);

test("the guess is the same wherever the bytes are cut, and however late they come", async () => {
  const bytes = encode(lines("dis", Array(400).fill("a room"), Array(3000).fill("会議室")), "shift_jis");
  for (const sizes of [[7, 1, 500], [1 << 16]]) {
    const { rows, warnings } = await streamed(cut(bytes, sizes));
    expect([rows.length, rows.at(-1), warnings]).toEqual([3400, '{dis:"会議室"}', ["encoding@402"]]);
  }
});
