import { isUtf8 } from "node:buffer";
import { createHash } from "node:crypto";
import { readFile, stat } from "node:fs/promises";
import { extname } from "node:path";
import { gunzipSync, gzipSync } from "node:zlib";
import { checkedList } from "../error/checked";
import { invalidOption, invalidValue } from "../error/errors";
import { writeGrid } from "../format/any-format";
import { formatNamed, optionsOfPath, type OutputFormatName } from "../format/formats";
import { Decoder } from "../format/io/decoder";
import { ignoreWarning } from "../error/warning";
import type { Grid } from "../grid/grid";
import { onFile } from "../node/file-error";
import { pathOf } from "../node/files";
import { LF } from "../text/chars";
import { CHECKED, type Checked } from "../value/value";
import { contentTypeOf, negotiatorOf } from "./media-types";
import { preconditionStatus } from "./preconditions";

/** What a pack says of itself. */
export interface FilePackOptions {
  /** Default: what the files' extension, or the grid's format, stands for. */
  readonly contentType?: string;
  /** Default: when the newest file was changed, or for a grid the current time. */
  readonly lastModified?: Date;
}

const TEXT_TYPES: Readonly<Record<string, string>> = {
  ".js": "text/javascript",
  ".mjs": "text/javascript",
  ".cjs": "text/javascript",
  ".css": "text/css",
  ".txt": "text/plain",
  ".md": "text/markdown",
  ".xml": "application/xml",
  ".svg": "image/svg+xml",
};

/**
 * Text that rarely changes, held gzipped in memory and served with what caches need.
 *
 * @example
 * const styles = await FilePack.fromFiles(["reset.css", "app.css"]);
 * return styles.respond(request);
 */
export class FilePack {
  /** The `Content-Type` that it is served with. */
  readonly contentType: string;
  /** The `ETag`. It is a weak one, since it stands for the text whether that is zipped or not. */
  readonly etag: string;
  /** The `Last-Modified`. */
  readonly lastModified: string;
  readonly #zipped: Uint8Array;
  readonly #size: number;

  /** @internal */
  constructor(proof: Checked, bytes: Uint8Array, contentType: string, lastModified: Date) {
    if ((proof as unknown) !== CHECKED)
      throw invalidValue("Use FilePack.fromFiles or FilePack.fromGrid, not new");
    this.contentType = contentType;
    this.etag = `W/"${createHash("sha256").update(bytes).digest("base64url").slice(0, 27)}"`;
    if (Number.isNaN(Number(lastModified))) throw invalidOption("lastModified must be a valid Date");
    // A client that had a date in the future would miss every change until then.
    this.lastModified = new Date(Math.min(Number(lastModified), Date.now())).toUTCString();
    this.#zipped = gzipSync(bytes);
    this.#size = bytes.length;
    Object.freeze(this);
  }

  /** Joins text files of one type. Each ends in a newline and loses its byte-order mark, and empty ones are skipped. A
   * file in another encoding becomes UTF-8, if the type says that. */
  static async fromFiles(paths: readonly (string | URL)[], options: FilePackOptions = {}): Promise<FilePack> {
    const files = checkedList(paths).map(pathOf);
    const types = [...new Set(files.map(typeOfFile))];
    const contentType = options.contentType ?? (types.length === 1 ? types[0] : undefined);
    if (contentType === undefined)
      throw invalidOption("The files are not all of one known type; name it with contentType");
    const parts: Uint8Array[] = [];
    let newest = 0;
    for (const file of files) {
      const [bytes, { mtimeMs }] = await onFile("read", file, () =>
        Promise.all([readFile(file), stat(file)]),
      );
      const text = /charset="?utf-?8/i.test(contentType) ? asUtf8(bytes) : withoutMark(bytes);
      parts.push(text, Buffer.from(text.length > 0 && text.at(-1) !== LF ? "\n" : ""));
      newest = Math.max(newest, mtimeMs);
    }
    return new FilePack(CHECKED, Buffer.concat(parts), contentType, options.lastModified ?? new Date(newest));
  }

  /** Packs a grid in a format, which is Zinc by default: `FilePack.fromGrid(model, "json")`. */
  static fromGrid(grid: Grid, format: OutputFormatName = "zinc", options: FilePackOptions = {}): FilePack {
    const { contentType = contentTypeOf(formatNamed(format)), lastModified = new Date() } = options;
    return new FilePack(CHECKED, Buffer.from(writeGrid(grid, { format })), contentType, lastModified);
  }

  /** Answers a GET or a HEAD: with 304 if the client has it, 412 if its precondition fails, and unzipped if the client does not accept gzip. */
  respond(request: Request): Response {
    if (request.method !== "GET" && request.method !== "HEAD")
      return new Response(null, { status: 405, headers: { Allow: "GET, HEAD" } });
    const headers = new Headers({
      ETag: this.etag,
      "Last-Modified": this.lastModified,
      Vary: "Accept-Encoding",
    });
    const status = preconditionStatus(request.headers, this.etag, this.lastModified);
    if (status) return new Response(null, { status, headers });
    const isZipped = negotiatorOf(request).encoding(["gzip", "identity"]) === "gzip";
    headers.set("Content-Type", this.contentType);
    headers.set("Content-Length", String(isZipped ? this.#zipped.length : this.#size));
    if (isZipped) headers.set("Content-Encoding", "gzip");
    return new Response(
      request.method === "HEAD" ? null : isZipped ? this.#zipped : gunzipSync(this.#zipped),
      { headers },
    );
  }
}

const withoutMark = (bytes: Buffer): Buffer =>
  bytes.subarray(bytes.toString("utf8", 0, 3) === "\ufeff" ? 3 : 0);

/** The encoding is found as the readers find it. */
function asUtf8(bytes: Buffer): Buffer {
  if (isUtf8(bytes) && !bytes.includes(0)) return withoutMark(bytes);
  const pieces: string[] = [];
  const decoder = new Decoder(
    { push: (text) => pieces.push(text), end: () => undefined },
    undefined,
    ignoreWarning,
  );
  decoder.push(bytes);
  decoder.end();
  return Buffer.from(pieces.join(""));
}

function typeOfFile(path: string): string | undefined {
  const { format } = optionsOfPath(path);
  const type = TEXT_TYPES[extname(path).toLowerCase()];
  return format && format !== "xlsx" ? contentTypeOf(formatNamed(format)) : type && `${type}; charset=utf-8`;
}
