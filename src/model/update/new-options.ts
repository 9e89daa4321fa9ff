import type { Dict } from "../../dict/dict";
import { dictRemoveAll } from "../../dict/change";
import { dictMerge } from "../../dict/merge";
import type { Val } from "../../value/kinds";
import { ADDRESS_TAGS, LOG_CELL } from "../build/addresses";
import { isRole, ROLES } from "../build/bacnet";
import type { FullDraft } from "../build/draft";
import type { ModelOptions } from "../build/options";
import { specGiver } from "../build/with-specs";
import type { Example } from "./inherit";
import { OUR_SPACE } from "./links";

/**
 * Some options with those that the last model shows it was built with. Without them, an address would stay as it is while
 * its cell changes.
 */
export function withLastOptions(options: ModelOptions, last: readonly Dict[]): ModelOptions {
  const isOurSpace = (rec: Dict): boolean => rec.has("space") && OUR_SPACE.test(rec.id?.id ?? "");
  return {
    ...options,
    addresses: options.addresses ?? last.some((rec) => rec.has("bacnetCur") && rec.has("cur")),
    spaces: options.spaces ?? last.some(isOurSpace),
    specs: options.specs ?? last.filter((rec) => rec.has("spec")).length * 2 > last.length,
  };
}

/**
 * Gives the old records what an option or a rule adds that the last model was built without. That is so for a tag which
 * most of them lack: where only some do, it was taken away by hand. `inModel` turns a value of the draft into the model's.
 */
export function withNewOptions(
  pairs: readonly Example[],
  draft: FullDraft,
  options: ModelOptions,
  inModel: (val: Val) => Val,
): Dict[] {
  const isLacked = (tag: string): boolean => {
    const wanted = pairs.filter(([listed]) => listed.has(tag));
    return wanted.length === 0 || wanted.filter(([, own]) => own.missing(tag)).length * 2 > wanted.length;
  };
  const asked = [
    ...(options.addresses && isLacked("bacnetCur") ? [...ADDRESS_TAGS, LOG_CELL] : []),
    ...(options.spaces && isLacked("spaceRef") ? ["spaceRef", "airRef"] : []),
    ...(options.tz === undefined ? [] : ["tz"]),
  ];
  const plainOf = new Map(draft.ruled === draft.plain ? [] : draft.recs.map((rec, at) => [rec, at]));
  const givenTo = (listed: Dict): string[] => {
    const at = plainOf.get(listed);
    const byRules =
      at === undefined ? [] : draft.ruled[at]!.names.filter((name) => draft.plain[at]!.missing(name));
    return [...asked.filter((name) => listed.has(name)), ...byRules];
  };
  const given = asked.length > 0 || plainOf.size > 0 ? pairs.map(([listed]) => givenTo(listed)) : [];
  const leads = new Map<string, number>();
  given.forEach((names, at) => {
    for (const name of names) leads.set(name, (leads.get(name) ?? 0) + (pairs[at]![1].has(name) ? -1 : 1));
  });
  const isSpecNew =
    options.specs === true && pairs.filter(([, own]) => own.missing("spec")).length * 2 > pairs.length;
  const withSpec = specGiver();
  return pairs.map(([listed, own], at) => {
    const added = given[at]?.filter((name) => leads.get(name)! > 0 && own.missing(name)) ?? [];
    const rec =
      added.length === 0
        ? own
        : dictMerge(
            dictRemoveAll(own, added.some(isRole) ? ROLES : []),
            new Map(added.map((name) => [name, inModel(listed.get(name)!)])),
          );
    return isSpecNew ? withSpec(rec) : rec;
  });
}
