import type { KeyboardEvent, ReactNode } from "react";
import { offsetDigits, parseOffset } from "./offsets.ts";

interface GoToOffsetProps {
  readonly size: number;
  readonly onGo: (byte: number) => void;
}

export function GoToOffset({ size, onGo }: GoToOffsetProps): ReactNode {
  function go({ key, currentTarget: input }: KeyboardEvent<HTMLInputElement>): void {
    if (key !== "Enter") return;
    const offset = parseOffset(input.value);
    if (offset !== undefined && offset < size) return onGo(offset);
    input.setCustomValidity(
      `Enter an offset from 0 to ${size - 1}, or in hex up to 0x${offsetDigits(size - 1, size)}.`,
    );
    input.reportValidity();
  }
  return (
    <input
      className="text-field hex-offset"
      aria-label="Go to offset"
      placeholder="Go to offset"
      title="Decimal (420) or hex (0x1a4)"
      enterKeyHint="go"
      autoComplete="off"
      spellCheck={false}
      onKeyDown={go}
      onInput={({ currentTarget }) => currentTarget.setCustomValidity("")}
    />
  );
}
