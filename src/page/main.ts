import type { GridReadOptions } from "../format/formats";
import { Client } from "./client";
import { type Job, newJob } from "./job";
import { byId } from "./ui/dom";
import { watchPointer } from "./ui/fill";
import { Progress } from "./ui/progress";
import { Screen } from "./ui/screen";

/** A file as gzip in Base64. */
interface PackedFile {
  readonly name: string;
  readonly packed: string;
}

/** What `hayrick view` has put into the page. */
interface Start extends Partial<PackedFile> {
  readonly flags?: GridReadOptions;
  readonly loaded?: Job["loaded"];
  readonly last?: PackedFile;
}

const jsonOf = (id: string): unknown => JSON.parse(byId(id).textContent);
const start = jsonOf("start") as Start;
const progress = new Progress(byId("busy"));
const screen = new Screen(new Client(jsonOf("worker") as string, (share) => progress.reach(share)), progress);
let serial = 0;

/** What came with a file is about that file. The flags of an empty page hold for each. */
function open(
  file: File | undefined,
  given: Partial<Job> = start.name !== undefined ? {} : { flags: start.flags ?? {} },
): void {
  if (
    !file ||
    (screen.hasUnsaved && !confirm(`The corrections have not been saved. Open ${file.name} and lose them?`))
  )
    return;
  document.title = `${file.name} – hayrick`;
  byId("name").textContent = file.name;
  byId("welcome").hidden = true;
  byId("work").hidden = byId("saving").hidden = false;
  void screen.show({ ...newJob(file, ++serial), ...given });
}

async function unpacked({ name, packed }: PackedFile): Promise<File> {
  const text = atob(packed);
  const bytes = new Uint8Array(text.length);
  for (let at = 0; at < text.length; at++) bytes[at] = text.charCodeAt(at);
  return new File(
    [await new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"))).blob()],
    name,
  );
}

async function openStart({ flags = {}, loaded, last }: Start, file: PackedFile): Promise<void> {
  const lastModel = last && { file: await unpacked(last), serial: 0 };
  open(await unpacked(file), {
    flags,
    labels: loaded?.labels ?? [],
    loaded,
    last: lastModel,
    result: (loaded ?? last) ? "model" : "file",
  });
}

watchPointer();
addEventListener("beforeunload", (event) => {
  if (screen.hasUnsaved) event.preventDefault();
});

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
  void progress.during("Unpacking the file", () => openStart(start, start as PackedFile));
}
