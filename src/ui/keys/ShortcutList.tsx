import type { ReactNode } from "react";
import { SHORTCUTS } from "./shortcuts.ts";
import "./keys.css";

const MOD = /Mac|iPhone|iPad/.test(navigator.userAgent) ? "Cmd" : "Ctrl";

export function ShortcutList(): ReactNode {
  return (
    <div className="shortcuts">
      {SHORTCUTS.map(([where, shortcuts]) => (
        <section key={where}>
          <h3>{where}</h3>
          <dl>
            {shortcuts.map(([keys, action]) => (
              <div key={action}>
                <dt>
                  {keys.split(" ").map((key) => (
                    <kbd key={key}>{key.replace("Mod", MOD)}</kbd>
                  ))}
                </dt>
                <dd>{action}</dd>
              </div>
            ))}
          </dl>
        </section>
      ))}
    </div>
  );
}
