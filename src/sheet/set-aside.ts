import { ownCopy } from "../cache/own-copy";
import { quote } from "../error/show";
import type { Notice, WarnOnce } from "../error/warning";
import type { Layout } from "./layout/layout";
import type { SetAside } from "./plan/plan";
import { extentOf, lineText, type Row } from "./rows";

// The lines of a table that are no data, as the meta keeps them and as the warnings tell of them.

export function asideText({ cells }: Row, { delimiter }: Layout): string {
  return ownCopy(lineText(cells.slice(0, extentOf(cells)), delimiter).trim());
}

export function asidesOf(banners: readonly string[], footer: readonly Row[], layout: Layout): SetAside {
  return {
    banners: banners.join("\n") || undefined,
    footer: footer.map((row) => asideText(row, layout)).join("\n") || undefined,
  };
}

export function warnOfBanner(row: Row, layout: Layout, warnings: WarnOnce): void {
  warnings.add("banner", () => ({
    message:
      `${quote(asideText(row, layout))} is no row of the table, so it and any like it went into the meta as banners. ` +
      (layout.later
        ? "A table under a header of its own has its values in columns of its own"
        : "The rows under it were read as more of the same table. If they are another one, split the file here"),
    line: row.line,
  }));
}

export function footerWarning(row: Row, layout: Layout): Notice {
  const message = `${quote(asideText(row, layout))} is no row of the table, so it and the lines under it went into the meta as footer`;
  return { code: "footer", message, line: row.line };
}
