import { createContext, useContext, type ReactNode } from "react";
import type { Rich, Span } from "../../views/rich.ts";
import { Link } from "../navigation/Link.tsx";

/** False in the rows of a table that are not selected, so that Tab does not walk every link on screen. */
export const LinksTabbable = createContext(true);

function SpanText({ span }: { readonly span: Span }): ReactNode {
  const tabbable = useContext(LinksTabbable);
  const shared = { className: span.tone && `tone-${span.tone}`, title: span.title };
  if (!span.to) return <span {...shared}>{span.text}</span>;
  return (
    <Link {...shared} to={span.to} tabIndex={tabbable ? undefined : -1}>
      {span.text}
    </Link>
  );
}

export function RichText({ value }: { readonly value: Rich }): ReactNode {
  return value.map((part, at) => (typeof part === "string" ? part : <SpanText key={at} span={part} />));
}
