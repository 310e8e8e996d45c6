// Inflate (RFC 1951) and CRC-32 in AssemblyScript. `npm run build:kernel` compiles this into kernel-code.ts.
// The caller lays out input and output from FREE on, each followed by SLACK bytes that may be read or overwritten.

export const SLACK: i32 = 32;
const INVALID: i32 = -1;

// A table entry is `value << 16 | kind | extra bits << 8 | code length`. Codes that are longer than a table's
// index are rare, and are decoded bit by bit.
const LITERAL: u32 = 0x8000;
const END: u32 = 0x4000;
const LONG: u32 = 0x2000;
const UNUSED: u32 = 0x1000;
const SYMBOL_BITS: i32 = 10;
const DISTANCE_BITS: i32 = 8;
const LENGTH_BITS: i32 = 7;

// A code is the count of each length, then its entries in canonical order, then its table.
const SORTED: usize = 64;
const TABLE: usize = SORTED + 4 * 288;
const SYMBOL_CODE = memory.data(<i32>TABLE + (4 << SYMBOL_BITS), 8);
const DISTANCE_CODE = memory.data(<i32>TABLE + (4 << DISTANCE_BITS), 8);
const LENGTH_CODE = memory.data(<i32>TABLE + (4 << LENGTH_BITS), 8);

// What each symbol of the three alphabets means, as an entry without a code length.
const SYMBOLS = memory.data(4 * 288, 8);
const DISTANCES = memory.data(4 * 32, 8);
const LENGTH_SYMBOLS = SYMBOLS;

const LENGTHS = memory.data(288 + 32 + 138, 8);
const NEXT = memory.data(4 * 17, 8);
const LENGTH_ORDER = memory.data<u8>([16, 17, 18, 0, 8, 7, 9, 6, 10, 5, 11, 4, 12, 3, 13, 2, 14, 1, 15]);
const CRC_TABLES = memory.data(4 * 256 * 8, 8);
export const FREE: usize = 65536;

@inline function word(array: usize, index: u32): u32 {
  return load<u32>(array + (index << 2));
}

@inline function setWord(array: usize, index: u32, value: u32): void {
  store<u32>(array + (index << 2), value);
}

@inline function low(bits: u64, count: u32): u32 {
  return <u32>bits & ((1 << count) - 1);
}

function fillTables(): void {
  for (let byte: u32 = 0; byte < 256; byte++) {
    setWord(SYMBOLS, byte, (byte << 16) | LITERAL);
    let crc = byte;
    for (let bit = 0; bit < 8; bit++) crc = crc & 1 ? 0xedb88320 ^ (crc >> 1) : crc >> 1;
    setWord(CRC_TABLES, byte, crc);
  }
  for (let index: u32 = 256; index < 256 * 8; index++) {
    const previous = word(CRC_TABLES, index - 256);
    setWord(CRC_TABLES, index, (previous >> 8) ^ word(CRC_TABLES, previous & 255));
  }
  setWord(SYMBOLS, 256, END);
  fillRanges(SYMBOLS + 4 * 257, 28, 3, 2);
  setWord(SYMBOLS, 285, 258 << 16);
  fillRanges(DISTANCES, 30, 1, 1);
  for (let at = 0; at < 2; at++) {
    setWord(SYMBOLS, 286 + at, UNUSED);
    setWord(DISTANCES, 30 + at, UNUSED);
  }
}

/** RFC 1951, 3.2.5: the extra bits grow by one with each group of `1 << groupBits` symbols. */
function fillRanges(meanings: usize, count: i32, base: i32, groupBits: i32): void {
  for (let symbol = 0; symbol < count; symbol++) {
    const extra = max(0, (symbol >> groupBits) - 1);
    setWord(meanings, symbol, (base << 16) | (extra << 8));
    base += 1 << extra;
  }
}

fillTables();

