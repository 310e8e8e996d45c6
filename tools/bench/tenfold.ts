import { unzipSync } from "fflate";
import { existsSync, mkdirSync, mkdtempSync, readFileSync, renameSync } from "node:fs";
import { join } from "node:path";
import { kotlinJar } from "./jars.ts";
import { CACHE } from "./site.ts";
import { pack, ZipWriter } from "./zip-writer.ts";

export const COPIES = 10;
const JARS_PER_COPY = 100;

interface Original {
  /** The entry's name, then the class. */
  readonly bytes: Buffer;
  readonly nameLength: number;
  /** Where a copy's digit goes: the last letter of each `org/jetbrains`, `com/intellij` and so on. */
  readonly marks: readonly number[];
}

function readOriginals(): Original[] {
  const jar = readFileSync(kotlinJar("kotlin-compiler"));
  const classes = Object.entries(unzipSync(jar, { filter: ({ name }) => name.endsWith(".class") }));
  const roots = new Set(classes.map(([name]) => name.split("/", 2).join("/")));
  const pattern = new RegExp(`(?:${[...roots].join("|")})(?=/)`, "g");
  return classes.map(([name, content]) => {
    const bytes = Buffer.concat([Buffer.from(name), content]);
    const marks = Array.from(bytes.toString("latin1").matchAll(pattern), (match) => match.index + match[0].length - 1);
    return { bytes, nameLength: Buffer.byteLength(name), marks };
  });
}

function generate(folder: string): void {
  const originals = readOriginals();
  const names = new Set<string>();
  const archive = new ZipWriter(join(folder, "tenfold.jar"));
  mkdirSync(join(folder, "jars"));
  for (let copy = 0; copy < COPIES; copy++) {
    for (let part = 0; part < JARS_PER_COPY; part++) {
      const jar = new ZipWriter(join(folder, "jars", `lib-${copy}-${part}.jar`));
      const bounds = [part, part + 1].map((at) => Math.floor((at * originals.length) / JARS_PER_COPY));
      for (const { bytes, nameLength, marks } of originals.slice(...bounds)) {
        for (const mark of marks) bytes[mark] = "0".charCodeAt(0) + copy;
        const name = bytes.toString("utf8", 0, nameLength);
        if (names.has(name)) throw new Error(`Renaming gave ${name} twice.`);
        names.add(name);
        const packed = pack(name, bytes.subarray(nameLength));
        archive.add(packed);
        jar.add(packed);
      }
      jar.close();
    }
  }
  archive.close();
}

/** Ten renamed copies of the Kotlin compiler's classes, as one archive and as 1,000 jars. Made on first use. */
export function tenfold(): { archive: string; folder: string } {
  const home = join(CACHE, "tenfold");
  if (!existsSync(home)) {
    console.error(`Generating ${home}`);
    mkdirSync(CACHE, { recursive: true });
    const partial = mkdtempSync(`${home}-`);
    generate(partial);
    renameSync(partial, home);
  }
  return { archive: join(home, "tenfold.jar"), folder: join(home, "jars") };
}
