const NUMBERS = new Intl.NumberFormat("en-US");

/** "1,200" */
export function grouped(count: number): string {
  return NUMBERS.format(count);
}

/** "1 byte", "1,200 bytes" */
export function counted(count: number, one: string): string {
  return `${grouped(count)} ${one}${count === 1 ? "" : "s"}`;
}

export function hexBytes(bytes: Uint8Array, separator: string): string {
  return Array.from(bytes, (byte) => byte.toString(16).padStart(2, "0")).join(separator);
}
