// Bytes that are not UTF-8 are read in each encoding that is common in exports, and each reading is priced by how
// surprising its characters are, in bits. Windows-1252 stands unless another reading is far cheaper.

export const WESTERN = "windows-1252";

/** What a character costs, given the bytes that stand for it and the characters beside it. */
type Price = (char: string, lead: number, trail: number, before: string, after: string) => number;

interface Candidate {
  readonly label: string;
  readonly name: string;
  readonly price: Price;
  /** Whether a byte that is not ASCII starts a pair. */
  readonly isLead: (byte: number) => boolean;
}

/** What the bytes were taken for. */
export interface Guess {
  readonly label: string;
  readonly name: string;
  /** The label of an encoding that fits nearly as well. */
  readonly rival: string | undefined;
}

/** By so many bits a reading must be cheaper than Windows-1252 to be taken, and than another to have no rival. */
const CLEAR_LEAD = 8;
const MOST_WORDS = 300;
const ASCII_BITS = 6;

const SIGNS = "℃℉（）［］：，、。・％／～〜－＃㎡㎥°²³\u3000";
/** Characters that are frequent in the names of rooms, meters, weather and time. */
const JAPANESE =
  "ァアィイウェエォオカガキクグケコサシジスズセタダチッテデトドナニネノハバパヒビピファブプベペホボポマミムメモャュョラリルレロワンーのとはをにし日時年月分秒温湿度電力量気室外内機空調給水計値名称番号名場所点階圧風速使用合平均最大小高低設定運転停止状態熱冷房暖号系統";
const SIMPLIFIED =
  "日时间期年月分秒温湿度电力量气室外内机空调水表值名称编号点位层压风速用总平均最大小高低设备定运行状态热冷房数据功率能流有无单类型区楼天负荷站一二三的中新开关";
const TRADITIONAL =
  "日時間期年月分秒溫濕度電力量氣室外內機空調水表值名稱編號點位層壓風速用總平均最大小高低設備定運行狀態熱冷房數據功率能流有無單類型區樓天負載站一二三的中新開關測項";
const KOREAN =
  "일시간날짜년월분초온습도전력량기실외내공조수계값이름명번호점위치층압풍속사용합평균최대소고저설비정운상태열냉난방지구동가스유무단발부장자의에리터회";

const within = (byte: number, from: number, to: number): boolean => byte >= from && byte <= to;
const isLatin = (char: string): boolean => /[A-Za-z]/.test(char);
const isHigh = (char: string): boolean => char > "\x7f";

/** The price in an encoding with two bytes for a character. `isCommon` knows its block of everyday characters. */
function pairPrice(
  frequent: string,
  isCommon: (lead: number, trail: number) => boolean,
  commonBits: number,
): Price {
  return (char, lead, trail, before, after) => {
    if (SIGNS.includes(char)) return trail < 0x80 && lead > 0x9f ? 14 : 9;
    const bits = frequent.includes(char) ? 8 : isCommon(lead, trail) ? commonBits : 22;
    // A Western letter and the one after it may happen to be a character, in the middle of their word.
    return bits + (/[a-z]/.test(before + after) || (isLatin(before) && isLatin(after)) ? 5 : 0);
  };
}

const japanese = pairPrice(JAPANESE, (lead) => within(lead, 0x82, 0x83) || within(lead, 0x88, 0x98), 13);

const western: Price = (char, _lead, _trail, before, after) => {
  if (/[\x80-\x9f]/.test(char)) return 30;
  if (/[°²³µ€£–’\xa0]/.test(char)) return 6;
  const crowding = isHigh(before) ? (isHigh(after) ? 7 : 3) : 0;
  return crowding + (/[äöüßåæøéèêàçñáíóúãõôâÄÖÜÅÆØÉÈÊÀÇÑÁÍÓÚÃÕ]/.test(char) ? 6 : 11);
};

