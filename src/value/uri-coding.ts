import { invalidValue } from "../error/errors";
import { describe } from "../error/show";
import { checkedText, unparsable } from "../text/strings";
import { isKind } from "./kinds";
import { type Uri, uri } from "./uri";
import { uriParts } from "./uri-parts";

type Section = "authority" | "path" | "query" | "frag";

/** The characters that mean something in each section, and so get a backslash when they are decoded. */
const DELIMITERS: Readonly<Record<Section, string>> = {
  authority: "\\",
  path: "/?#\\",
  query: "&=;#\\",
  frag: "\\",
};

function recode(text: string, code: (part: string, section: Section) => string): string {
  const parts = uriParts(text);
  const section = (name: Section, lead: string): string =>
    parts[name] === undefined ? "" : lead + code(parts[name], name);
  const scheme = parts.scheme === undefined ? "" : parts.scheme + ":";
  return (
    scheme + section("authority", "//") + section("path", "") + section("query", "?") + section("frag", "#")
  );
}

/**
 * A Uri in the percent-encoded ASCII of RFC 3986. In the query, a space is `+`.
 *
 * @example
 * uriEncode(uri("/a b?q=x y")); // "/a%20b?q=x+y"
 */
export function uriEncode(value: Uri): string {
  if (!isKind(value, "uri") || /\p{Surrogate}/u.test(value.value))
    throw invalidValue(`${describe(value)} cannot be encoded as a Uri`);
  return recode(value.value, (part, section) =>
    part.replace(/\\([:/?#[\]@\\&=;])|./gsu, (char, escaped?: string) => {
      if (escaped !== undefined || (char === "+" && section === "query"))
        return encodeURIComponent(escaped ?? char);
      if (char === " " && section === "query") return "+";
      return section === "authority" && "[]".includes(char) ? char : encodeURI(char).replace("#", "%23");
    }),
  );
}

/**
 * The inverse of {@link uriEncode}. A delimiter that was encoded gets a backslash, which keeps it from being one.
 *
 * @example
 * uriDecode("file%20%232").value; // "file \\#2"
 */
export function uriDecode(text: string): Uri {
  if (/[^!-~]|%(?![\da-f]{2})/i.test(checkedText(text))) throw unparsable(text, "a percent-encoded Uri");
  const decode = (part: string, section: Section): string =>
    (section === "query" ? part.replaceAll("+", " ") : part).replace(/(?:%..)+/g, (run) =>
      Array.from(decodeURIComponent(run), (char) =>
        DELIMITERS[section].includes(char) ? "\\" + char : char,
      ).join(""),
    );
  try {
    return uri(recode(text, decode));
  } catch {
    throw unparsable(text, "a Uri whose encoded bytes are UTF-8");
  }
}
