import { isRole } from "../../model/build/bacnet";
import { splitTags } from "../../model/tagging/review-rows";
import { Vocabulary } from "../../model/tagging/words/vocabulary";
import { wordsOf } from "../../model/tagging/words/words";
import { defsByName, kindOfTag } from "../../ontology/defs";
import { isSpecTag } from "../../ontology/specs";
import { isOneEditApart } from "../../text/edit-distance";
import { isTagName } from "../../text/tag-name";

/** What is wrong with a correction. With `instead` it is only a doubt: the word may be a marker of the user's own. */
export interface LabelFault {
  readonly text: string;
  /** The correction with the standard's marker for a near miss. */
  readonly instead?: { readonly tags: string; readonly word: string; readonly marker: string };
}

/** Every record of its sort has these, so they say nothing. */
const EMPTY = ["point", "needsReview"];

/** The words that the standard's short markers stand for, which may be misspelt too. */
const LONG_FORMS = {
  cmd: "command",
  sp: "setpoint",
  temp: "temperature",
  elec: "electric",
  freq: "frequency",
  volt: "voltage",
};

export const standardMarkers = (): string[] =>
  [...defsByName().keys()].filter((name) => isTagName(name) && kindOfTag(name) === "marker");

/** The standard's marker that a word means, or that it is a slip away from. */
function nearMarker(word: string, markers: readonly string[]): string | undefined {
  const lower = word.toLowerCase();
  const [only, ...others] = wordsOf(word, new Vocabulary());
  const meanings = others.length === 0 ? (only?.senses[0]?.meanings ?? []) : [];
  return (
    markers.find((each) => each.toLowerCase() === lower) ??
    (meanings.length === 1 ? markers.find((each) => each === meanings[0]) : undefined) ??
    markers.find((each) => word.length > 3 && isOneEditApart(lower, each.toLowerCase())) ??
    Object.entries(LONG_FORMS).find(([, long]) => isOneEditApart(lower, long))?.[0]
  );
}

export function labelFaultOf(tags: string): LabelFault | undefined {
  const words = splitTags(tags).filter(Boolean);
  if (words.every((word) => EMPTY.includes(word)))
    return { text: "Type the markers, such as zone air temp sensor" };
  const wrong = words.find((word) => !isTagName(word));
  if (wrong !== undefined) return { text: `“${wrong}” is no tag name. A marker starts with a small letter` };
  if (new Set(words.filter(isRole)).size > 1) return { text: "A point has only one of sensor, cmd and sp" };
  const markers = standardMarkers();
  for (const word of words.filter(
    (each) => each !== "nonStandard" && !defsByName().has(each) && !isSpecTag(each),
  )) {
    const marker = nearMarker(word, markers);
    if (marker === undefined) continue;
    const mended = words.map((each) => (each === word ? marker : each)).join(" ");
    return {
      text: `“${word}” is no standard marker, but ${marker} is`,
      instead: { tags: mended, word, marker },
    };
  }
  return undefined;
}
