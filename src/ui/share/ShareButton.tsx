import { Share2 } from "lucide-react";
import type { ReactNode } from "react";
import { Button, Dialog, DialogTrigger, Heading, Modal, ModalOverlay } from "react-aria-components";
import { useLocation } from "../navigation/location.ts";
import { ShareLinks } from "./ShareLinks.tsx";
import "./share.css";

function Content(): ReactNode {
  const here = useLocation();
  if (here.ok && here.address.page === "class") return <ShareLinks address={here.address} />;
  return <p>Open a class first. A link leads to the class, method and instruction that you have selected.</p>;
}

export function ShareButton(): ReactNode {
  return (
    <DialogTrigger>
      <Button className="button quiet">
        <Share2 aria-hidden />
        <span className="toolbar-label">Share</span>
      </Button>
      <ModalOverlay className="overlay" isDismissable>
        <Modal className="modal">
          <Dialog className="dialog">
            <Heading slot="title">Share this view</Heading>
            <Content />
            <Button slot="close" className="button dialog-close">
              Close
            </Button>
          </Dialog>
        </Modal>
      </ModalOverlay>
    </DialogTrigger>
  );
}
