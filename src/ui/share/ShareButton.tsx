import { Share2 } from "lucide-react";
import { useState, type ReactNode } from "react";
import { TitledModal } from "../shared/Modal.tsx";
import { useLocation } from "../navigation/location.ts";
import { ShareLinks } from "./ShareLinks.tsx";
import "./share.css";

function Content(): ReactNode {
  const here = useLocation();
  if (here.ok && here.address.page === "class") return <ShareLinks address={here.address} />;
  return <p>Open a class first. A link leads to the class, method and instruction that you have selected.</p>;
}

export function ShareButton(): ReactNode {
  const [open, setOpen] = useState(false);
  return (
    <>
      <button type="button" className="button quiet" onClick={() => setOpen(true)}>
        <Share2 aria-hidden />
        <span className="toolbar-label">Share</span>
      </button>
      {open && (
        <TitledModal label="Share this view" onClose={() => setOpen(false)}>
          <Content />
        </TitledModal>
      )}
    </>
  );
}
