/** A Uri cut at its delimiters. A character after a backslash is never one. */
export interface UriParts {
  readonly scheme?: string;
  /** The user, host and port, without the `//`. */
  readonly authority?: string;
  readonly host?: string;
  readonly port?: string;
  readonly path: string;
  readonly query?: string;
  readonly frag?: string;
}

const PARTS =
  /^(?:(?<scheme>[a-z][a-z\d+.-]*):)?(?:\/\/(?<authority>(?:[^/?#]*@)?(?<host>\[[^\]/?#]*\]|[^/?#]*?)(?::(?<port>\d*))?)(?=[/?#]|$))?(?<path>(?:\\.?|[^\\?#])*)(?:\?(?<query>(?:\\.?|[^\\#])*))?(?:#(?<frag>.*))?$/is;

export function uriParts(text: string): UriParts {
  return PARTS.exec(text)!.groups as unknown as UriParts;
}
