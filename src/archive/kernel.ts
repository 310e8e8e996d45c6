/** Runs kernel.as, the WebAssembly inflater. */
import type { Bytes } from "./bytes.ts";
import { KERNEL_CODE } from "./kernel-code.ts";

const PAGE = 2 ** 16;
/** An instance's memory never shrinks, so a larger task gets an instance of its own. */
const SHARED_ROOM = 4 * 2 ** 20;
/** The output is copied out of the instance, which past this costs too much memory. */
const MAX_ROOM = 128 * 2 ** 20;

interface Exports {
  readonly memory: WebAssembly.Memory;
  readonly FREE: { readonly value: number };
  readonly SLACK: { readonly value: number };
  inflate(input: number, size: number, output: number, limit: number): number;
  crc32(at: number, size: number): number;
}

class Kernel {
  private readonly exports: Exports;
  private readonly heap: Bytes;
  private readonly input: number;
  private readonly slack: number;

  constructor(module: WebAssembly.Module, room: number) {
    this.exports = new WebAssembly.Instance(module).exports as unknown as Exports;
    const { memory, FREE, SLACK } = this.exports;
    this.input = FREE.value;
    this.slack = SLACK.value;
    memory.grow(Math.ceil((this.input + room + 2 * this.slack) / PAGE));
    this.heap = new Uint8Array(memory.buffer);
  }

  /** A view, which lapses at the next call. Undefined if the data is not valid. */
  inflate(packed: Bytes, limit: number): Bytes | undefined {
    const output = this.input + packed.length + this.slack;
    this.heap.set(packed, this.input);
    const size = this.exports.inflate(this.input, packed.length, output, limit);
    return size < 0 ? undefined : this.heap.subarray(output, output + size);
  }

  /** Of what `inflate` gave. */
  crc32(output: Bytes): number {
    return this.exports.crc32(output.byteOffset, output.length) >>> 0;
  }
}

let compiled: WebAssembly.Module | undefined;
let shared: Kernel | undefined;
let isUnavailable = false;

/** `room` is for input and output together. Undefined if that is too much, or WebAssembly is off or out of memory. */
export function kernelWith(room: number): Kernel | undefined {
  if (isUnavailable || room > MAX_ROOM) return undefined;
  try {
    compiled ??= new WebAssembly.Module(Uint8Array.from(atob(KERNEL_CODE), (char) => char.charCodeAt(0)));
    return room > SHARED_ROOM ? new Kernel(compiled, room) : (shared ??= new Kernel(compiled, SHARED_ROOM));
  } catch {
    isUnavailable = !shared;
    return undefined;
  }
}
