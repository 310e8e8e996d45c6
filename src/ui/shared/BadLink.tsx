import type { ReactNode } from "react";
import { Link } from "../navigation/Link.tsx";
import { EmptyState } from "./Message.tsx";

interface BadLinkProps {
  readonly message: string;
  /** What is left to try. */
  readonly children?: ReactNode;
}

export function BadLink({ message, children }: BadLinkProps): ReactNode {
  return (
    <EmptyState isPage title="This link cannot be opened">
      <p role="alert">{message}</p>
      {children}
      <Link to={{ page: "home" }}>Go to the start</Link>
    </EmptyState>
  );
}
