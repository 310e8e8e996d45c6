import type { Bytes } from "../archive/bytes.ts";
import { isClass } from "../archive/describe.ts";
import { isClassName } from "../archive/entry-names.ts";
import { causeOf } from "../archive/refusal.ts";
import type { ClassAddress } from "../links/address.ts";
import { visible } from "../views/visible.ts";
import { LARGE_BYTES, type Afterwork } from "./afterwork.ts";
import type { Indexing } from "./indexing.ts";
import { openMapping } from "./mapping-slot.ts";
import type { OpenedFile } from "./opened-file.ts";
import { Opener } from "./opener.ts";
import type { OpenInput, OpenResult } from "./protocol.ts";
import { contentsOf, SMALL_ARCHIVE_BYTES } from "./small-archives.ts";

/** The longest that the scan of a large file waits for the page to draw its tree. */
const TREE_MS = 500;

/** What a drop has come to so far. */
interface Outcomes {
  readonly files: Set<OpenedFile>;
  readonly added: OpenedFile[];
  readonly refused: string[];
  readonly warnings: string[];
  readonly closed: number[];
}

function smallClass(input: OpenInput): File[] {
  const isOne = input.kind === "file" && isClassName(input.file.name) && input.file.size <= SMALL_ARCHIVE_BYTES;
  return isOne ? [input.file] : [];
}

/** Each input, with its content on loan if it is one of several loose classes: those come through one stream. */
async function* withContents(inputs: readonly OpenInput[]): AsyncGenerator<[OpenInput, Bytes | undefined], void> {
  const classes = inputs.flatMap(smallClass);
  const contents = contentsOf(classes);
  try {
    for (const input of inputs) {
      const content = classes.length > 1 && smallClass(input).length > 0 ? (await contents.next()).value : undefined;
      yield [input, content && isClass(content) ? content : undefined];
    }
  } finally {
    await contents.return();
  }
}

function onlyClassOf(files: Iterable<OpenedFile>): ClassAddress | undefined {
  const [only, ...others] = [...files].filter((file) => file.sources.some((source) => source.classes.length > 0));
  const isLoose = only?.root.origin.kind === "class" && others.length === 0;
  return isLoose ? only.classAddress({ source: only.root, index: 0 }) : undefined;
}

/** Takes drops and links in turn, so that each sees what the one before opened. */
export class Intake {
  readonly opener: Opener;
  /** Resolves once all that has been asked for so far is open. */
  idle: Promise<void> = Promise.resolve();
  private readonly indexing: Indexing;
  private readonly afterwork: Afterwork;

  constructor(indexing: Indexing, afterwork: Afterwork) {
    this.indexing = indexing;
    this.afterwork = afterwork;
    this.opener = new Opener(indexing.catalog);
  }

  open(inputs: readonly OpenInput[]): Promise<OpenResult> {
    return this.inTurn(() => this.openAll(inputs));
  }

  openLink({ name, code = "" }: ClassAddress): Promise<void> {
    return this.inTurn(async () => {
      await this.indexing.addIfLoose(await this.opener.openLink(name, code));
      this.indexing.feed.reviseNow();
    });
  }

  private inTurn<T>(work: () => Promise<T>): Promise<T> {
    const result = this.idle.then(work);
    this.idle = Promise.allSettled([result]).then(() => undefined);
    return result;
  }

  private async openAll(inputs: readonly OpenInput[]): Promise<OpenResult> {
    const { scan, feed } = this.indexing;
    const { ids, replaced } = await this.closeOutdated(inputs);
    const outcomes: Outcomes = { files: new Set(), added: [], refused: [], warnings: [], closed: ids };
    const byInput: (number | undefined)[] = [];
    try {
      for await (const [input, content] of withContents(inputs)) {
        byInput.push(await this.openOne(input, content, byInput.length === inputs.length - 1, outcomes));
      }
    } finally {
      scan.expect(false);
    }
    feed.pushNow();
    const { files, added, refused, warnings, closed } = outcomes;
    this.finishLater(added.toSorted((a, b) => a.size - b.size).map(({ root }) => root.origin.id));
    const opened = Array.from(files, (file) => file.id);
    return { opened, byInput, refused, warnings, closed, replaced, onlyClass: onlyClassOf(files) };
  }

  private finishLater(rootIds: readonly number[]): void {
    setTimeout(() => void this.afterwork.run(rootIds));
  }

  /** A file that has changed on disk can no longer be read, so a new one of its name takes its place. */
  private async closeOutdated(inputs: readonly OpenInput[]): Promise<{ ids: number[]; replaced: string[] }> {
    const { catalog, disk } = this.indexing;
    const names = new Set(inputs.map((input) => (input.kind === "file" ? input.file.name : input.name)));
    const namesakes = [...names].flatMap((name) => catalog.filesNamed(name));
    await disk.checkFully(namesakes);
    const outdated = namesakes.filter(({ isChanged }) => isChanged);
    const ids = outdated.map(({ id }) => id);
    if (ids.length > 0) this.indexing.close(ids);
    return { ids, replaced: outdated.map(({ root }) => root.origin.path) };
  }

  /** Gives the id of the file, unless it did not open. */
  private async openOne(
    input: OpenInput,
    content: Bytes | undefined,
    isLast: boolean,
    into: Outcomes,
  ): Promise<number | undefined> {
    const { scan, feed } = this.indexing;
    const outcome = await this.opener.open(input, content, () => {
      scan.expect(true);
      feed.reviseNow();
    });
    switch (outcome.kind) {
      case "closed":
        return undefined;
      case "refused":
        into.refused.push(outcome.message);
        return undefined;
      case "mapping":
        return this.takeMapping(outcome.id, outcome.file, into);
      case "known":
        break;
      case "new":
        into.added.push(outcome.file);
        await this.indexing.addIfLoose(outcome.file, content);
        scan.hold(outcome.file.size > LARGE_BYTES ? TREE_MS : 0);
        scan.add(outcome.file.sources, { isLast });
        feed.revise();
    }
    into.files.add(outcome.file);
    return outcome.file.id;
  }

  private async takeMapping(id: number, file: File, into: Outcomes): Promise<number | undefined> {
    const before = this.indexing.catalog.mapping;
    try {
      into.warnings.push(...(await openMapping(this.indexing, id, file)));
    } catch (error) {
      into.refused.push(visible(`${file.name} ${causeOf(error)}`));
      return undefined;
    }
    if (before) into.closed.push(before.id);
    return id;
  }
}
