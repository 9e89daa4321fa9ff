import fc from "fast-check";
import { expect, test } from "vitest";
import { createHandler, memoryStore, scramKeys } from "../../src/api";
import { Leases } from "../../src/api/handler/leases";
import { PASSWORD, served } from "../support/api";
import { check } from "../support/arbitraries";
import { encoded, handshake, paramOf, tokenOf } from "../support/scram";

function gate(options) {
  const server = served(options);
  const get = (authorization) => server.send("about", { headers: { authorization } });
  return { ...server, get, statusOf: async (token) => (await get(`BEARER authToken=${token}`)).status };
}

test.each([
  ["base64url", encoded],
  ["padded base64", (text) => Buffer.from(text).toString("base64")],
  ["a newline at the end, as in Auth.md", (text) => encoded(`${text}\n`)],
])("signs in a client that writes %s", async (_, encode) => {
  const { get } = gate();
  const answer = await get((await handshake(get, "ops", PASSWORD, encode)).final);
  const token = paramOf(answer.headers.get("authentication-info"), "authToken");
  for (const header of [`BEARER authToken=${token}`, `bearer AUTHTOKEN = ${token}`, `Bearer ${token}`])
    expect(await (await get(header)).text()).toContain('"ops"');
});

test("an unknown user looks like a wrong password", async () => {
  const { get } = gate();
  async function seen(name) {
    const [{ salt, iterations, statuses, final }, again] = [
      await handshake(get, name, "no"),
      await handshake(get, name, "no"),
    ];
    const last = await get(final);
    return [
      statuses,
      salt.length,
      salt === again.salt,
      iterations,
      last.status,
      await last.text(),
      [...last.headers],
    ];
  }
  const wrong = await seen("ops");
  expect(wrong.slice(0, 5)).toEqual([[401, 401], 24, true, "10000", 403]);
  for (const name of ["nobody", "constructor", "__proto__"]) expect(await seen(name)).toEqual(wrong);
});

test("a handshake works once, and for a minute", async () => {
  const { get, time } = gate();
  const [{ final }, late] = [await handshake(get, "ops", PASSWORD), await handshake(get, "ops", PASSWORD)];
  expect((await Promise.all([get(final), get(final)])).map(({ status }) => status)).toEqual([200, 403]);
  time.now += 60_000;
  expect((await get(late.final)).status).toBe(403);
});

test("a token lasts while it is used, and ends with close", async () => {
  const { get, statusOf, time, send } = gate();
  const [used, idle, closed] = [
    await tokenOf(get, "ops", PASSWORD),
    await tokenOf(get, "ops", PASSWORD),
    await tokenOf(get, "ops", PASSWORD),
  ];
  await send("close", {
    method: "POST",
    body: 'ver:"3.0"\nempty\n',
    headers: { authorization: `Bearer ${closed}`, "content-type": "text/zinc" },
  });
  expect(await statusOf(closed)).toBe(401);
  time.now += 2 * 3_600_000;
  await statusOf(used);
  time.now += 2 * 3_600_000;
  expect([await statusOf(used), await statusOf(idle)]).toEqual([200, 401]);
});

test("a stored user is out within a minute of getting a new password", async () => {
  let keys = await scramKeys("first");
  const { get, statusOf, time } = gate({ users: async () => keys });
  const token = await tokenOf(get, "ops", "first");
  time.now += 60_000;
  expect(await statusOf(token)).toBe(200);
  keys = await scramKeys("second");
  time.now += 60_000;
  expect(await statusOf(token)).toBe(401);
});

test.each([() => Promise.reject(new Error("db at /srv/secret")), () => ({ password: "secret" })])(
  "a failing look-up of users tells the caller nothing: %#",
  async (users) => {
    const { get, errors } = gate({ users });
    const token = paramOf(
      (await get(`HELLO username=${encoded("ops")}`)).headers.get("www-authenticate"),
      "handshakeToken",
    );
    const answer = await get(`SCRAM handshakeToken=${token}, data=${encoded("n,,n=ops,r=a")}`);
    expect([answer.status, /secret|scramKeys/.test(await answer.text()), errors.length]).toEqual([
      500,
      false,
      1,
    ]);
  },
);

