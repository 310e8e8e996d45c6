import type { ReactNode } from "react";
import type { Answer } from "../workspace/useAsk.ts";

interface EmptyStateProps {
  readonly title: string;
  /** It is all that the page shows, so its title is the page's heading. */
  readonly isPage?: boolean;
  readonly children?: ReactNode;
}

/** Fills a pane that has nothing else to show. */
export function EmptyState({ title, isPage, children }: EmptyStateProps): ReactNode {
  const Title = isPage ? "h1" : "p";
  return (
    <div className="empty-state">
      <Title className="empty-title">{title}</Title>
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
