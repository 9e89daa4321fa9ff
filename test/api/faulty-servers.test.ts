import { getRequestListener } from "@hono/node-server";
import { expect, test } from "vitest";
import { createClient } from "../../src/api";
import { batchWrite, listening, PASSWORD, rejection, served } from "../support/api";
import { zinc } from "../support/grids";

const BODY = zinc("id,val", "@a,72.5", "@b,73.5");
const LOGIN = "<!doctype html><form>Sign in</form>";
const raw = (text) => (request) => request.socket.end(`HTTP/1.1 200 OK\r\nConnection: close\r\n\r\n${text}`);
const redirect = (status, location) => (_, response) => response.writeHead(status, { location }).end();

test.each([
  ["stalls", () => undefined, "timeout", "timeout of 200ms"],
  ["stalls in its body", (_, response) => response.write(BODY), "timeout", "timeout of 200ms"],
  ["hangs up", (request) => request.socket.destroy(), "network", "No answer came"],
  [
    "cuts a body of known length",
    (request, response) =>
      response.writeHead(200, { "content-length": 999 }).write(BODY, () => request.socket.destroy()),
    "network",
    "cut short",
  ],
  [
    "cuts a chunked body after a row",
    (request, response) => response.write(BODY, () => request.socket.destroy()),
    "network",
    "cut short",
  ],
  ["cuts a number, and ends by closing", raw(BODY.slice(0, -3)), "network", "cut short"],
  [
    "cuts JSON",
    raw('{"meta":{"ver":"3.0"},"cols":[{"name":"a"}],"rows":[{"a":1}'),
    "protocol",
    "cut short or malformed",
  ],
  ["answers with a login page", (_, response) => response.end(LOGIN), "protocol", "login page"],
  ["answers with other JSON", (_, response) => response.end('{"login":"needed"}'), "protocol", "is no grid"],
  ["answers with nothing", (_, response) => response.end(), "protocol", "is empty"],
  [
    "is a failing gateway",
    (_, response) => response.writeHead(502).end("Bad \x1b[31mgateway"),
    "http",
    'status 502: "Bad \\u001b[31mgateway"',
  ],
  ["redirects to itself", redirect(302, "#"), "http", "redirects to"],
])("a server that %s gives a clear error, and gets a write once", async (_, answer, code, message) => {
  const paths = [];
  const url = await listening((request, response) =>
    request.resume().on("end", () => (paths.push(request.url), answer(request, response))),
  );
  const client = createClient({ url, timeout: code === "timeout" ? 200 : "1min" });
  expect(await rejection(client.read("site"))).toMatchObject({
    code,
    message: expect.stringContaining(message),
    mayBeStored: false,
  });
  expect(await rejection(client.hisWrite(batchWrite(2, ["sp"])))).toMatchObject({
    code,
    message: expect.stringContaining("not sent again"),
    mayBeStored: true,
  });
  expect(paths.filter((path) => path === "/hisWrite").length).toBeLessThanOrEqual(1);
});

test("a server that ends a whole body by closing is read", async () => {
  expect((await createClient({ url: await listening(raw(BODY)) }).read("site")).size).toBe(2);
});

test("a handler that never answers has the time limit too", async () => {
  const client = createClient({
    url: "http://localhost/",
    username: "ops",
    password: "x",
    fetch: () => new Promise(() => undefined),
  });
  expect((await rejection(client.about({ timeout: "10ms" }))).code).toBe("timeout");
});

test("a write that never reached a server is known not to be stored", async () => {
  const fetch = () =>
    Promise.reject(
      new TypeError("fetch failed", { cause: Object.assign(new Error(""), { code: "ECONNREFUSED" }) }),
    );
  const error = await rejection(
    createClient({ url: "http://localhost/", fetch }).hisWrite(batchWrite(1, ["sp"])),
  );
  expect([error.message, error.mayBeStored]).toEqual([
    "http://localhost/hisWrite: No answer came (ECONNREFUSED)",
    false,
  ]);
});

test.each([301, 302, 307, 308])("a redirect of %i to another origin takes nothing there", async (status) => {
  const seen = [];
  const other = await listening((request, response) => (seen.push(request.url), response.end(BODY)));
  const url = await listening(redirect(status, `${other}/api/about?key=secret`));
  for (const login of [{ username: "ops", password: PASSWORD }, { token: "token" }])
    expect((await rejection(createClient({ url, ...login }).read("site"))).message).toContain(
      `redirects to "${other}/api/about". That is another origin`,
    );
  expect(seen).toEqual([]);
});

test("a server that has moved within its origin and then restarts is followed", async () => {
  let server = served();
  const listener = getRequestListener((request) => server.handler(request));
  const url = await listening((request, response) =>
    request.url.startsWith("/old/")
      ? redirect(308, request.url.replace("old", "new"))(request, response)
      : listener(request, response),
  );
  const client = createClient({ url: `${url}/old`, username: "ops", password: PASSWORD });
  const watch = client.watch("sp", { every: 1 });
  await watch.next();
  server = served();
  await client.pointWrite("sp", { level: 8, val: 70 });
  expect(String((await watch.next()).value.at(0).get("writeVal"))).toBe("70°F");
  await client.close();
});

test("a sign-in that leads to a login page is an error", async () => {
  const url = await listening((request, response) =>
    request.url === "/login" ? response.end(LOGIN) : redirect(302, "/login")(request, response),
  );
  await expect(createClient({ url, username: "ops", password: PASSWORD }).read("site")).rejects.toThrow(
    "login page",
  );
});
