// A small Haystack server:   node examples/backend.mjs fixtures/building.zinc 8080
//   curl 'http://127.0.0.1:8080/read?filter=point+and+temp' -H 'Accept: text/csv'
import { createServer } from "node:http";
import { Readable } from "node:stream";
import { pipeline } from "node:stream/promises";
import { recSet, toRec } from "hayrick";
import { errorResponse, FilePack, gridResponse, readGridRequest } from "hayrick/http";
import { readGridFile } from "hayrick/node";

const [file, port = 8080] = process.argv.slice(2);
const model = await readGridFile(file);
const recs = recSet(model);
const wholeModel = FilePack.fromGrid(model, "zinc");

/** This is all that Hono, Deno, Bun or a Next.js route needs. */
async function handle(request) {
  const { pathname } = new URL(request.url);
  if (pathname === "/model.zinc") return wholeModel.respond(request);
  if (pathname !== "/read") return new Response("Not found\n", { status: 404 });
  try {
    const filter = toRec(await readGridRequest(request)).require("filter", "str");
    return gridResponse(recs.readAll(filter), request);
  } catch (error) {
    return errorResponse(error, request);
  }
}

// Node's own server does not speak Request and Response, so this translates.
const server = createServer(async (incoming, outgoing) => {
  try {
    const { method, headers, url } = incoming;
    const body =
      method === "GET" || method === "HEAD" ? undefined : incoming.iterator({ destroyOnReturn: false });
    const response = await handle(
      new Request(`http://localhost${url}`, { method, headers, body, duplex: "half" }),
    );
    outgoing.writeHead(response.status, [...response.headers].flat());
    await pipeline(response.body ?? Readable.from([]), outgoing);
  } catch {
    outgoing.destroy();
  }
});
server.listen(port, "127.0.0.1", () => console.log(`Listening on http://127.0.0.1:${server.address().port}`));
