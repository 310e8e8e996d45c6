// fixtures/damaged/build.sh puts each fault in a folder of its name. `unzip -t` finds the same bad checksums.
import { expect, test, vi } from "vitest";
import { fixture } from "../classfile/test-support.ts";
import { file, inProcess, scanned } from "./test-support.ts";
import { createWorkspace } from "./workspace.ts";

const DAMAGED = file("entries.jar", fixture("damaged/entries.jar"));
const CRC = "is damaged: its content does not match its CRC checksum.";
const ENCRYPTED = "is encrypted. Unpack the archive with its password first.";
const method = (which: string): string => `uses unsupported compression method ${which}. A jar allows only deflate.`;

const MESSAGES = [
  `bzip2/A.class ${method("12 (bzip2)")}`,
  `bzip2/inner.jar ${method("12 (bzip2)")}`,
  `lzma/notes.txt ${method("14 (LZMA)")}`,
  ...["A.class", "notes.txt", "stored.jar", "deflated.jar"].map((name) => `crc/${name} ${CRC}`),
  ...["A.class", "notes.txt"].map((name) => `encrypted/${name} ${ENCRYPTED}`),
];

test("the report names each entry that is encrypted, oddly compressed or at odds with its checksum", async () => {
  const { report } = await scanned(DAMAGED);
  expect(report.sources.flatMap(({ problems }) => problems.map(({ message }) => message))).toEqual(MESSAGES);
});

test("the Overview and the tree come to name them without anyone asking", async () => {
  const { filesApi } = createWorkspace(inProcess);
  await filesApi.open([DAMAGED]);
  await vi.waitFor(() => expect(filesApi.overview().problems.map(({ message }) => message)).toEqual(MESSAGES), 20_000);
  const marked = filesApi
    .treeChildren(filesApi.treeChildren(null)[0].id)
    .flatMap(({ id, label }) => filesApi.treeChildren(id).flatMap((node) => (node.hasProblem ? label : [])));
  expect(marked.toSorted()).toEqual(MESSAGES.map((message) => message.split("/")[0]).toSorted());
});

test.each(MESSAGES.filter((message) => message.includes("notes.txt")))(
  "opening the entry says: %s",
  async (message) => {
    const { filesApi } = await scanned(DAMAGED);
    const found = await filesApi.locateEntry({ page: "entry", path: message.split(" ")[0] });
    await expect(filesApi.entryContent(found.id)).rejects.toThrow(`entries.jar: ${message}`);
  },
);