/** False if the lengths claim more codes than there are, or leave some over. As in zlib, a lone code may. */
function build(code: usize, tableBits: i32, lengths: usize, count: i32, meanings: usize): bool {
  for (let length = 0; length < 16; length++) setWord(code, length, 0);
  for (let symbol = 0; symbol < count; symbol++) {
    const length = <u32>load<u8>(lengths + symbol);
    if (length) setWord(code, length, word(code, length) + 1);
  }
  let left = 1;
  let used: u32 = 0;
  for (let length = 1; length < 16; length++) {
    setWord(NEXT, length, used);
    used += word(code, length);
    left = 2 * left - <i32>word(code, length);
  }
  if (left < 0 || (left > 0 && used != word(code, 1))) return false;
  for (let symbol = 0; symbol < count; symbol++) {
    const length = <u32>load<u8>(lengths + symbol);
    if (!length) continue;
    const position = word(NEXT, length);
    setWord(NEXT, length, position + 1);
    setWord(code + SORTED, position, word(meanings, symbol) | length);
  }

  // Codes arrive last bit first, so a table for one more bit is two copies of the table so far.
  const table = code + TABLE;
  store<u64>(table, (<u64>LONG << 32) | LONG);
  let reversed: u32 = 0;
  let next: u32 = 0;
  for (let length = 1; length <= tableBits; length++) {
    const half = <usize>(2 << length);
    if (length > 1) for (let at: usize = 0; at < half; at += 8) store<u64>(table + half + at, load<u64>(table + at));
    const mask = <u32>(1 << length) - 1;
    for (let codes = word(code, length); codes > 0; codes--) {
      setWord(table, reversed, word(code + SORTED, next++));
      const bit = <u32>0x80000000 >> clz(reversed ^ mask);
      reversed = (reversed & (bit - 1)) | bit;
    }
  }
  return true;
}

function longEntry(code: usize, bits: u64): u32 {
  let rank: u32 = 0;
  let first: u32 = 0;
  for (let length = 1; length < 16; length++, bits >>= 1) {
    rank = (rank << 1) | low(bits, 1);
    const count = word(code, length);
    if (rank < count) return word(code + SORTED, first + rank);
    rank -= count;
    first += count;
  }
  return UNUSED;
}

// Positions in the input count bits. A read gives at least 57 of them, which is more than any one step takes.
let position: u32 = 0;
let inputEnd: u32 = 0;

@inline function bitsAt(at: u32): u64 {
  return load<u64>(at >> 3) >> (at & 7);
}

function take(count: u32): u32 {
  const value = low(bitsAt(position), count);
  position += count;
  return value;
}

function buildCodes(symbols: i32, distances: i32): bool {
  return (
    load<u8>(LENGTHS + 256) != 0 &&
    build(SYMBOL_CODE, SYMBOL_BITS, LENGTHS, symbols, SYMBOLS) &&
    build(DISTANCE_CODE, DISTANCE_BITS, LENGTHS + symbols, distances, DISTANCES)
  );
}

/** RFC 1951, 3.2.6 */
function useFixedCodes(): bool {
  memory.fill(LENGTHS, 8, 288);
  memory.fill(LENGTHS + 144, 9, 112);
  memory.fill(LENGTHS + 256, 7, 24);
  memory.fill(LENGTHS + 288, 5, 32);
  return buildCodes(288, 32);
}

/** RFC 1951, 3.2.7 */
function readCodes(): bool {
  const symbols = <i32>take(5) + 257;
  const distances = <i32>take(5) + 1;
  const given = <i32>take(4) + 4;
  for (let at = 0; at < 19; at++) store<u8>(LENGTHS + load<u8>(LENGTH_ORDER + at), at < given ? take(3) : 0);
  if (symbols > 286 || distances > 30 || !build(LENGTH_CODE, LENGTH_BITS, LENGTHS, 19, LENGTH_SYMBOLS)) return false;
  let at = 0;
  while (at < symbols + distances) {
    const entry = word(LENGTH_CODE + TABLE, low(bitsAt(position), LENGTH_BITS));
    if (entry & LONG || position > inputEnd) return false;
    position += entry & 15;
    const symbol = entry >> 16;
    if (symbol < 16) {
      store<u8>(LENGTHS + at++, symbol);
      continue;
    }
    if (symbol == 16 && at == 0) return false;
    const length = symbol == 16 ? load<u8>(LENGTHS + at - 1) : <u8>0;
    let times = symbol == 16 ? 3 + take(2) : symbol == 17 ? 3 + take(3) : 11 + take(7);
    for (; times > 0; times--) store<u8>(LENGTHS + at++, length);
  }
  return at == symbols + distances && buildCodes(symbols, distances);
}

