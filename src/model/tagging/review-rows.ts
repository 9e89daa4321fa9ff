import type { Dict } from "../../dict/dict";
import { displayText } from "../../dict/display-name";
import type { Choice } from "./meaning/choose";
import { textOf } from "./meaning/doubts";

// The `why` of a review's row, and what it shows when the row comes back as a label.

/** The reason of a point that a label has settled. */
export const LABELLED = "labelled";

const GUESS = / \[guess: ([\w ]*)\]/;

/** How a stored review may begin the `why` of a point that has only its plain role. No doubt is worded so today. */
const ONLY_A_ROLE = /^(?:it is a (?:parameter|limit)|its words make no|none of its words)/;

const doubtsText = ({ doubts }: Choice): string => [...new Set(doubts.map(textOf))].join("; ");

export const sameTags = (a: readonly string[], b: readonly string[]): boolean =>
  a.length === b.length && a.every((tag) => b.includes(tag));

/** A doubtful row repeats its guess, so that a correction can be told from it whatever a later release guesses. */
export function whyOf(choice: Choice): string {
  if (choice.doubts.length === 0) return choice.reasons.join("; ");
  const isGuess = !choice.doubts.some(({ code }) => code === "unconfirmed");
  return isGuess ? withGuess(doubtsText(choice), choice.tags) : doubtsText(choice);
}

export const withGuess = (why: string, tags: readonly string[]): string =>
  `${why} [guess: ${tags.join(" ")}]`;

/** The guess that a review's row repeats. */
export const guessIn = (label: Dict): string[] | undefined =>
  GUESS.exec(displayText(label.get("why") ?? ""))?.[1]?.split(" ");

export const withoutGuess = (why: string): string => why.replace(GUESS, "");

/**
 * Whether a label's tags are the user's. A doubtful row that comes back as it was has not been looked at. Where a row
 * does not repeat its guess, and had other doubts than the point has now, that cannot be told.
 */
export function authorOf(
  label: Dict,
  tags: readonly string[],
  choice: Choice,
  plainRole: string,
): "user" | "review" | "either" {
  if (label.get("sure") !== false) return "user";
  const why = displayText(label.get("why") ?? "");
  const guess = guessIn(label) ?? (ONLY_A_ROLE.test(why) ? [plainRole] : undefined);
  if (guess) return sameTags(guess, tags) ? "review" : "user";
  if (sameTags(choice.tags, tags)) return "review";
  return why === "" || why === doubtsText(choice) ? "user" : "either";
}

/** The tags in a label's cell, as people part them. */
export const splitTags = (text: string): string[] => text.split(/[\s,;]+/);
