import { useLayoutEffect, useRef, type ReactNode } from "react";
import { Confirmation } from "./Confirmation.tsx";

interface ModalProps {
  readonly label: string;
  readonly onClose: () => void;
  readonly children: ReactNode;
}

/** Open for as long as it is mounted. The browser's own dialog holds the focus, takes Escape and gives the focus back. */
export function Modal({ label, onClose, children }: ModalProps): ReactNode {
  const ref = useRef<HTMLDialogElement>(null);
  useLayoutEffect(() => {
    const dialog = ref.current;
    dialog?.showModal();
    return () => dialog?.close();
  }, []);
  return (
    // oxlint-disable-next-line jsx-a11y/no-noninteractive-element-interactions -- a press on the backdrop; Escape does the same
    <dialog
      ref={ref}
      className="modal"
      aria-label={label}
      onCancel={onClose}
      onMouseDown={({ target }) => target === ref.current && onClose()}
    >
      {children}
      <Confirmation className="visually-hidden" />
    </dialog>
  );
}

/** A dialog with a title and a Close button. The button takes the focus, so it is at the top: a long dialog opens there. */
export function TitledModal({ label, onClose, children }: ModalProps): ReactNode {
  return (
    <Modal label={label} onClose={onClose}>
      <div className="dialog">
        <h2>{label}</h2>
        <button type="button" className="button dialog-close" onClick={onClose}>
          Close
        </button>
        {children}
      </div>
    </Modal>
  );
}
