import * as vscode from "vscode";
import {
  DidChangeConfigurationNotification,
  ExecuteCommandRequest,
  LanguageClient,
  type MessageSignature,
  type Middleware,
  State,
  type WorkspaceEdit,
} from "vscode-languageclient/node";
import { applyEdit } from "./documents";
import type { Program } from "./program";
import { type Format, type Kind, LANGUAGE, type Result, type Running, type SearchCommand } from "./protocol";

/** A request that a restart cuts short is no failure, but the client would show its stack trace. */
class Client extends LanguageClient {
  override handleFailedRequest<T>(
    type: MessageSignature,
    token: vscode.CancellationToken | undefined,
    error: unknown,
    defaultValue: T,
    ...options: [showNotification?: boolean, throwOnCancel?: boolean]
  ): T {
    return this.isRunning() ? super.handleFailedRequest(type, token, error, defaultValue, ...options) : defaultValue;
  }
}

/** The language server: starts it when it is first needed, and relays what it says of searches. */
export class Server {
  private client?: Promise<LanguageClient>;
  private readonly running = new Map<string, SearchCommand>();
  private readonly resultEmitter = new vscode.EventEmitter<Result>();
  private readonly runningEmitter = new vscode.EventEmitter<void>();
  private readonly stopEmitter = new vscode.EventEmitter<void>();

  readonly onResult = this.resultEmitter.event;
  readonly onRunningChanged = this.runningEmitter.event;
  /** The server has ended, by a restart or a crash, and its results with it. */
  readonly onStopped = this.stopEmitter.event;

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

  /** What is under way, by the URI of its document. */
  get searching(): ReadonlyMap<string, SearchCommand> {
    return this.running;
  }

  async execute(command: string, ...args: unknown[]): Promise<unknown> {
    const client = await this.start();
    // After several crashes in a row, the client no longer starts the server by itself.
    await client.start();
    return client.sendRequest(ExecuteCommandRequest.type, { command, arguments: args });
  }

  async render(document: vscode.TextDocument, kind: Kind, format: Format): Promise<string> {
    const command = kind === "plan" ? "masa.render" : "masa.renderSimulation";
    return String(await this.execute(command, document.uri.toString(), format));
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
    await applyEdit(document, version, edit);
    return true;
  }

  async sendSettings(): Promise<void> {
    const client = await this.client;
    await client?.sendNotification(DidChangeConfigurationNotification.type, { settings: { masa: settings() } });
  }

  private async launch(): Promise<LanguageClient> {
    const client = new Client("masa", "Masa", await this.program.invocation(["lsp"]), {
      documentSelector: [{ language: LANGUAGE }],
      outputChannel: this.log,
      initializationOptions: () => ({ ...settings(), resultNotifications: true }),
      middleware: this.middleware,
    });
    client.onNotification("masa/result", (result: Result) => {
      // A server that shuts down ends its searches, but can no longer render their results.
      if (client.isRunning()) {
        this.resultEmitter.fire(result);
      }
    });
    client.onNotification("masa/running", ({ uri, running, command }: Running) => {
      if (running) {
        this.running.set(uri, command);
      } else {
        this.running.delete(uri);
      }
      this.runningEmitter.fire();
    });
    client.onDidChangeState(({ newState }) => {
      if (newState === State.Stopped) {
        this.running.clear();
        this.stopEmitter.fire();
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
