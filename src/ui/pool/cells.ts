import type { PoolRow } from "../../views/pool/pool-row.ts";
import { joinRich, type Rich } from "../../views/rich.ts";

export function valueOfRow({ text, value }: PoolRow): Rich {
  return value === "" ? [text] : JSON.parse(value);
}

export function referencesOfRow({ first, second, bootstrap }: PoolRow): Rich {
  const links = [first, second]
    .filter((index) => index >= 0)
    .map((index): Rich => [{ text: `#${index}`, to: { view: "pool", index } }]);
  return joinRich(bootstrap === "" ? links : [...links, [JSON.parse(bootstrap)]], " ");
}
