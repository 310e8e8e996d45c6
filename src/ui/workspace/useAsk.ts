import { useEffect, useState } from "react";
import type { WorkspaceApi } from "../../../workers/workspace.worker.ts";
import { messageOf } from "../shared/format.ts";
import { useStorePart } from "../shared/store.ts";
import { workspace, workspaceState } from "./connection.ts";

export type Answer<T> =
  | { readonly status: "waiting"; readonly value?: undefined }
  | { readonly status: "failed"; readonly value?: undefined; readonly message: string }
  | { readonly status: "ready"; readonly value: T };

interface AskOptions {
  /** Ask again at each step of the scan, not only when files come and go. */
  readonly live?: boolean;
  /** Show the last answer until the next one comes. Only for questions about one and the same subject. */
  readonly keepPrevious?: boolean;
}

type Question = keyof WorkspaceApi;
export type Reply<Name extends Question> = Awaited<ReturnType<WorkspaceApi[Name]>>;

const WAITING = { status: "waiting" } as const;

/** Calls the worker. A union of its methods cannot be called in a typed way, hence the cast. */
function ask<Name extends Question>(name: Name, parameters: readonly unknown[]): Promise<Reply<Name>> {
  const method = workspace[name] as unknown as (...values: readonly unknown[]) => Promise<Reply<Name>>;
  return method(...parameters);
}

/** An argument list as text. JSON would turn an absent argument into null. */
function keyOf(parameters: readonly unknown[]): string {
  return JSON.stringify(parameters.map((value) => ({ value })));
}

function parametersOf(key: string): unknown[] {
  const boxes: readonly { value?: unknown }[] = JSON.parse(key);
  return boxes.map((box) => box.value);
}

/**
 * The worker's answer to a question, asked again whenever it may have changed. An answer to other arguments is never
 * returned, so fast navigation cannot show the previous class's rows. `null` for the arguments asks nothing.
 */
export function useAsk<Name extends Question>(
  name: Name,
  parameters: (Parameters<WorkspaceApi[Name]> & readonly unknown[]) | null,
  { live = false, keepPrevious = false }: AskOptions = {},
): Answer<Reply<Name>> {
  const key = parameters && keyOf(parameters);
  const moment = useStorePart(workspaceState, ({ revision, scan }) => (live ? `${revision}/${scan.done}` : revision));
  const [last, setLast] = useState<{ name: Name; key: string; answer: Answer<Reply<Name>> }>();

  useEffect(() => {
    if (key === null) return undefined;
    let wanted = true;
    const settle = (answer: Answer<Reply<Name>>): void => {
      if (wanted) setLast({ name, key, answer });
    };
    ask(name, parametersOf(key)).then(
      (value) => settle({ status: "ready", value }),
      (error: unknown) => settle({ status: "failed", message: messageOf(error) }),
    );
    return () => {
      wanted = false;
    };
  }, [name, key, moment]);

  return key !== null && last?.name === name && (last.key === key || keepPrevious) ? last.answer : WAITING;
}
