import type { Random } from "./random.ts";

export type Input = Uint8Array<ArrayBuffer>;

export interface Target {
  /** Its share of a run. The costly targets have small ones. */
  readonly weight: number;
  readonly mutate: (random: Random) => Uint8Array;
  /** Depends on the input alone, so that a saved one replays. Whatever it throws is a failure. */
  readonly run: (input: Input) => unknown;
}

export interface Limits {
  /** Processor time for one input, which a busy machine does not stretch. */
  readonly cpuMs: number;
  /** For the heap, and again for the buffers beside it. */
  readonly mebibytes: number;
}

/** Inputs are numbered, and a process takes every `step`th. With `files`, an input is the file at that position. */
export interface Job {
  readonly seed: number;
  readonly first: number;
  readonly step: number;
  readonly count: number;
  /** All of them if empty. */
  readonly targets: readonly string[];
  /** Whether the targets get equal shares, whatever they cost. */
  readonly even: boolean;
  readonly files?: readonly string[];
  readonly limits: Limits;
}

export interface Tally {
  inputs: number;
  cpuMs: number;
  slowestMs: number;
}

/** A line of a process's output. Tallies count from the previous ones. */
export type Message =
  | { readonly kind: "tallies"; readonly tallies: readonly (readonly [target: string, tally: Tally])[] }
  | {
      readonly kind: "failure";
      readonly number: number;
      readonly target: string;
      readonly cause: string;
      readonly base64: string;
    };

export interface Current {
  readonly number: number;
  readonly target: string;
  readonly input: Uint8Array;
}

/** A process notes each input in a file before it runs it, since one that is killed can say nothing more. */
export function packCurrent({ number, target, input }: Current): Buffer {
  return Buffer.concat([Buffer.from(`${number} ${target} ${input.length}\n`), input]);
}

export function unpackCurrent(bytes: Buffer): Current | undefined {
  const start = bytes.indexOf("\n") + 1;
  const [number, target, length] = bytes.toString("latin1", 0, start).split(" ");
  return target ? { number: Number(number), target, input: bytes.subarray(start, start + Number(length)) } : undefined;
}
