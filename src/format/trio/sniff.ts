const TAG_LINE = /^\s*[a-z_]\w*\s*(?::(?!\/\/).*)?$/;

/** Whether the start of a text is lines of tags, and not just a column of words. */
export function looksLikeTrio(start: string): boolean {
  const all = start.split(/\r\n?|\n/).filter((line) => line.trim() !== "");
  const lines = all.filter((line) => !/^\s*\/\//.test(line));
  if (lines.length === 0) return all.length > 0;
  const indent = lines[0]!.search(/\S/);
  const outer = lines.filter((line) => line.search(/\S/) <= indent);
  const isSeparator = (line: string): boolean => /^\s*(?:--+[^,;\t]*|[\]}])$/.test(line);
  const fitting = outer.filter((line) => TAG_LINE.test(line) || isSeparator(line));
  // A few faulty lines are better reported by the Trio reader than read as a column of CSV.
  const isMostly = fitting[0] === outer[0] && fitting.length >= outer.length * 0.75;
  return isMostly && fitting.some((line) => line.includes(":") || line.includes("---"));
}
