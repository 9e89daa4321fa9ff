import { invalidOption } from "../../error/errors";
import { describe, quote } from "../../error/show";
import { isPlainObject } from "../../value/plain-data";
import { fromBase64, toBase64 } from "../auth/base64";
import { randomBytes } from "../auth/random";
import { secretsOf } from "../auth/scram";

/** What a server keeps in place of a password, for SCRAM with SHA-256. Bytes are in base64. */
export interface ScramKeys {
  /** Random bytes of this user's own. */
  readonly salt: string;
  /** How often the password was hashed. */
  readonly iterations: number;
  /** Checks the client's proof. */
  readonly storedKey: string;
  /** Makes the server's proof. */
  readonly serverKey: string;
}

/** A user whose keys the backend has stored. */
export interface StoredUser extends ScramKeys {
  /** Refuses this user's writes. */
  readonly readOnly?: boolean | undefined;
}

/** A user in a table of passwords. */
export interface PasswordUser {
  /** It may not be empty. */
  readonly password: string;
  /** Refuses this user's writes. */
  readonly readOnly?: boolean | undefined;
}

/** Who may sign in: a table by name, a function that finds a user's stored keys, or `"anyone"` without signing in. */
export type Users =
  | Readonly<Record<string, PasswordUser>>
  | ((name: string) => StoredUser | null | undefined | Promise<StoredUser | null | undefined>)
  | "anyone";

export type FindUser = (name: string) => Promise<StoredUser | undefined>;

export const HASH = "SHA-256";
export const SALT_BYTES = 16;
export const ITERATIONS = 10_000;

const isPassword = (given: unknown): boolean => typeof given === "string" && given !== "";
const isCount = (given: number): boolean => Number.isInteger(given) && given > 0;

/**
 * The keys to store for a password, with a new salt. By default it is hashed 10,000 times.
 *
 * @example
 * saveUser("ops", JSON.stringify(await scramKeys(password)));
 */
export async function scramKeys(
  password: string,
  options?: { readonly iterations?: number },
): Promise<ScramKeys> {
  const iterations = options?.iterations ?? ITERATIONS;
  if (!isPassword(password)) throw invalidOption("A password is text that is not empty");
  if (!isCount(iterations))
    throw invalidOption(`iterations must be a whole number from 1, not ${describe(iterations)}`);
  const salt = randomBytes(SALT_BYTES);
  const { storedKey, serverKey } = await secretsOf(HASH, password, salt, iterations);
  return { salt: toBase64(salt), iterations, storedKey: toBase64(storedKey), serverKey: toBase64(serverKey) };
}

/** What finds a user, unless anyone may call. */
export function finderOf(users: Users): FindUser | undefined {
  if (users === "anyone") return undefined;
  if (typeof users === "function") return async (name) => checkedUser(name, (await users(name)) ?? undefined);
  if (!isPlainObject(users))
    throw invalidOption(
      'users must be a table such as { ops: { password } }, a function that finds a user\'s keys, or "anyone"',
    );

  const entries = Object.entries(users);
  for (const [name, user] of entries)
    if (!isPassword((user as Partial<PasswordUser> | undefined)?.password))
      throw invalidOption(`The user ${quote(name)} needs a password: { password: "…" }`);
  // All are hashed at once, so that the time of a first answer does not tell who is a user.
  let hashed: Promise<(readonly [string, StoredUser])[]> | undefined;
  const hashAll = (): typeof hashed & object =>
    Promise.all(
      entries.map(
        async ([name, { password, readOnly }]) =>
          [name, { ...(await scramKeys(password)), readOnly }] as const,
      ),
    );
  return async (name) => (await (hashed ??= hashAll())).find(([each]) => each === name)?.[1];
}

function checkedUser(name: string, user: StoredUser | undefined): StoredUser | undefined {
  const isBytes = (text: unknown): boolean => typeof text === "string" && Boolean(fromBase64(text)?.length);
  if (!user || (isCount(user.iterations) && [user.salt, user.storedKey, user.serverKey].every(isBytes)))
    return user;
  throw invalidOption(`For ${quote(name)}, users must give what scramKeys made, or nothing`);
}