test.each([
  ["", 401],
  ["BEARER", 401],
  ["BEARER authToken=", 401],
  ["Basic b3BzOng=", 401],
  [`PLAINTEXT username=${encoded("ops")}, password=${encoded(PASSWORD)}`, 401],
  ["HELLO", 400],
  ["HELLO username=***", 400],
  [`HELLO username=${"a".repeat(5000)}`, 400],
  ["SCRAM", 403],
  [`SCRAM data=${encoded("n,,n=ops,r=a")}`, 403],
  [`SCRAM handshakeToken=x, data=${encoded("p=tls-unique,,n=ops,r=a")}`, 403],
  [`SCRAM handshakeToken=x, data=${encoded("c=biws,r=a,p=")}`, 403],
])("Authorization %#", async (header, status) => expect((await gate().get(header)).status).toBe(status));

test("no header gets in, or crashes the handler", async () => {
  const { get, errors } = gate();
  const words = fc.constantFrom(
    "HELLO ",
    "SCRAM ",
    "BEARER ",
    "username=",
    "data=",
    "handshakeToken=",
    "authToken=",
    ",",
    "=",
    '"',
    " ",
  );
  const data = fc
    .string({ unit: fc.constantFrom("n,,", "c=", "n=", "r=", "p=", "ops", ",", "é") })
    .map(encoded);
  await check(
    fc.asyncProperty(fc.array(fc.oneof(words, data, fc.string())), async (parts) => {
      expect([400, 401, 403]).toContain((await get(parts.join(""))).status);
    }),
  );
  expect(errors).toEqual([]);
});

test("a flood of handshakes pushes out the oldest handshake, and nobody who is signed in", async () => {
  const { get, statusOf } = gate();
  const [token, oldest] = [await tokenOf(get, "ops", PASSWORD), await handshake(get, "ops", PASSWORD)];
  const flood = paramOf(
    (await get(`HELLO username=${encoded("ops")}`)).headers.get("www-authenticate"),
    "handshakeToken",
  );
  await Promise.all(
    Array.from({ length: 10_000 }, () =>
      get(`SCRAM handshakeToken=${flood}, data=${encoded("n,,n=ops,r=a")}`),
    ),
  );
  expect([
    await statusOf(token),
    (await get(oldest.final)).status,
    await statusOf(await tokenOf(get, "ops", PASSWORD)),
  ]).toEqual([200, 403, 200]);
});

test("leases that are never used push out only their like", () => {
  const leases = new Leases(3, () => 0);
  leases.keep("a", "in use", true, 1);
  leases.use("in use");
  leases.keep("b", "another's", true, 1);
  const keys = Array.from({ length: 100 }, (_, at) => String(at));
  for (const key of keys) leases.keep("a", key, true, 1);
  expect(["in use", "another's", ...keys].filter((key) => leases.use(key))).toEqual([
    "in use",
    "another's",
    "97",
    "98",
    "99",
  ]);
});

test.each([
  [{ store: memoryStore() }, "users must be"],
  [{ store: memoryStore(), users: "everyone" }, "users must be"],
  [{ store: memoryStore(), users: { ops: { password: undefined } } }, 'The user "ops" needs a password'],
  [{ store: memoryStore(), users: { ops: "pencil" } }, 'The user "ops" needs a password'],
  [{ users: "anyone" }, "store must have"],
  [{ store: memoryStore(), users: "anyone", ops: { "a/b": () => 1 } }, "named like a tag"],
  [{ store: memoryStore(), users: "anyone", ops: { a: 1 } }, "must be a function"],
  [{ store: memoryStore(), users: "anyone", maxBytes: -1 }, "maxBytes"],
])("wrong options are refused at once: %#", (options, message) =>
  expect(() => createHandler(options)).toThrow(message),
);
