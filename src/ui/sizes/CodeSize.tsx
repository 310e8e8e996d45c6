import type { ReactNode } from "react";
import type { MethodSize } from "../../analysis/sizes.ts";
import { countOf, formatNumber } from "../shared/format.ts";
import "./sizes.css";

/** A method's code length, with a gauge of the limits that it has passed. */
export function CodeSize({ size }: { readonly size: MethodSize }): ReactNode {
  const { kind, label, explanation, bytes } = size;
  return (
    <span className={`code-size size-${kind}`} title={`${countOf(bytes, "byte")}: ${label}. ${explanation}`}>
      {formatNumber(bytes)}
      <span className="size-gauge" role="img" aria-label={label} />
    </span>
  );
}
