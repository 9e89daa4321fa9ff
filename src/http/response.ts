import { type Batches, writeGridStream } from "../format/io/write-stream";
import { checkedGrid } from "../format/io/in-memory";
import { isIterable } from "../format/io/read-stream";
import { type ErrOptions, makeErrGrid } from "../grid/make-grid";
import { isKind } from "../value/kinds";
import { statusOf } from "./http-error";
import { acceptedOffer, KNOWN_TYPES } from "./media-types";

function respond(
  batches: Batches,
  request: Request,
  offer: ReturnType<typeof acceptedOffer>,
  init: ResponseInit,
): Response {
  const headers = new Headers(init.headers);
  headers.append("Vary", "Accept");
  headers.set("X-Content-Type-Options", "nosniff");
  headers.set("Content-Type", offer?.contentType ?? "text/plain; charset=utf-8");
  const chunks = writeGridStream(batches, { format: offer?.format.name, header: offer?.header !== "absent" });
  if (!offer || request.method === "HEAD") {
    void chunks.return?.();
    const body = request.method === "HEAD" ? null : `Accept must allow one of ${KNOWN_TYPES}\n`;
    return new Response(body, offer ? { ...init, headers } : { status: 406, headers });
  }
  const body = new ReadableStream<Uint8Array>({
    async pull(controller) {
      const next = await chunks.next();
      if (next.done) controller.close();
      else controller.enqueue(next.value);
    },
    async cancel() {
      await chunks.return?.();
    },
  });
  return new Response(body, { ...init, headers });
}

/**
 * Answers with a grid, or streams its batches, in the format that the request's `Accept` prefers: Zinc by default,
 * and status 406 if none fits.
 *
 * @example
 * return gridResponse(recs.readAll("site"), request);
 */
export function gridResponse(grid: Batches, request: Request, init: ResponseInit = {}): Response {
  // A wrong argument must fail here, not after the status has been sent.
  if (Array.isArray(grid)) grid.forEach(checkedGrid);
  else if (!isIterable(grid) || isKind(grid, "dict")) checkedGrid(grid);
  return respond(grid, request, acceptedOffer(request), init);
}

/**
 * Answers with an error grid. This package's `HttpError` gives its status, and any other error 200, as Haystack prescribes.
 * CSV and Trio have no meta to hold the error, so a request for those gets Zinc.
 *
 * @example
 * catch (error) { return errorResponse(error, request) }
 */
export function errorResponse(error: unknown, request: Request, options?: ErrOptions): Response {
  const accepted = acceptedOffer(request);
  const offer = accepted?.format.name.startsWith("json") ? accepted : acceptedOffer(undefined);
  return respond(makeErrGrid(error, null, options), request, offer, {
    status: statusOf(error),
  });
}
