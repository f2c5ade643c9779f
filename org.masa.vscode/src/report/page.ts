import * as vscode from "vscode";
import { baseName, columnBeside, reveal } from "../documents";
import { reportingProblems } from "../problem";
import type { FromPage, TaskName, ToPage } from "./messages";
import { Outline } from "./outline";

/**
 * A page of the server's, beside the text that it is about: a click goes to the text, and the cursor marks its task.
 * The page brings its own security policy.
 */
export class Page implements vscode.Disposable {
  private readonly view: vscode.WebviewPanel;
  private readonly outline: Outline;
  private readonly pinEmitter = new vscode.EventEmitter<TaskName>();
  private readonly subscriptions: vscode.Disposable[];
  private html?: string;
  private notice: ToPage = { type: "notice", text: "", stale: false };
  private disposed = false;

  /** A task has been dragged to another workplace. */
  readonly onPin = this.pinEmitter.event;

  constructor(
    viewType: string,
    private readonly document: vscode.TextDocument,
    extensionUri: vscode.Uri,
  ) {
    this.outline = new Outline(document);
    this.view = vscode.window.createWebviewPanel(
      viewType,
      baseName(document),
      { viewColumn: columnBeside(document), preserveFocus: true },
      {
        enableScripts: true,
        enableForms: false,
        enableFindWidget: true,
        localResourceRoots: [],
        retainContextWhenHidden: true,
      },
    );
    this.view.iconPath = vscode.Uri.joinPath(extensionUri, "media", "line.svg");
    this.subscriptions = [
      this.view.webview.onDidReceiveMessage((message: FromPage) => reportingProblems(() => this.receive(message))),
      vscode.window.onDidChangeTextEditorSelection(({ textEditor }) => this.postCursor(textEditor)),
    ];
    this.view.onDidDispose(() => {
      this.disposed = true;
      vscode.Disposable.from(...this.subscriptions).dispose();
    });
  }

  get active(): boolean {
    return this.view.active;
  }

  get closed(): boolean {
    return this.disposed;
  }

  /** Disposes of these when the page closes. */
  own(...subscriptions: vscode.Disposable[]): void {
    this.subscriptions.push(...subscriptions);
  }

  /** Calls a listener after each change of the text, until the page closes. */
  onEdit(listener: () => void): void {
    this.own(
      vscode.workspace.onDidChangeTextDocument((change) => {
        if (change.document === this.document) {
          listener();
        }
      }),
    );
  }

  reveal(): void {
    this.view.reveal(undefined, true);
  }

  display(title: string, html: string, fromTop = false): void {
    if (this.closed) {
      return;
    }
    if (this.html === undefined) {
      this.view.webview.html = html;
    } else if (html !== this.html) {
      this.post({ type: "update", html, fromTop });
    }
    this.html = html;
    this.view.title = `${title}: ${baseName(this.document)}`;
  }

  /** Sets the banner; an empty text hides it. */
  announce(text: string, stale: boolean): void {
    this.notice = { type: "notice", text, stale };
    this.post(this.notice);
  }

  dispose(): void {
    this.view.dispose();
  }

  private async receive(message: FromPage): Promise<void> {
    switch (message.type) {
      case "ready":
        // The page loads with its first content, also when its tab has been moved to another window.
        if (this.html !== undefined && this.html !== this.view.webview.html) {
          this.post({ type: "update", html: this.html });
        }
        this.post(this.notice);
        return;
      case "pin":
        this.pinEmitter.fire(message);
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
      vscode.window.setStatusBarMessage(`The text no longer has a task ${name.task}.`, 5000);
    }
  }

  private async postCursor(editor: vscode.TextEditor): Promise<void> {
    if (editor.document === this.document) {
      this.post({ type: "highlight", ...(await this.outline.taskAt(editor.selection.active)) });
    }
  }

  private post(message: ToPage): void {
    if (this.html !== undefined && !this.closed) {
      void this.view.webview.postMessage(message);
    }
  }
}
