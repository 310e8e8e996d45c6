import type { AnchorHTMLAttributes, MouseEvent, ReactNode } from "react";
import { formatFragment } from "../../links/fragment.ts";
import type { Target } from "../../views/rich.ts";
import { useLocation } from "./location.ts";
import { goTo, resolveTarget } from "./targets.ts";

interface LinkProps extends Omit<AnchorHTMLAttributes<HTMLAnchorElement>, "href" | "onClick"> {
  readonly to: Target;
  readonly onFollow?: () => void;
}

/** A real link, so that it can be copied or opened in a new tab. */
export function Link({ to, onFollow, children, ...rest }: LinkProps): ReactNode {
  const here = useLocation();
  function follow(event: MouseEvent): void {
    if (event.ctrlKey || event.metaKey || event.shiftKey || event.altKey) return;
    event.preventDefault();
    goTo(to);
    onFollow?.();
  }
  return (
    <a {...rest} href={formatFragment(resolveTarget(to, here.ok ? here.address : undefined))} onClick={follow}>
      {children}
    </a>
  );
}
