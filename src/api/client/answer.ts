import { displayText } from "../../dict/display-name";
import { HaystackError } from "../../error/errors";
import { quote } from "../../error/show";
import { readJson } from "../../format/json/read";
import { readZinc } from "../../format/zinc/read";
import type { Grid } from "../../grid/grid";
import type { ApiError } from "./api-error";
import type { Answer, Outgoing, Transport } from "./transport";

const START_BYTES = 512;

const startOf = ({ body }: Answer): string => new TextDecoder().decode(body.subarray(0, START_BYTES)).trim();

/** Servers name their types loosely, so the content decides. Only Zinc and JSON can hold an error. */
function readerOf(answer: Answer): ((answer: Answer) => Grid) | undefined {
  const start = startOf(answer);
  const encoding = /charset="?([\w-]+)/i.exec(answer.headers.get("content-type") ?? "")?.[1];
  if (/^ver *:/.test(start)) return ({ body }) => readZinc(body, { encoding });
  const isJsonGrid = start.startsWith("{") && /"cols"\s*:\s*\[/.test(new TextDecoder().decode(answer.body));
  return isJsonGrid ? ({ body }) => readJson(body, { encoding }) : undefined;
}

/** Whether an answer may mean that a token has expired. Haxall says that with a 403 that has no grid. */
export const asksForSignIn = (answer: Answer): boolean =>
  answer.status === 401 || (answer.status === 403 && !readerOf(answer));

/** The grid of an answer. An error grid, another status and any other body are thrown. */
export function gridOfAnswer(answer: Answer, request: Outgoing, transport: Transport): Grid {
  const { status } = answer;
  const isOk = status >= 200 && status < 300;
  const mayBeStored = isOk || (status >= 500 && status !== 501);
  const fault = (code: string, why: string): ApiError =>
    transport.error(code, request, why, { status, mayBeStored });
  const statusCode = status === 401 || status === 403 ? "auth" : "http";
  let grid: Grid | undefined;
  try {
    grid = readerOf(answer)?.(answer);
  } catch (error) {
    if (!(error instanceof HaystackError)) throw error;
    if (isOk)
      throw fault(
        "protocol",
        `The answer is cut short or malformed. ${transport.withoutSecrets(error.message.split("\n")[0]!)}`,
      );
  }

  if (grid?.meta.has("err")) {
    const [dis = "The server reports an error", errTrace] = ["dis", "errTrace"].map((tag) =>
      grid.meta.has(tag) ? transport.withoutSecrets(displayText(grid.meta.require(tag))) : undefined,
    );
    const facts = { status, dis, errTrace, mayBeStored: mayBeStored && !isOk };
    throw transport.error(
      isOk ? "server" : statusCode,
      request,
      isOk ? dis : `${dis} (status ${status})`,
      facts,
    );
  }
  if (grid && isOk) return grid;
  const start = transport.withoutSecrets(startOf(answer));
  const isPage = start.startsWith("<");
  if (!isOk)
    throw fault(
      statusCode,
      `The server answered with the status ${status}${isPage || !start ? "" : `: ${quote(start)}`}`,
    );
  if (isPage)
    throw fault(
      "protocol",
      "The answer is a web page in HTML and no grid. It may be a login page, or the URL may be wrong",
    );
  throw fault("protocol", start ? `The answer is no grid: ${quote(start)}` : "The answer is empty");
}
