import { useEffect, useState } from "react";
import { historyStep } from "./location.ts";

const KEPT = 200;
const remembered = new Map<string, string>();

/** Text that Back and Forward bring back with the view, though it is not part of the address. */
export function useStepText(name: string): [string, (text: string) => void] {
  const key = `${historyStep()} ${name}`;
  const [text, setText] = useState(remembered.get(key) ?? "");
  useEffect(() => {
    remembered.delete(key);
    if (text !== "") remembered.set(key, text);
    const [oldest] = remembered.keys();
    if (remembered.size > KEPT && oldest !== undefined) remembered.delete(oldest);
  }, [key, text]);
  return [text, setText];
}
