import { Download, LoaderCircle } from "lucide-react";
import type { ReactNode } from "react";
import { Button, Menu, MenuItem, MenuTrigger, Popover } from "react-aria-components";
import { useStore } from "../shared/store.ts";
import { exporting, EXPORTS, runExport } from "./exports.ts";

export function ExportMenu(): ReactNode {
  const underWay = useStore(exporting);
  return (
    <MenuTrigger>
      <Button className="button quiet">
        {underWay.size > 0 ? <LoaderCircle aria-hidden className="spinning" /> : <Download aria-hidden />}
        <span className="toolbar-label">Export</span>
      </Button>
      <Popover className="popover" placement="bottom end" offset={4}>
        <Menu className="menu" disabledKeys={[...underWay.keys()]}>
          {EXPORTS.map((item) => (
            <MenuItem key={item.title} id={item.title} className="menu-item" onAction={() => void runExport(item)}>
              {item.title}
            </MenuItem>
          ))}
        </Menu>
      </Popover>
    </MenuTrigger>
  );
}
