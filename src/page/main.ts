import type { GridReadOptions } from "../format/formats";
import { Client } from "./client";
import { DOWNLOADS } from "./job";
import { byId } from "./ui/dom";
import { Progress } from "./ui/progress";
import { Screen } from "./ui/screen";

/** What `hayrick view` has put into the page: its flags, and perhaps a file as gzip in Base64. */
interface Start {
  readonly flags?: GridReadOptions;
  readonly name?: string;
  readonly packed?: string;
}

const jsonOf = (id: string): unknown => JSON.parse(byId(id).textContent);
const start = jsonOf("start") as Start;
const progress = new Progress(byId("busy"));
const screen = new Screen(new Client(jsonOf("worker") as string, (share) => progress.reach(share)), progress);
let serial = 0;

/** The flags that came with a file are about that file. Those of an empty page hold for each. */
function open(file: File | undefined, flags = start.name === undefined ? start.flags : undefined): void {
  if (!file) return;
  document.title = `${file.name} – hayrick`;
  byId("name").textContent = file.name;
  byId("welcome").hidden = true;
  byId("work").hidden = byId("saving").hidden = false;
  void screen.show({
    file,
    serial: ++serial,
    flags: flags ?? {},
    his: {},
    result: "file",
    labels: [],
    ontology: false,
    filter: "",
  });
}

async function unpacked(base64: string): Promise<Blob> {
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let at = 0; at < text.length; at++) bytes[at] = text.charCodeAt(at);
  return new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"))).blob();
}

byId("format").append(...Object.entries(DOWNLOADS).map(([format, [text]]) => new Option(text, format)));

const input = byId("file") as HTMLInputElement;
input.onchange = () => {
  open(input.files?.[0]);
  // The same file may be chosen again after it has been mended.
  input.value = "";
};
for (const type of ["dragover", "dragleave", "drop"] as const)
  addEventListener(type, (event) => {
    event.preventDefault();
    document.body.classList.toggle("dragging", type === "dragover");
    if (type === "drop") open(event.dataTransfer?.files[0]);
  });

if (start.packed !== undefined) {
  byId("welcome").hidden = true;
  void progress
    .during("Unpacking the file", () => unpacked(start.packed!))
    .then((blob) => open(new File([blob], start.name!), start.flags));
}
