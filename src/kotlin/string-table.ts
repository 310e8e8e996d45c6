import type { Names } from "./scope.ts";
import type { ClassName } from "./type-model.ts";
import { type Message, required } from "./wire.ts";

const PREDEFINED: readonly string[] = [
  ...`Any Nothing Unit Throwable Number Byte Double Float Int Long Short Boolean Char CharSequence String Comparable Enum
      Array ByteArray DoubleArray FloatArray IntArray LongArray ShortArray BooleanArray CharArray Cloneable Annotation`
    .split(/\s+/)
    .map((name) => `kotlin/${name}`),
  ...`Iterable MutableIterable Collection MutableCollection List MutableList Set MutableSet Map MutableMap Map.Entry
      MutableMap.MutableEntry Iterator MutableIterator ListIterator MutableListIterator`
    .split(/\s+/)
    .map((name) => `kotlin/collections/${name}`),
];

const TABLE = { record: 1, localName: 5 } as const;
const RECORD = { range: 1, predefined: 2, operation: 3, substring: 4, replaceChar: 5, string: 6 } as const;
const INTERNAL_TO_CLASS_ID = 1;
const DESCRIPTOR_TO_CLASS_ID = 2;

/** How to make the strings with indices below `end` that no earlier run covers. */
interface Run {
  readonly end: number;
  readonly replacement: string | undefined;
  readonly substring: readonly number[];
  readonly replaceChar: readonly number[];
  readonly operation: number | undefined;
}

/** `d2`, as rewritten by the `StringTableTypes` message at the start of `d1`. */
export class StringTable implements Names {
  readonly #d2: readonly string[];
  // A run can claim two billion strings, so runs are searched and never expanded.
  readonly #runs: Run[] = [];
  readonly #local: ReadonlySet<number>;

  constructor(table: Message, d2: readonly string[]) {
    this.#d2 = d2;
    this.#local = new Set(table.ints(TABLE.localName));
    let end = 0;
    for (const record of table.children(TABLE.record)) {
      end += Math.max(0, record.int(RECORD.range) ?? 1);
      this.#runs.push({
        end,
        replacement: record.string(RECORD.string) ?? PREDEFINED[record.int(RECORD.predefined) ?? -1],
        substring: record.ints(RECORD.substring),
        replaceChar: record.ints(RECORD.replaceChar),
        operation: record.int(RECORD.operation),
      });
    }
  }

  get(index: number): string {
    const run = index < 0 ? undefined : this.#runOf(index);
    const text = required(run?.replacement ?? this.#d2[index], `string #${index}`);
    return run ? rewrite(text, run) : text;
  }

  className(index: number): ClassName {
    return (this.#local.has(index) ? "." : "") + this.get(index);
  }

  #runOf(index: number): Run | undefined {
    let [low, high] = [0, this.#runs.length];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if ((this.#runs[middle]?.end ?? 0) > index) high = middle;
      else low = middle + 1;
    }
    return this.#runs[low];
  }
}

function rewrite(original: string, { substring: [begin, end], replaceChar: [from, to], operation }: Run): string {
  let text = original;
  if (begin !== undefined && end !== undefined && begin >= 0 && begin <= end && end <= text.length) {
    text = text.slice(begin, end);
  }
  if (from !== undefined && to !== undefined)
    text = text.split(String.fromCharCode(from)).join(String.fromCharCode(to));
  if (operation === DESCRIPTOR_TO_CLASS_ID && text.length >= 2) text = text.slice(1, -1);
  return operation === DESCRIPTOR_TO_CLASS_ID || operation === INTERNAL_TO_CLASS_ID ? text.replaceAll("$", ".") : text;
}
