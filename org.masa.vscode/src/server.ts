import * as vscode from "vscode";
import {
  DidChangeConfigurationNotification,
  ExecuteCommandRequest,
  LanguageClient,
  type Middleware,
  State,
  type WorkspaceEdit,
} from "vscode-languageclient/node";
import type { Program } from "./program";
import { type Format, LANGUAGE, type Result, type Running } from "./protocol";

/** The language server: starts it when it is first needed, and relays what it says of searches. */
export class Server {
  private client?: Promise<LanguageClient>;
  private readonly running = new Set<string>();
  private readonly resultEmitter = new vscode.EventEmitter<Result>();
  private readonly runningEmitter = new vscode.EventEmitter<void>();

  readonly onResult = this.resultEmitter.event;
  readonly onRunningChanged = this.runningEmitter.event;

  constructor(
    private readonly program: Program,
    private readonly log: vscode.LogOutputChannel,
    private readonly middleware: Middleware,
  ) {}

  /** A start that fails is forgotten, so that the next command tries again. */
  start(): Promise<LanguageClient> {
    this.client ??= this.launch().catch((error: unknown) => {
      this.client = undefined;
      throw error;
    });
    return this.client;
  }

  async stop(): Promise<void> {
    const client = await this.client?.catch(() => undefined);
    this.client = undefined;
    // The client ends the process itself if it does not answer.
    await client?.dispose().catch((error: unknown) => {
      this.log.warn(String(error));
    });
  }

  /** The URIs of the documents that are being solved. */
  get searching(): readonly string[] {
    return [...this.running];
  }

  async execute(command: string, ...args: unknown[]): Promise<unknown> {
    const client = await this.start();
    // After several crashes in a row, the client no longer starts the server by itself.
    await client.start();
    return client.sendRequest(ExecuteCommandRequest.type, { command, arguments: args });
  }

  async render(document: vscode.TextDocument, format: Format): Promise<string> {
    return String(await this.execute("masa.render", document.uri.toString(), format));
  }

  /** Applies the edit that a command returns for a document, as one step of undo. Returns whether the text changed. */
  async edit(document: vscode.TextDocument, command: string, ...args: unknown[]): Promise<boolean> {
    const { version } = document;
    const answer = (await this.execute(command, document.uri.toString(), ...args)) as WorkspaceEdit;
    const edit = await (await this.start()).protocol2CodeConverter.asWorkspaceEdit(answer);
    // VS Code counts an empty edit as a failed one.
    if (edit.get(document.uri).length === 0) {
      return false;
    }
    if (document.version !== version || !(await vscode.workspace.applyEdit(edit))) {
      throw new Error("The text could not be edited: it is read-only, or has just changed.");
    }
    return true;
  }

  async sendSettings(): Promise<void> {
    const client = await this.client;
    await client?.sendNotification(DidChangeConfigurationNotification.type, { settings: { masa: settings() } });
  }

  private async launch(): Promise<LanguageClient> {
    const client = new LanguageClient("masa", "Masa", await this.program.invocation(["lsp"]), {
      documentSelector: [{ language: LANGUAGE }],
      outputChannel: this.log,
      initializationOptions: () => ({ ...settings(), resultNotifications: true }),
      middleware: this.middleware,
    });
    client.onNotification("masa/result", (result: Result) => {
      this.resultEmitter.fire(result);
    });
    client.onNotification("masa/running", ({ uri, running }: Running) => {
      this.running[running ? "add" : "delete"](uri);
      this.runningEmitter.fire();
    });
    client.onDidChangeState(({ newState }) => {
      if (newState === State.Stopped) {
        this.running.clear();
        this.runningEmitter.fire();
      }
    });
    await client.start();
    return client;
  }
}

function settings(): object | undefined {
  return vscode.workspace.getConfiguration().get("masa");
}
