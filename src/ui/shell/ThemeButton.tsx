import { Monitor, Moon, Sun } from "lucide-react";
import { useLayoutEffect, useState, type ReactNode } from "react";
import { readPreferences, writePreferences, type Theme } from "../../storage/preferences.ts";

const ICONS = { system: Monitor, light: Sun, dark: Moon } as const;

/** The first click always changes the look: it goes to the theme that the system does not have. */
function nextTheme(theme: Theme): Theme {
  const [own, other] = matchMedia("(prefers-color-scheme: dark)").matches
    ? (["dark", "light"] as const)
    : (["light", "dark"] as const);
  return theme === "system" ? other : theme === other ? own : "system";
}

export function ThemeButton(): ReactNode {
  const [theme, setTheme] = useState(() => readPreferences().theme);
  useLayoutEffect(() => {
    document.documentElement.dataset["theme"] = theme;
  }, [theme]);

  function change(): void {
    const next = nextTheme(theme);
    setTheme(next);
    writePreferences({ theme: next });
  }

  const Icon = ICONS[theme];
  const label = `Theme: ${theme}`;
  return (
    <button type="button" className="icon-button" aria-label={label} title={label} onClick={change}>
      <Icon aria-hidden />
    </button>
  );
}
