import { PbfReader, PbfWriter } from "pbf";
import { latin1 } from "../../../src/archive/bytes.ts";
import { parseClass } from "../../../src/classfile/index.ts";
import { unpackD1 } from "../../../src/kotlin/d1.ts";
import { readHeader } from "../../../src/kotlin/header.ts";
import type { Random } from "../random.ts";
import { CLASSES, entriesIn, pickSmall } from "../seeds.ts";
import { mutateBytes } from "./bytes.ts";
import { withTexts } from "./class.ts";
import { mutateProtobuf } from "./protobuf.ts";
import { mutateText } from "./text.ts";

const SEEDS = CLASSES.flatMap((bytes) => {
  const file = parseClass(bytes);
  const { d1: [d1] = [], d2 = [] } = readHeader(file) ?? {};
  if (!d1?.startsWith("\0")) return [];
  const indices = new Map(
    file.pool.entries().flatMap((one) => (one.kind === "Utf8" ? [[one.value, one.index] as const] : [])),
  );
  return [{ file, d1, d2, indices, length: bytes.length }];
});

const MODULES = entriesIn(["classes/kotlin.jar", "samples/shop.jar"], /\.kotlin_module$/);
/** A count, three numbers of the version, and the flags. */
const MODULE_HEADER = 20;

function mutateD1(random: Random, d1: Uint8Array): Uint8Array {
  const reader = new PbfReader(d1);
  const strings = reader.readBytes();
  const main = d1.subarray(reader.pos);
  const writer = new PbfWriter();
  writer.writeBytes(random.oneIn(5) ? mutateProtobuf(random, strings) : strings);
  const bytes = Buffer.concat([writer.finish(), mutateProtobuf(random, main)]);
  return random.oneIn(10) ? mutateBytes(random, bytes) : bytes;
}

/** A sound class with changed metadata. */
export function mutateKotlinClass(random: Random): Uint8Array {
  const { file, d1, d2, indices } = pickSmall(random, SEEDS);
  // Without the marker, it reads as seven bits a character.
  const marker = random.oneIn(50) ? "" : "\0";
  const texts = new Map([[indices.get(d1) ?? 0, marker + latin1(mutateD1(random, unpackD1([d1])))]]);
  if (d2.length > 0 && random.oneIn(4)) {
    const text = random.pick(d2);
    texts.set(indices.get(text) ?? 0, mutateText(random, text, d2));
  }
  return withTexts(file.bytes, file, texts);
}

export function mutateKotlinModule(random: Random): Uint8Array {
  const seed = random.pick(MODULES);
  const bytes = Buffer.concat([seed.subarray(0, MODULE_HEADER), mutateProtobuf(random, seed.subarray(MODULE_HEADER))]);
  return random.oneIn(4) ? mutateBytes(random, bytes) : bytes;
}
