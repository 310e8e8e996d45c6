import type { ReactNode } from "react";
import { visible } from "../../views/visible.ts";
import { Link } from "../navigation/Link.tsx";
import { pickFiles } from "../shell/FileInputs.tsx";
import { useHasFiles } from "../workspace/state.ts";
import { EmptyState } from "./Message.tsx";

/** The address names something that no open file holds. */
export function NotOpen({ name }: { readonly name: string }): ReactNode {
  const hasFiles = useHasFiles();
  return (
    <EmptyState title={`${visible(name)} is not in any open file`}>
      <p>Drop the file that holds it, and this view opens.</p>
      <button type="button" className="button primary" onClick={pickFiles}>
        Choose files
      </button>
      <Link to={{ page: "home" }}>{hasFiles ? "Go to the Overview" : "Go to the start"}</Link>
    </EmptyState>
  );
}
