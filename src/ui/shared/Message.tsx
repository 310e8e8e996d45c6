import type { ReactNode } from "react";
import type { Answer } from "../workspace/useAsk.ts";

/** Fills a pane that has nothing else to show. */
export function EmptyState({ title, children }: { readonly title: string; readonly children?: ReactNode }): ReactNode {
  return (
    <div className="empty-state">
      <p className="empty-title">{title}</p>
      {children}
    </div>
  );
}

interface BannerProps {
  readonly kind: "info" | "warning" | "error";
  readonly children: ReactNode;
}

/** A line of news above a pane's content. */
export function Banner({ kind, children }: BannerProps): ReactNode {
  return (
    <div className={`banner banner-${kind}`} role={kind === "error" ? "alert" : "note"}>
      {children}
    </div>
  );
}

/** Fades in late, so that a quick answer does not flash it. */
export function Loading(): ReactNode {
  return <div className="empty-state loading">Loading…</div>;
}

interface AnsweredProps<T> {
  readonly answer: Answer<T>;
  readonly children: (value: T) => ReactNode;
}

/** Shows the wait or the failure, and leaves the value to its child. */
export function Answered<T>({ answer, children }: AnsweredProps<T>): ReactNode {
  switch (answer.status) {
    case "waiting":
      return <Loading />;
    case "failed":
      return <Banner kind="error">{answer.message}</Banner>;
    case "ready":
      return children(answer.value);
  }
}
