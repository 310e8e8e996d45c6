/** File systems take 255 bytes, and a browser adds to a name while it downloads. A character has up to four. */
const HEAD_CHARACTERS = 25;
const TAIL_CHARACTERS = 30;
const MOST_BYTES = 220;

/** Windows takes these for devices, whatever follows the dot. */
const DEVICE = /^(con|prn|aux|nul|(com|lpt)\p{N})(\.|$)/iu;

/** The end stays, since it has the extension. */
function shortened(name: string): string {
  if (new TextEncoder().encode(name).length <= MOST_BYTES) return name;
  const characters = [...name];
  return [...characters.slice(0, HEAD_CHARACTERS - 1), "_", ...characters.slice(-TAIL_CHARACTERS)].join("");
}

/** A name from a file as one that is no path, hidden file, option or device, and shows all that it holds. */
export function downloadName(name: string): string {
  const plain = name
    .replace(/(?:[^\p{L}\p{M}\p{N}$._-]|\p{Default_Ignorable_Code_Point})+/gu, "_")
    .replace(/^[.-]+|\.$|^$/g, "_");
  return shortened(DEVICE.test(plain) ? `_${plain}` : plain);
}
