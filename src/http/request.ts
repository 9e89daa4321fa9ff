import { parse as parseContentType } from "content-type";
import { HaystackError, invalidOption } from "../error/errors";
import { describe, quote } from "../error/show";
import { readGrid } from "../format/any-format";
import type { FormatName, GridReadOptions } from "../format/formats";
import { concatBytes } from "../format/io/decoder";
import { settingsOf } from "../format/options";
import { parseZinc } from "../format/zinc/read";
import type { Grid } from "../grid/grid";
import { makeEmptyGrid, makeListsGrid } from "../grid/make-grid";
import type { Val } from "../value/kinds";
import { HttpError } from "./http-error";
import { formatOfType, KNOWN_TYPES } from "./media-types";

/** How a request is read. */
export interface GridRequestOptions extends Omit<GridReadOptions, "format"> {
  /** The most bytes in a body. Default: 16 MiB. */
  readonly maxBytes?: number;
}

/**
 * Reads a request's body by its `Content-Type` and charset, or a GET's query as one row. What the client got wrong
 * is an `HttpError` with the status 400, 413 or 415.
 *
 * @example
 * const filter = (await readGridRequest(request)).at(0)?.require("filter", "str");
 */
export async function readGridRequest(request: Request, options: GridRequestOptions = {}): Promise<Grid> {
  const maxBytes = checkedMaxBytes(options.maxBytes);
  // A wrong option is the server's fault, and must not be answered as the client's.
  settingsOf(options);
  return gridOfRequest(request, maxBytes, options);
}

/** Like `readGridRequest`, with options that have been checked. */
export async function gridOfRequest(
  request: Request,
  maxBytes: number,
  options: GridRequestOptions = {},
): Promise<Grid> {
  if (request.method === "GET" || request.method === "HEAD")
    return asBadRequest(() => queryGrid(new URL(request.url).searchParams));
  const read = readOptionsOf(request.headers, options);
  const body = await bodyOf(request, maxBytes).catch((error: unknown) => {
    throw error instanceof HttpError
      ? error
      : new HttpError(400, "bad-request", "The body broke off", { cause: error });
  });
  return asBadRequest(() => readGrid(body, { ...options, ...read }));
}

export function checkedMaxBytes(maxBytes = 16 * 1024 * 1024): number {
  if (maxBytes >= 0) return maxBytes;
  throw invalidOption(`maxBytes must be a number from 0, not ${describe(maxBytes)}`);
}

function asBadRequest(read: () => Grid): Grid {
  try {
    return read();
  } catch (error) {
    throw error instanceof HaystackError
      ? new HttpError(400, error.code, error.message, { cause: error })
      : error;
  }
}

/** A value is Zinc if it is that, and otherwise text. */
function queryValue(text: string): Val | null {
  try {
    return parseZinc(text);
  } catch {
    return text;
  }
}

function queryGrid(query: URLSearchParams): Grid {
  const names = [...query.keys()];
  return names.length === 0
    ? makeEmptyGrid()
    : makeListsGrid(null, names, null, [[...query.values()].map(queryValue)]);
}

function readOptionsOf(headers: Headers, own: GridRequestOptions): GridReadOptions {
  const [header, coding] = [headers.get("content-type"), headers.get("content-encoding") ?? "identity"];
  if (!header) throw new HttpError(400, "content-type", "A request with a body needs a Content-Type");
  const unsupported = (what: string): HttpError => new HttpError(415, "content-type", what);
  if (coding.toLowerCase() !== "identity")
    throw unsupported(`The Content-Encoding ${quote(coding)} is not supported`);
  const { type, parameters } = parseContentType(header);
  const { charset, version } = parameters;
  let encoding: string | undefined;
  try {
    encoding = charset ? new TextDecoder(charset).encoding : undefined;
  } catch {
    throw unsupported(`The Content-Type ${quote(header)} has an unknown charset`);
  }
  const format = formatOfType(type, version || undefined);
  if (!format) throw unsupported(`The Content-Type ${quote(header)} is not one of ${KNOWN_TYPES}`);
  const csvHeader = format.name === "csv" ? parameters.header?.toLowerCase() : undefined;
  return {
    ...(csvHeader === "absent" && { header: false }),
    ...(csvHeader === "present" && !own.header && own.dataLine !== 1 && { header: true }),
    format: format.name as FormatName,
    ...(encoding && { encoding }),
    ...(version === "4" && { version: 4 }),
  };
}

/** Stops reading as soon as the body is over the limit, whatever its `Content-Length` claims. */
async function bodyOf(request: Request, maxBytes: number): Promise<Uint8Array> {
  const tooLarge = (): HttpError =>
    new HttpError(413, "limit", `The body is larger than the limit of ${maxBytes} bytes`);
  const { headers } = request;
  if (Number(headers.get("content-length")) > maxBytes) throw tooLarge();
  // The server that took a request from the wire ends its body at its length. Reading it whole spares a stream.
  const isMeasured =
    headers.has("host") && headers.has("content-length") && !headers.has("transfer-encoding");
  if (isMeasured) {
    const body = new Uint8Array(await request.arrayBuffer());
    if (body.length > maxBytes) throw tooLarge();
    return body;
  }
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of (request.body ?? []) as AsyncIterable<Uint8Array>) {
    if ((size += chunk.length) > maxBytes) throw tooLarge();
    chunks.push(chunk);
  }
  return concatBytes(chunks);
}
