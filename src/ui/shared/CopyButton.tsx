import { Check, Copy } from "lucide-react";
import { useEffect, useState, type ReactNode } from "react";
import { copyText } from "./clipboard.ts";

interface CopyButtonProps {
  readonly label: string;
  readonly text: () => string | Promise<string>;
  /** Shown beside the icon. Without it the button is the icon alone. */
  readonly caption?: string;
}

export function CopyButton({ label, text, caption }: CopyButtonProps): ReactNode {
  const [copied, setCopied] = useState(false);
  useEffect(() => {
    if (!copied) return undefined;
    const timer = setTimeout(() => setCopied(false), 1500);
    return () => clearTimeout(timer);
  }, [copied]);
  return (
    <button
      type="button"
      className={caption ? "button" : "icon-button"}
      aria-label={label}
      title={label}
      onClick={async () => setCopied(await copyText(text()))}
    >
      {copied ? <Check aria-hidden className="tone-string" /> : <Copy aria-hidden />}
      {caption}
    </button>
  );
}
