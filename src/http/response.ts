import { writeGrid } from "../format/any-format";
import { checkedGrid } from "../format/io/in-memory";
import { isIterable } from "../format/io/read-stream";
import { type Batches, writeGridStream } from "../format/io/write-stream";
import { type ErrOptions, makeErrGrid } from "../grid/make-grid";
import { isKind } from "../value/kinds";
import { statusOf } from "./http-error";
import { acceptedOffer, KNOWN_TYPES, type Offer } from "./media-types";

/** A grid of at most so many cells is sent as one string, which is several times quicker than a stream. */
const MOST_CELLS_AT_ONCE = 20_000;

/** `onCut` is told of an error that ends a streamed body. */
export function respond(
  batches: Batches,
  request: Request,
  offer: Offer | undefined,
  init: ResponseInit,
  onCut?: (error: unknown) => void,
): Response {
  const headers = headersOf(offer, init);
  const options = { format: offer?.format.name, header: offer?.header !== "absent" };
  const hasBody = offer && request.method !== "HEAD";
  if (hasBody && isKind(batches, "grid") && batches.size * batches.cols.length <= MOST_CELLS_AT_ONCE)
    return new Response(writeGrid(batches, options), { ...init, headers });

  const chunks = writeGridStream(batches, options);
  if (!hasBody) {
    void chunks.return?.();
    const body = request.method === "HEAD" ? null : `Accept must allow one of ${KNOWN_TYPES}\n`;
    return new Response(body, offer ? { ...init, headers } : { status: 406, headers });
  }
  const body = new ReadableStream<Uint8Array>({
    async pull(controller) {
      const next = await chunks.next().catch((error: unknown) => {
        onCut?.(error);
        throw error;
      });
      if (next.done) controller.close();
      else controller.enqueue(next.value);
    },
    async cancel() {
      await chunks.return?.();
    },
  });
  return new Response(body, { ...init, headers });
}

function headersOf(offer: Offer | undefined, init: ResponseInit): Headers | Record<string, string> {
  const type = offer?.contentType ?? "text/plain; charset=utf-8";
  if (!init.headers) return { "Content-Type": type, "X-Content-Type-Options": "nosniff", Vary: "Accept" };
  const headers = new Headers(init.headers);
  headers.set("Content-Type", type);
  headers.set("X-Content-Type-Options", "nosniff");
  headers.append("Vary", "Accept");
  return headers;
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