/** Each kind of block gives where its output ends, or 0 if it is not valid. */
function storedBlock(out: usize, outEnd: usize): usize {
  position = (position + 7) & ~7;
  const size = take(16);
  if (size != (take(16) ^ 0xffff)) return 0;
  const wanted = min(size, <u32>(outEnd - out));
  if (position + 8 * wanted > inputEnd) return 0;
  memory.copy(out, position >> 3, wanted);
  position += 8 * wanted;
  return out + wanted;
}

function codedBlock(outStart: usize, out: usize, outEnd: usize): usize {
  const end = inputEnd;
  let at = position;
  while (out < outEnd && at <= end) {
    let bits = bitsAt(at);
    let entry = word(SYMBOL_CODE + TABLE, low(bits, SYMBOL_BITS));
    if (entry & LITERAL) {
      // Literals come in runs, and the bits at hand are enough for three.
      store<u8>(out++, entry >> 16);
      at += entry & 15;
      bits >>= entry & 15;
      entry = word(SYMBOL_CODE + TABLE, low(bits, SYMBOL_BITS));
      if (!(entry & LITERAL) || out + 2 > outEnd) continue;
      store<u8>(out++, entry >> 16);
      at += entry & 15;
      entry = word(SYMBOL_CODE + TABLE, low(bits >> (entry & 15), SYMBOL_BITS));
      if (!(entry & LITERAL)) continue;
      store<u8>(out++, entry >> 16);
      at += entry & 15;
      continue;
    }
    if (entry & LONG) entry = longEntry(SYMBOL_CODE, bits);
    if (entry & (LITERAL | END | UNUSED)) {
      if (entry & UNUSED) return 0;
      at += entry & 15;
      if (entry & END) break;
      store<u8>(out++, entry >> 16);
      continue;
    }
    let extra = (entry >> 8) & 15;
    const length = (entry >> 16) + low(bits >> (entry & 15), extra);
    at += (entry & 15) + extra;
    bits >>= (entry & 15) + extra;

    entry = word(DISTANCE_CODE + TABLE, low(bits, DISTANCE_BITS));
    if (entry & LONG) entry = longEntry(DISTANCE_CODE, bits);
    extra = (entry >> 8) & 15;
    const distance = <usize>((entry >> 16) + low(bits >> (entry & 15), extra));
    at += (entry & 15) + extra;
    if (entry & UNUSED || distance > out - outStart) return 0;

    const stop = min(out + length, outEnd);
    if (distance < 8) {
      for (; out < stop; out++) store<u8>(out, load<u8>(out - distance));
    } else {
      do {
        store<u64>(out, load<u64>(out - distance));
        store<u64>(out, load<u64>(out - distance, 8), 8);
        out += 16;
      } while (out < stop);
      out = stop;
    }
  }
  position = at;
  return out;
}

/** Stops at `limit` bytes. Gives how many it wrote, or INVALID. The input must end below 512 MiB. */
export function inflate(input: u32, size: u32, outStart: usize, limit: usize): i32 {
  position = 8 * input;
  inputEnd = 8 * (input + size);
  const outEnd = outStart + limit;
  let out = outStart;
  for (let isLast = false; !isLast && out < outEnd; ) {
    isLast = take(1) == 1;
    const type = take(2);
    if (type == 0) out = storedBlock(out, outEnd);
    else if (type == 1 ? useFixedCodes() : type == 2 && readCodes()) out = codedBlock(outStart, out, outEnd);
    else return INVALID;
    if (out == 0 || position > inputEnd) return INVALID;
  }
  return <i32>(out - outStart);
}

@inline function crcOfWord(value: u32, table: u32): u32 {
  return (
    word(CRC_TABLES + 1024 * (table + 3), value & 255) ^
    word(CRC_TABLES + 1024 * (table + 2), (value >> 8) & 255) ^
    word(CRC_TABLES + 1024 * (table + 1), (value >> 16) & 255) ^
    word(CRC_TABLES + 1024 * table, value >> 24)
  );
}

export function crc32(at: usize, size: usize): u32 {
  const end = at + size;
  let crc: u32 = 0xffffffff;
  for (; at + 8 <= end; at += 8) crc = crcOfWord(load<u32>(at, 4), 0) ^ crcOfWord(crc ^ load<u32>(at), 4);
  for (; at < end; at++) crc = (crc >> 8) ^ word(CRC_TABLES, (crc ^ load<u8>(at)) & 255);
  return ~crc;
}
