import { expect, test } from "vitest";
import { createClient } from "../../src/api";
import { rejection, served } from "../support/api";
import { zinc } from "../support/grids";
import { dataOf, encoded, paramOf, proofsOf } from "../support/scram";

const SALT = "+/+/c2FsdA==";
const ok = () => new Response(zinc("a", "1"));
const challenge = (header) => new Response("", { status: 401, headers: { "www-authenticate": header } });
const clientOf = (fetch, more) =>
  createClient({
    url: "http://localhost/",
    username: "ops",
    password: "pencil",
    fetch: (request) => fetch(request.headers.get("authorization")),
    ...more,
  });

/** A server of SCRAM with one habit or fault. It changes its handshakeToken at each step. */
function scramServer({
  hash = "sha256",
  hello = "SCRAM hash=SHA-256, handshakeToken=one",
  encode = encoded,
  spell = (text) => text,
  nonce = (own) => `${own}~~~???`,
  iterations = 64,
  proof = (right) => `v=${right}`,
}) {
  let exchange;
  return (header) => {
    if (header === "BEARER authToken=t-1_=") return ok();
    if (header.startsWith("HELLO")) return challenge(hello);
    const data = dataOf(header);
    if (paramOf(header, "handshakeToken") === "one") {
      const first = `r=${nonce(data.split("r=").at(-1))},s=${SALT},i=${iterations}`;
      exchange = `${data.slice(3)},${first}`;
      return challenge(spell(`SCRAM handshakeToken=two, data=${encode(first)}`));
    }
    const [last, given] = data.split(",p=");
    const { client, server } = proofsOf("pencil", SALT, iterations, `${exchange},${last}`, hash);
    if (given !== client || paramOf(header, "handshakeToken") !== "two")
      return new Response("", { status: 403 });
    return new Response("", {
      headers: { "authentication-info": spell(`data=${encode(proof(server))}, authToken=t-1_=`) },
    });
  };
}

test.each([
  ["the specification", {}],
  ["SHA-512", { hash: "sha512", hello: "SCRAM handshakeToken=one,hash=sha-512" }],
  ["padded base64", { encode: (text) => Buffer.from(text).toString("base64") }],
  ["a newline after its data", { encode: (text) => encoded(`${text}\n`) }],
  [
    "lower case and quotes",
    {
      spell: (text) =>
        text
          .replace("SCRAM", "scram")
          .replace(/(\w+)=([^,]+)/g, (_, name, value) => `${name.toLowerCase()} = "${value}"`),
    },
  ],
  [
    "several schemes",
    {
      hello:
        'Basic realm="a, b", PLAINTEXT, SCRAM hash=SHA-1, handshakeToken=x, scram hash=SHA-256, handshakeToken=one',
    },
  ],
])("signs in to a server with %s", async (_, habit) =>
  expect((await clientOf(scramServer(habit)).about()).size).toBe(1),
);

test.each([
  [{ proof: () => `v=${"A".repeat(43)}=` }, "proof is missing or wrong"],
  [{ proof: () => "v=" }, "proof is missing or wrong"],
  [{ proof: (right) => `v=${right.slice(0, 8)}` }, "proof is missing or wrong"],
  [{ nonce: () => "mine" }, "nonce does not start"],
  [{ iterations: 2e9 }, "iterations"],
  [{ hash: "sha512" }, "refused the user"],
  [{ hello: "Negotiate" }, 'signs in with "negotiate"'],
])("refuses a server whose sign-in is wrong: %#", async (fault, message) =>
  expect(await rejection(clientOf(scramServer(fault)).about())).toMatchObject({
    code: "auth",
    message: expect.stringContaining(message),
  }),
);

test("a name and a password may hold any character", async () => {
  const [username, password] = ["a,r=b=2C é", "pä ss,=€"];
  const about = await served({ users: { [username]: { password } } })
    .as(username, { password })
    .about();
  expect(about.at(0).get("whoami")).toBe(username);
});

const plaintext = (header) =>
  header === `PLAINTEXT username=${encoded("ops")}, password=${encoded("pencil")}`
    ? new Response("", { headers: { "authentication-info": "authToken=token" } })
    : header === "BEARER authToken=token"
      ? ok()
      : challenge("PLAINTEXT");
const basicAfter = (hello) => (header) => (header === `Basic ${btoa("ops:pencil")}` ? ok() : hello());

test.each([
  ["PLAINTEXT", plaintext],
  ["Basic", basicAfter(() => challenge('Basic realm="Haystack"'))],
  ["Niagara AX", basicAfter(() => new Response("<html>", { headers: { server: "Niagara Web Server/3.8" } }))],
  [
    "Niagara 4",
    basicAfter(() => new Response("Input byte array has wrong 4-byte ending unit", { status: 500 })),
  ],
])("%s gets the password only where nobody can read it", async (_, server) => {
  for (const more of [
    {},
    { url: "http://[::1]:1/" },
    { url: "https://bms.example/" },
    { url: "http://bms.example/", allowInsecure: true },
  ])
    expect((await clientOf(server, more).about()).size).toBe(1);
  for (const url of ["http://bms.example/", "http://localhost.example/", "http://127.0.0.1.example/"]) {
    const sent = [];
    const error = await rejection(clientOf((header) => (sent.push(header), server(header)), { url }).about());
    expect([error.code, error.remedies[0].option, sent]).toEqual([
      "auth",
      "allowInsecure",
      ["HELLO username=b3Bz"],
    ]);
  }
});

test("a password that was sent is taken out of what the server says", async () => {
  const quoting = (header) =>
    header.startsWith("HELLO")
      ? challenge("Basic")
      : new Response(`ver:"3.0" err dis:"${header} is pencil"\nempty\n`);
  expect((await rejection(clientOf(quoting).about())).dis).toBe("Basic … is …");
});
