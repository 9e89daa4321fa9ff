import Negotiator from "negotiator";
import { BoundedCache } from "../cache/bounded-cache";
import { type Format, FORMATS } from "../format/formats";

/** A MIME type that a format goes by. */
export interface Offer {
  readonly format: Format;
  /** The type without its parameters, and the `version` that it stands for. */
  readonly essence: string;
  readonly version: string;
  /** Whether CSV has a header, as RFC 4180 says it. */
  readonly header?: "present" | "absent";
  /** The `Content-Type` of an answer. */
  readonly contentType: string;
}

const OFFERS: readonly Offer[] = FORMATS.flatMap((format) =>
  format.mimeTypes.flatMap((type): Offer[] => {
    const [essence = "", version = "4"] = type.split(";version=");
    const offer = { format, essence, version, contentType: `${type}; charset=utf-8` };
    if (format.name !== "csv") return [offer];
    return [
      { ...offer, header: "present" },
      { ...offer, header: "absent", contentType: `${offer.contentType}; header=absent` },
    ];
  }),
);

export const KNOWN_TYPES = FORMATS.flatMap((format) => format.mimeTypes).join(", ");

/** The parameters of a request may narrow a type, so each offer carries all that it satisfies. */
const fullType = ({ essence, version, header }: Offer): string =>
  `${essence};charset=utf-8;version=${version}${header ? `;header=${header}` : ""}`;

export function negotiatorOf(request: Request | undefined): Negotiator {
  const header = (name: string): string | undefined => request?.headers.get(name)?.trim() || undefined;
  return new Negotiator({
    headers: { accept: header("accept"), "accept-encoding": header("accept-encoding") },
  });
}

/** A client sends the same `Accept` each time, and weighing it takes longer than a read by id. */
const accepted = new BoundedCache<string, { offer: Offer | undefined }>(16 * 1024);

/** The best of the formats for a request's `Accept`, if any fits. */
export function acceptedOffer(request: Request | undefined): Offer | undefined {
  const header = request?.headers.get("accept") ?? "";
  const known = accepted.get(header);
  if (known) return known.offer;
  const best = negotiatorOf(request).mediaType(OFFERS.map(fullType));
  return accepted.keep(header, { offer: OFFERS.find((each) => fullType(each) === best) }, header.length + 1)
    .offer;
}

/** The format of a `Content-Type`. */
export function formatOfType(essence: string, version: string | undefined): Format | undefined {
  const offers = OFFERS.filter((offer) => offer.essence === essence);
  return (
    essence.endsWith("json") && version !== undefined
      ? offers.find((offer) => offer.version === version)
      : offers[0]
  )?.format;
}

/** The `Content-Type` of a format. */
export function contentTypeOf(format: Format): string {
  return OFFERS.find((offer) => offer.format === format)?.contentType ?? "text/html; charset=utf-8";
}
