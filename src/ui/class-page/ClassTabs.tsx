import type { ReactNode } from "react";
import { RouterProvider, Tab, TabList, TabPanel, Tabs } from "react-aria-components";
import { CLASS_VIEWS, type ClassAddress } from "../../links/address.ts";
import { formatFragment } from "../../links/fragment.ts";
import { moveWithin, viewOf } from "../../links/position.ts";
import type { EntryId } from "../../workspace/protocol.ts";
import { navigateToFragment } from "../navigation/location.ts";
import { Boundary } from "../shared/Boundary.tsx";
import { PANELS } from "./panels.ts";

export function ClassTabs({ id, address }: { readonly id: EntryId; readonly address: ClassAddress }): ReactNode {
  const current = viewOf(address);
  const { title, Component } = PANELS[current];
  return (
    <RouterProvider navigate={navigateToFragment}>
      <Tabs className="tabs" selectedKey={current}>
        <TabList className="tab-list" aria-label="Views of the class">
          {CLASS_VIEWS.map((view) => (
            <Tab
              key={view}
              id={view}
              className="tab"
              href={formatFragment(view === current ? address : moveWithin(address, { view }))}
            >
              {PANELS[view].title}
            </Tab>
          ))}
        </TabList>
        <TabPanel key={current} id={current} className="tab-panel">
          <Boundary subject={`The ${title} panel`}>
            <Component id={id} position={address} />
          </Boundary>
        </TabPanel>
      </Tabs>
    </RouterProvider>
  );
}
