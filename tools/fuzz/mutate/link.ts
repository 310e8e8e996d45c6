import { deflateRawSync } from "node:zlib";
import { crc32 } from "../../../src/archive/crc32.ts";
import { toBase62 } from "../../../src/sharing/base62.ts";
import type { Random } from "../random.ts";
import { CLASSES } from "../seeds.ts";
import { mutateBytes } from "./bytes.ts";
import { mutateClass } from "./class.ts";
import { mutateText } from "./text.ts";

const HEADERS = [
  "{}",
  '{"in":"shop.jar","file":"42a434190a78ca63"}',
  '{"excerpt":{"kotlin":"internal fun clear()"},"in":"shop.jar"}',
  '{"excerpt":[1],"in":{"__proto__":null},"file":7}',
  "null",
];
const SMALL_CLASSES = CLASSES.filter(({ length }) => length < 800);

/** A link's code. All but a few are changed before the checksum is taken, and so get past it. */
export function mutateCode(random: Random): Uint8Array {
  const header = random.oneIn(3) ? mutateText(random, random.pick(HEADERS), HEADERS) : random.pick(HEADERS);
  const sound = deflateRawSync(
    Buffer.concat([Buffer.from(`${header}\n`), mutateClass(random, random.pick(SMALL_CLASSES))]),
  );
  const deflated = random.oneIn(4) ? mutateBytes(random, sound) : sound;
  const packed = Buffer.concat([deflated, Buffer.alloc(4)]);
  packed.writeUInt32BE(crc32(deflated), deflated.length);
  const code = `1${toBase62(packed)}`;
  return Buffer.from(random.oneIn(10) ? mutateText(random, code, [code]) : code);
}
