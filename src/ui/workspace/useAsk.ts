import { useEffect, useState } from "react";
import type { WorkspaceApi } from "../../../workers/workspace.worker.ts";
import { messageOf } from "../shared/format.ts";
import { workspace, workspaceState } from "./connection.ts";
import { awaiting } from "./settling.ts";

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

/** Asks now and after each change, until the function that it gives is called. One question is out at a time. */
function follow<T>(question: () => Promise<T>, live: boolean, show: (answer: Answer<T>) => void): () => void {
  let asked: string | undefined;
  let waiting = false;
  let wanted = true;
  async function refresh(): Promise<void> {
    const { revision, scan } = workspaceState.get();
    const moment = `${revision} ${live && scan.done}`;
    if (waiting || moment === asked) return;
    const reply = asked === undefined ? awaiting(question()) : question();
    [asked, waiting] = [moment, true];
    const answer = await reply.then(
      (value): Answer<T> => ({ status: "ready", value }),
      (error: unknown): Answer<T> => ({ status: "failed", message: messageOf(error) }),
    );
    waiting = false;
    if (!wanted) return;
    show(answer);
    void refresh();
  }
  const unsubscribe = workspaceState.subscribe(() => void refresh());
  void refresh();
  return () => {
    wanted = false;
    unsubscribe();
  };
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
  const [last, setLast] = useState<{ name: Name; key: string; answer: Answer<Reply<Name>> }>();

  useEffect(() => {
    if (key === null) return undefined;
    return follow(
      () => ask(name, parametersOf(key)),
      live,
      (answer) => setLast({ name, key, answer }),
    );
  }, [name, key, live]);

  return key !== null && last?.name === name && (last.key === key || keepPrevious) ? last.answer : WAITING;
}
