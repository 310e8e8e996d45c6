import { GitCompareArrows } from "lucide-react";
import type { ReactNode } from "react";
import { Link } from "../navigation/Link.tsx";

export function CompareButton(): ReactNode {
  return (
    <Link className="button quiet" to={{ page: "compare" }}>
      <GitCompareArrows aria-hidden />
      <span className="toolbar-label">Compare</span>
    </Link>
  );
}
