import { useId, type KeyboardEvent, type ReactNode } from "react";
import { CLASS_VIEWS, type ClassAddress } from "../../links/address.ts";
import { viewOf } from "../../links/position.ts";
import type { EntryId } from "../../workspace/protocol.ts";
import { Link } from "../navigation/Link.tsx";
import { Boundary } from "../shared/Boundary.tsx";
import { rove } from "../shared/roving.ts";
import { useIsPhone } from "../shared/viewport.ts";
import { PANELS } from "./panels.ts";

function onKeyDown(event: KeyboardEvent<HTMLElement>): void {
  rove(event, "ArrowLeft", "ArrowRight")?.click();
}

export function ClassTabs({ id, address }: { readonly id: EntryId; readonly address: ClassAddress }): ReactNode {
  const tabId = useId();
  const phone = useIsPhone();
  const current = viewOf(address);
  const { title, Component } = PANELS[current];
  return (
    <>
      <div role="tablist" className="tab-list" aria-label="Views of the class" tabIndex={-1} onKeyDown={onKeyDown}>
        {CLASS_VIEWS.map((view) => (
          <Link
            key={view}
            id={tabId + view}
            role="tab"
            className="tab"
            aria-label={PANELS[view].title}
            aria-selected={view === current}
            tabIndex={view === current ? 0 : -1}
            to={view === current ? address : { view }}
          >
            {(phone && PANELS[view].shortTitle) || PANELS[view].title}
          </Link>
        ))}
      </div>
      <div key={current} role="tabpanel" aria-labelledby={tabId + current} className="tab-panel">
        <Boundary subject={`The ${title} panel`}>
          <Component id={id} position={address} />
        </Boundary>
      </div>
    </>
  );
}
