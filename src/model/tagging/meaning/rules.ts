import type { DoubtCode } from "./doubts";

// Reads the tables of `knowledge/`, and holds a point against them. `docs/tagging.md` explains how a row is written.

/** What is known of a point: the meanings of its words, and facts such as `unit:temp`, `is:Bool` and `on:vav`. */
export type Evidence = ReadonlySet<string>;

/** One part of a row's condition. It is met by any of its alternatives. */
interface Term {
  readonly anyOf: readonly string[];
  readonly isNegated: boolean;
}

/** A row of a table. */
export interface Rule {
  readonly terms: readonly Term[];
  /** The meanings that it accounts for, if the words have them. */
  readonly explains: readonly string[];
  /** Markers, `<table>` for those of another table, and `[table]` for one that may give none. */
  readonly gives: readonly string[];
  readonly doubt: DoubtCode | undefined;
}

/** What some rows have made of a point. */
export interface Proposal {
  readonly markers: readonly string[];
  readonly explained: readonly string[];
  readonly doubts: readonly DoubtCode[];
}

export type Tables = ReadonlyMap<string, readonly Rule[]>;

/** Names in capitals that stand for several alternatives. */
export type Groups = Readonly<Record<string, readonly string[]>>;

const NOTHING: Proposal = { markers: [], explained: [], doubts: [] };
const GIVEN = "has:";

const wordsIn = (text = ""): string[] => text.split(" ").filter(Boolean);

/** The rules of one line. With `$` among its markers, there is one for each alternative of the first term. */
export function rulesOf(line: string, groups: Groups): Rule[] {
  const [, when, also, gives, doubt] = /^(.*?)(?:\+ (.*?))?(?:->(.*?))?(?:\? (\S+))?$/.exec(line)!;
  const expand = (name: string): readonly string[] => {
    const [, prefix = "", group] = /^(\w+:)?([A-Z_]{2,})$/.exec(name) ?? [];
    return group === undefined ? [name] : groups[group]!.map((member) => prefix + member);
  };
  const terms = wordsIn(when).map((text) => ({
    anyOf: text.replace(/[!()]/g, "").split("|").flatMap(expand),
    isNegated: text.startsWith("!"),
    isExplained: !/^[!(]/.test(text),
  }));
  const ruleOf = (own: typeof terms, markers: string[]): Rule => ({
    terms: own,
    explains: [
      ...own.flatMap((term) => (term.isExplained ? term.anyOf : [])),
      ...wordsIn(also).flatMap(expand),
    ],
    gives: markers,
    doubt: doubt as DoubtCode | undefined,
  });
  if (!gives?.includes("$")) return [ruleOf(terms, wordsIn(gives))];
  return terms[0]!.anyOf.map((each) =>
    ruleOf(
      terms.with(0, { ...terms[0]!, anyOf: [each] }),
      wordsIn(gives.replace("$", each.replace(/^\w+:/, ""))),
    ),
  );
}

/** Reads tables of a row a line. */
export function tablesOf(texts: Readonly<Record<string, string>>, groups: Groups): Tables {
  const rowsOf = (text: string): Rule[] =>
    text
      .trim()
      .split(/\n\s*/)
      .flatMap((line) => rulesOf(line, groups));
  return new Map(Object.entries(texts).map(([name, text]) => [name, rowsOf(text)]));
}

/** Whether a point meets a row's condition. `markers` are those that earlier rows have given it. */
export function meets({ terms }: Rule, evidence: Evidence, markers: readonly string[] = []): boolean {
  const holds = (name: string): boolean =>
    evidence.has(name) || (name.startsWith(GIVEN) && markers.includes(name.slice(GIVEN.length)));
  return terms.every(({ anyOf, isNegated }) => anyOf.some(holds) !== isNegated);
}

/** What a row makes of a point that meets it, unless it needs a table of which no row fits. */
export function follow(
  rule: Rule,
  tables: Tables,
  evidence: Evidence,
  before = NOTHING,
): Proposal | undefined {
  let proposal: Proposal | undefined = {
    markers: before.markers,
    explained: [...before.explained, ...rule.explains.filter((meaning) => evidence.has(meaning))],
    doubts: rule.doubt ? [...before.doubts, rule.doubt] : before.doubts,
  };
  for (const given of rule.gives) {
    const markers: readonly string[] = proposal.markers;
    if (!/^[<[]/.test(given)) {
      proposal = { ...proposal, markers: [...markers, given] };
      continue;
    }
    const row = tables.get(given.slice(1, -1))!.find((each) => meets(each, evidence, markers));
    proposal = row ? follow(row, tables, evidence, proposal) : given.startsWith("[") ? proposal : undefined;
    if (!proposal) return undefined;
  }
  return proposal;
}
