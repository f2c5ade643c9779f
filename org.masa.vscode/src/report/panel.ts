import * as vscode from "vscode";
import { baseName, reveal } from "../documents";
import { reportingProblems } from "../problem";
import type { Result, SearchCommand } from "../protocol";
import type { Server } from "../server";
import type { FromPage, TaskName, ToPage } from "./messages";
import { Outline } from "./outline";

const TITLES: Record<SearchCommand, string> = {
  "masa.solve": "Plan",
  "masa.staff": "Staffing",
  "masa.whatIf": "What-If",
};

/** The pace of updates during a search: drawing a large page again and again would take the search's processors. */
const CHARACTERS_PER_MILLISECOND = 200;

/** One document's report, beside its text. The page is the command line's, and brings its own security policy. */
export class Panel implements vscode.Disposable {
  private readonly view: vscode.WebviewPanel;
  private readonly outline: Outline;
  private latest?: Result;
  private shown?: { result: Result; html: string };
  private rendering = false;
  private endPause?: () => void;
  private closed = false;

  constructor(
    private readonly document: vscode.TextDocument,
    private readonly server: Server,
    extensionUri: vscode.Uri,
    onClosed: () => void,
  ) {
    this.outline = new Outline(document);
    this.view = vscode.window.createWebviewPanel(
      "masa.report",
      baseName(document),
      { viewColumn: vscode.ViewColumn.Beside, preserveFocus: true },
      {
        enableScripts: true,
        enableForms: false,
        enableFindWidget: true,
        localResourceRoots: [],
        retainContextWhenHidden: true,
      },
    );
    this.view.iconPath = vscode.Uri.joinPath(extensionUri, "media", "line.svg");
    const subscriptions = vscode.Disposable.from(
      this.view.webview.onDidReceiveMessage((message: FromPage) => reportingProblems(() => this.receive(message))),
      server.onRunningChanged(() => {
        this.postNotice();
      }),
      vscode.workspace.onDidChangeTextDocument((change) => {
        if (change.document === document) {
          this.postNotice();
        }
      }),
      vscode.window.onDidChangeTextEditorSelection(({ textEditor }) => this.postCursor(textEditor)),
    );
    this.view.onDidDispose(() => {
      this.closed = true;
      subscriptions.dispose();
      onClosed();
    });
  }

  get active(): boolean {
    return this.view.active;
  }

  reveal(): void {
    this.view.reveal(undefined, true);
  }

  /** Shows a result. Those that arrive while a page is being fetched or drawn are skipped, but for the last. */
  async update(result: Result): Promise<void> {
    this.latest = result;
    if (result.done) {
      this.endPause?.();
    }
    if (this.rendering) {
      return;
    }
    this.rendering = true;
    try {
      while (!this.closed && this.latest !== this.shown?.result) {
        const wanted = this.latest;
        const html = await this.server.render(this.document, "html");
        this.display(wanted, html);
        if (!this.latest.done) {
          await this.pause(html.length / CHARACTERS_PER_MILLISECOND);
        }
      }
    } finally {
      this.rendering = false;
    }
  }

  dispose(): void {
    this.view.dispose();
  }

  private pause(milliseconds: number): Promise<void> {
    return new Promise((resolve) => {
      this.endPause = resolve;
      setTimeout(resolve, milliseconds);
    });
  }

  private display(result: Result, html: string): void {
    if (this.closed) {
      return;
    }
    if (this.shown) {
      this.post({ type: "update", html, fromTop: result.command !== this.shown.result.command });
    } else {
      this.view.webview.html = html;
    }
    this.shown = { result, html };
    this.view.title = `${TITLES[result.command]}: ${baseName(this.document)}`;
    this.postNotice();
  }

  private async receive(message: FromPage): Promise<void> {
    switch (message.type) {
      case "ready":
        // The page loads with the first result, also when its tab has been moved to another window.
        if (this.shown && this.shown.html !== this.view.webview.html) {
          this.post({ type: "update", html: this.shown.html });
        }
        this.postNotice();
        return;
      case "reveal":
        return this.goToTask(message);
      case "revealLine": {
        const line = this.document.lineAt(Math.min(message.line, this.document.lineCount) - 1);
        await reveal(
          this.document,
          line.range.with(line.range.start.translate(0, line.firstNonWhitespaceCharacterIndex)),
        );
      }
    }
  }

  private async goToTask(name: TaskName): Promise<void> {
    const range = await this.outline.rangeOf(name);
    if (range) {
      await reveal(this.document, range);
    } else {
      vscode.window.setStatusBarMessage(`${name.workplace} no longer has a task ${name.task}.`, 5000);
    }
  }

  private postNotice(): void {
    const result = this.shown?.result;
    const stale = result?.version !== this.document.version;
    const sentences = [
      stale && "The text has changed since it was solved.",
      this.server.searching.includes(this.document.uri.toString()) && "Searching… Shift+F5 stops.",
      !stale && result.change && `${result.change}.`,
    ];
    this.post({ type: "notice", text: sentences.filter(Boolean).join(" "), stale });
  }

  private async postCursor(editor: vscode.TextEditor): Promise<void> {
    if (editor.document === this.document) {
      this.post({ type: "highlight", ...(await this.outline.taskAt(editor.selection.active)) });
    }
  }

  private post(message: ToPage): void {
    if (this.shown && !this.closed) {
      void this.view.webview.postMessage(message);
    }
  }
}
