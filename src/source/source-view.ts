import { readHeader } from "../kotlin/header.ts";
import type { EntryId } from "../workspace/protocol.ts";
import type { Indexed } from "../workspace/workspace.ts";
import { decompiledText } from "./decompiled.ts";
import { findSourceFiles } from "./find-file.ts";
import type { RunTask, SourceView } from "./protocol.ts";
import { misfit, realText } from "./real.ts";

const NAMELESS = "<unrepresentable>";

interface Request {
  readonly id: EntryId;
  readonly prefer: "real" | "decompiled";
  readonly chosen?: EntryId;
}

export async function sourceView(indexed: Indexed, { id, prefer, chosen }: Request, run: RunTask): Promise<SourceView> {
  const context = await indexed.loadClass(id);
  const { classFile } = context;
  const home = indexed.catalog.entry(id).source;
  const { found, problems: warnings } = await findSourceFiles(indexed.catalog, home, context);
  const ranked = found
    .map((file) => ({ ...file, misfit: misfit(classFile, file.text) }))
    .map((file) => ({ ...file, rank: file.rank * 2 + (file.misfit ? 1 : 0) }))
    .toSorted((a, b) => a.rank - b.rank);
  const candidates = ranked.map((file) => ({ id: file.id, label: file.label }));
  if (context.excerpt) warnings.push("This class was cut down to fit a link, so it lacks some of its code.");

  const picked = ranked.find((file) => file.id === chosen);
  const best = picked ?? ranked[0];
  if (!best || prefer === "decompiled") {
    if (context.names)
      warnings.push("The mapping is not applied here: decompiled text shows the class file's raw names.");
    const caption = readHeader(classFile)
      ? "Decompiled to Java by Vineflower. The class was written in Kotlin."
      : "Decompiled by Vineflower. This is not the original source.";
    const decompiled = await decompiledText(context, run);
    const note = decompiled.lines.some(({ text }) => text.includes(NAMELESS))
      ? `${NAMELESS} stands for an anonymous class, such as a continuation, which Java cannot name.`
      : undefined;
    return { ...decompiled, file: undefined, candidates, caption, note, warnings };
  }
  const alike = ranked.filter(({ rank }) => rank === best.rank).length;
  if (!picked && alike > 1) {
    warnings.push(`${alike} open files could be the source of this class. This is the first; choose another above.`);
  }
  if (best.misfit) warnings.push(`This source does not fit the class: ${best.misfit}. It may be of another version.`);
  const file = { id: best.id, label: best.label };
  return { ...(await realText(context, home, best.text, run)), file, candidates, caption: best.label, warnings };
}
