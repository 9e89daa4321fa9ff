/** Whether something is an object of no class, also one of another realm. */
export function isPlainObject(given: unknown): boolean {
  if (typeof given !== "object" || given === null) return false;
  const prototype = Object.getPrototypeOf(given) as object | null;
  return prototype === Object.prototype || prototype === null || Object.getPrototypeOf(prototype) === null;
}

/**
 * An object whose type is an `interface`, which TypeScript does not let pass for one with an index signature. Its
 * properties are checked when it is used. Those of an object literal are still checked by the compiler.
 */
export type InterfaceObject = object & {
  /** Every object has this. It keeps the compiler checking an object literal. */
  toString(): string;
  /** It is no value of another kind. */
  readonly toJSON?: never;
  /** It is no collection. */
  readonly [Symbol.iterator]?: never;
  /** It is no function. */
  readonly [Symbol.hasInstance]?: never;
  /** It is no promise. */
  readonly [Symbol.toStringTag]?: never;
};

/** A value of haystack-core, such as an `HNum`, an `HDict` or an `HGrid`. */
export interface CoreValue {
  /** The name of its kind. */
  getKind(): string;
  /** The value as Hayson. */
  toJSON(): unknown;
}

export function isCoreValue(given: unknown): given is CoreValue {
  const { getKind, toJSON } = (
    typeof given === "object" && given !== null ? given : {}
  ) as Partial<CoreValue>;
  return typeof getKind === "function" && typeof toJSON === "function";
}
