import type { StackMapFrame, VerificationType } from "./model/frames.ts";
import type { Reader } from "./reader.ts";

const PLAIN_TYPES = ["top", "int", "float", "double", "long", "null", "uninitializedThis"] as const;
const NONE: readonly VerificationType[] = [];

/** JVMS 4.7.4 */
export function readFrames(r: Reader): StackMapFrame[] {
  // Each frame lies one past the sum of the deltas before it, except the first.
  let pc = -1;
  return r.list(() => {
    const start = r.at;
    const frameType = r.u1();
    const kind = frameKind(frameType) ?? r.fail(`has reserved frame type ${frameType}`, start);
    const offsetDelta = frameType < 128 ? frameType & 63 : r.u2();
    let locals = NONE;
    let stack = NONE;
    if (kind === "sameLocals1StackItem" || kind === "sameLocals1StackItemExtended") {
      stack = [readVerificationType(r)];
    } else if (kind === "append") {
      locals = r.list(readVerificationType, frameType - 251);
    } else if (kind === "full") {
      locals = r.list(readVerificationType);
      stack = r.list(readVerificationType);
    }
    pc += offsetDelta + 1;
    return { kind, start, end: r.at, frameType, offsetDelta, pc, locals, stack };
  });
}

function frameKind(frameType: number): StackMapFrame["kind"] | undefined {
  if (frameType < 64) return "same";
  if (frameType < 128) return "sameLocals1StackItem";
  if (frameType < 247) return undefined;
  if (frameType === 247) return "sameLocals1StackItemExtended";
  if (frameType < 251) return "chop";
  if (frameType === 251) return "sameExtended";
  return frameType < 255 ? "append" : "full";
}

function readVerificationType(r: Reader): VerificationType {
  const start = r.at;
  const tag = r.u1();
  if (tag === 7) return { kind: "object", start, classIndex: r.classIndex(), end: r.at };
  if (tag === 8) return { kind: "uninitialized", start, pc: r.u2(), end: r.at };
  return { kind: PLAIN_TYPES[tag] ?? r.fail(`has unknown verification type ${tag}`, start), start, end: r.at };
}
