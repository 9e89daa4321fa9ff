// A TypeDoc plugin that groups the names of `hayrick` under the headings of src/index.ts, in their order.
import { readFileSync } from "node:fs";
import { CommentTag, Converter } from "typedoc";

const sections = readFileSync("src/index.ts", "utf8")
  .split(/^\/\/ # /m)
  .slice(1);
const topics = new Map(
  sections.flatMap((section) =>
    [...section.matchAll(/(\w+)(?:,| \})/g)].map(([, name]) => [name, section.split("\n", 1)[0].trim()]),
  ),
);

export function load(app) {
  const order = [...new Set(topics.values())];
  // After TypeDoc has made the groups, which it sorts by the alphabet.
  const sortGroups = ({ project }) =>
    project.getChildByName("hayrick").groups.sort((a, b) => order.indexOf(a.title) - order.indexOf(b.title));
  app.converter.on(Converter.EVENT_RESOLVE_END, sortGroups, -1000);
  app.converter.on(Converter.EVENT_RESOLVE_BEGIN, ({ project }) => {
    for (const { name, comment, signatures } of project.getChildByName("hayrick").children) {
      const topic = topics.get(name);
      if (!topic) app.logger.error(`${name} stands under no heading of src/index.ts`);
      (comment ?? signatures[0].comment).blockTags.push(
        new CommentTag("@group", [{ kind: "text", text: topic }]),
      );
    }
  });
}
