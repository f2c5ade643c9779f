import * as vscode from "vscode";

/** Buttons to show with a message: each label, and what it does. */
export type Actions = Record<string, () => unknown>;

/** A failure that the user can do something about. */
export class Problem extends Error {
  constructor(
    message: string,
    readonly actions: Actions = {},
  ) {
    super(message);
  }
}

const SHOW = { error: "showErrorMessage", warning: "showWarningMessage", info: "showInformationMessage" } as const;

/** Shows a notification without waiting for it to be answered. */
export function notify(kind: keyof typeof SHOW, message: string, actions: Actions = {}): void {
  const answer = vscode.window[SHOW[kind]](withoutLinks(message), ...Object.keys(actions));
  void answer.then((label) => label && actions[label]?.());
}

/** Runs what the user asked for, and turns a failure into a notification. */
export async function reportingProblems(action: () => Promise<unknown>): Promise<void> {
  try {
    await action();
  } catch (error) {
    notify("error", messageOf(error), error instanceof Problem ? error.actions : {});
  }
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** Notifications turn `[label](command:...)` into a link, and messages quote names from the user's files. */
function withoutLinks(message: string): string {
  return message.replaceAll("](", "] (");
}