const cyrillic: Price = (char, _lead, _trail, before, after) => {
  if (/[°№«»–\xa0]/.test(char)) return 7;
  if (!/[а-яёіїє]/i.test(char)) return 18;
  const isCapital = char !== char.toLowerCase();
  const isOutOfPlace = isLatin(before) || isLatin(after) || (isCapital && /[а-я]/.test(before));
  const isAlone = !isHigh(before) && !isHigh(after);
  return (
    (/[оеаинтсрвлмдкп]/i.test(char) ? 4 : 6.5) + (isCapital ? 1.5 : 0) + (isOutOfPlace ? 8 : isAlone ? 4 : 0)
  );
};

const always = (): boolean => true;
const never = (): boolean => false;

const CANDIDATES: readonly Candidate[] = [
  { label: WESTERN, name: "Windows-1252", price: western, isLead: never },
  { label: "windows-1251", name: "Windows-1251", price: cyrillic, isLead: never },
  {
    label: "shift_jis",
    name: "Shift-JIS",
    price: (char, ...rest) => (/[ｦ-ﾟ]/.test(char) ? 7.5 : japanese(char, ...rest)),
    isLead: (byte) => !within(byte, 0xa1, 0xdf),
  },
  {
    label: "gbk",
    name: "GBK",
    price: pairPrice(SIMPLIFIED, (lead, trail) => within(lead, 0xb0, 0xd7) && trail > 0xa0, 13),
    isLead: always,
  },
  {
    label: "big5",
    name: "Big5",
    price: pairPrice(TRADITIONAL, (lead) => within(lead, 0xa4, 0xc6), 13.5),
    isLead: always,
  },
  {
    label: "euc-kr",
    name: "EUC-KR",
    price: pairPrice(KOREAN, (lead, trail) => within(lead, 0xb0, 0xc8) && trail > 0xa0, 12.5),
    isLead: always,
  },
];

/** The distinct stretches with a byte that is not ASCII. Bytes under 0x40 are never half of a pair, and part them. */
function wordsOf(bytes: Uint8Array, isAll: boolean): Uint8Array[] {
  const words = new Map<string, Uint8Array>();
  for (let start = 0, end = 0; end <= bytes.length && words.size < MOST_WORDS; end++) {
    if (end < bytes.length ? bytes[end]! >= 0x40 : !isAll) continue;
    const word = bytes.subarray(start, end);
    if (word.some((byte) => byte >= 0x80)) words.set(word.join(), word);
    start = end + 1;
  }
  return [...words.values()];
}

/** Infinite if the words are not of that encoding, or this runtime lacks it. */
function priceOf(words: readonly Uint8Array[], { label, price, isLead }: Candidate): number {
  let bits = 0;
  try {
    const decoder = new TextDecoder(label, { fatal: true });
    for (const word of words) {
      // Without `stream`, Node 20 reads Windows-1252 as Latin-1.
      const chars = Array.from(decoder.decode(word, { stream: true }) + decoder.decode());
      let at = 0;
      chars.forEach((char, index) => {
        const lead = word[at++] ?? 0;
        if (lead < 0x80) bits += ASCII_BITS;
        else
          bits += price(
            char,
            lead,
            isLead(lead) ? (word[at++] ?? 0) : 0,
            chars[index - 1] ?? "",
            chars[index + 1] ?? "",
          );
      });
    }
  } catch {
    return Infinity;
  }
  return bits;
}

/** The encoding of bytes that are not UTF-8. `isAll` says that they are not cut off at their end. */
export function guessEncoding(bytes: Uint8Array, isAll: boolean): Guess {
  const words = wordsOf(bytes, isAll);
  const prices = CANDIDATES.map((candidate) => ({ ...candidate, bits: priceOf(words, candidate) }));
  const ranked = prices.toSorted((a, b) => a.bits - b.bits);
  const taken = ranked[0]!.bits + CLEAR_LEAD <= prices[0]!.bits ? ranked[0]! : prices[0]!;
  const rival = ranked.find((each) => each !== taken);
  const isClose = rival!.bits < taken.bits + (taken.label === WESTERN ? 0 : CLEAR_LEAD);
  return { label: taken.label, name: taken.name, rival: isClose ? rival!.label : undefined };
}
