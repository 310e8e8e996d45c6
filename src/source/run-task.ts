/** What the decompiler's worker does. Colouring is here too, since odd text can keep a grammar busy for long. */
import type { TokenCollector } from "@run-slicer/vf";
import { colour } from "./colour.ts";
import type { DecompileTask, MarkedText, Mention, TextTask } from "./protocol.ts";

const OPTIONS = {
  "indent-string": "    ",
  "new-line-separator": "1",
  "thread-count": "1",
  "kt-enable": "0",
  "bytecode-source-mapping": "1",
  __dump_original_lines__: "1",
};

const ignore = (): void => {};

/** The result has each line of the text, followed by its original numbers as in `// 12 13`. */
function originsOf(text: string, result: string): number[][] {
  const numbered = result.split("\n");
  return text.split("\n").map((line, at) => {
    const rest = numbered[at]?.startsWith(line) ? numbered[at].slice(line.length) : "";
    return rest.match(/\d+/g)?.map(Number) ?? [];
  });
}

async function decompileClass({ name, classes, withInner, withSynthetic }: DecompileTask): Promise<MarkedText> {
  // The WebAssembly build's loader calls `new Function`, which the Content-Security-Policy forbids.
  const { decompile } = await import("@run-slicer/vf/vf.runtime.js");
  const mentions: Mention[] = [];
  let content: string | undefined;
  const visitMember =
    (kind: "method" | "field"): TokenCollector["visitField"] =>
    (start, length, declaration, owner, member, descriptor) =>
      mentions.push({ start, end: start + length, declaration, owner, member: { kind, name: member, descriptor } });
  const results = await decompile([name], {
    source: async (wanted) => classes.get(wanted) ?? null,
    resources: [...classes.keys()],
    options: { ...OPTIONS, "decompile-inner": withInner ? "1" : "0", "remove-synthetic": withSynthetic ? "0" : "1" },
    // What goes wrong with a method is a comment in the text.
    logger: { writeMessage: ignore },
    tokenCollector: {
      start: (text) => (content = text),
      visitClass: (start, length, declaration, owner) =>
        mentions.push({ start, end: start + length, declaration, owner }),
      visitField: visitMember("field"),
      visitMethod: visitMember("method"),
      visitParameter: ignore,
      visitLocal: ignore,
      end: ignore,
    },
  });
  const result = new Map(Object.entries(results)).get(name) ?? "";
  const text = content ?? result;
  return { text, colours: await colour(text, "java"), mentions, origins: originsOf(text, result) };
}

export async function runTask(task: TextTask): Promise<MarkedText> {
  if (task.kind === "decompile") return decompileClass(task);
  return { text: task.text, colours: await colour(task.text, task.language), mentions: [], origins: [] };
}
