import type { ReactNode } from "react";
import { Link } from "../navigation/Link.tsx";
import { EmptyState } from "./Message.tsx";

export function BadLink({ message }: { readonly message: string }): ReactNode {
  return (
    <EmptyState title="This link cannot be opened">
      <p role="alert">{message}</p>
      <Link to={{ page: "home" }}>Go to the start</Link>
    </EmptyState>
  );
}
