import { LayoutDashboard } from "lucide-react";
import type { ReactNode } from "react";
import { MappingPanel } from "../mapping/MappingPanel.tsx";
import { Link } from "../navigation/Link.tsx";
import { useLocation } from "../navigation/location.ts";
import { useOnceSettled } from "../workspace/settling.ts";
import { useLocatedClass, useLocatedEntry } from "../workspace/useLocated.ts";
import { FileTree } from "./FileTree.tsx";
import "./tree.css";

export function Sidebar(): ReactNode {
  const here = useLocation();
  const address = here.ok ? here.address : undefined;
  const locatedClass = useLocatedClass(address?.page === "class" ? address : undefined).value;
  const locatedEntry = useLocatedEntry(address?.page === "entry" ? address : undefined).value;
  const path = useOnceSettled((locatedClass ?? locatedEntry)?.treePath);
  return (
    <nav className="sidebar" aria-label="Files">
      <Link to={{ page: "home" }} className="sidebar-link" aria-current={address?.page === "home" ? "page" : undefined}>
        <LayoutDashboard aria-hidden /> Overview
      </Link>
      <MappingPanel />
      <FileTree path={path} />
    </nav>
  );
}
