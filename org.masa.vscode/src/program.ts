import { execFile } from "node:child_process";
import * as vscode from "vscode";
import { describe, findJava, OLDEST_JAVA } from "./java";
import { notify, Problem } from "./problem";

/** The JVM's own warnings would go to standard output, which carries the results. */
const JAVA_OPTIONS = ["-Xlog:disable"];

const JAVA_REMEDIES = {
  "Get Java": () => vscode.env.openExternal(vscode.Uri.parse("https://adoptium.net/")),
  "Open Setting": () => vscode.commands.executeCommand("workbench.action.openSettings", "masa.javaPath"),
};

interface Invocation {
  command: string;
  args: string[];
  options: { cwd: string; env: NodeJS.ProcessEnv };
}

/** The `masa` command that is bundled with the extension. */
export class Program {
  private java?: string;

  constructor(
    private readonly context: vscode.ExtensionContext,
    private readonly log: vscode.LogOutputChannel,
  ) {}

  forgetJava(): void {
    this.java = undefined;
  }

  async invocation(args: string[]): Promise<Invocation> {
    this.java ??= await this.chooseJava();
    // On Linux, Java can name files outside ASCII only under a UTF-8 locale.
    const env = process.platform === "linux" ? { ...process.env, LC_ALL: "C.UTF-8" } : process.env;
    return {
      command: this.java,
      args: [...JAVA_OPTIONS, "-jar", this.context.asAbsolutePath("server/lib/masa.jar"), ...args],
      options: { cwd: this.context.extensionPath, env },
    };
  }

  /** Runs the command in a folder, and returns its results and its notes. */
  async run(title: string, cwd: string, masaArgs: string[]): Promise<{ output: string; notes: string }> {
    const { command, args, options } = await this.invocation(masaArgs);
    const finished = new Promise<{ output: string; notes: string }>((resolve, reject) => {
      execFile(command, args, { ...options, cwd, maxBuffer: Infinity, windowsHide: true }, (error, output, notes) => {
        this.log.info(`masa ${masaArgs.join(" ")}\n${notes}`);
        if (error) {
          reject(new Problem(notes.trim() || error.message, this.showLog));
        } else {
          resolve({ output, notes: notes.trim() });
        }
      });
    });
    return vscode.window.withProgress({ location: vscode.ProgressLocation.Notification, title }, () => finished);
  }

  readonly showLog = {
    "Show Details": () => {
      this.log.show();
    },
  };

  private async chooseJava(): Promise<string> {
    const setting = vscode.workspace.getConfiguration("masa").get("javaPath", "");
    const { program, rejected } = await findJava(setting, process.env);
    const reasons = rejected.map(describe);
    if (program === undefined) {
      const remedy = "Install it and restart VS Code, or give its path in the setting masa.javaPath.";
      const found = reasons.length === 0 ? "none was found in JAVA_HOME or on the PATH." : reasons.join(" ");
      throw new Problem(`Masa needs Java ${String(OLDEST_JAVA)} or later, but ${found} ${remedy}`, JAVA_REMEDIES);
    }
    const outcome = [...reasons, `Masa uses ${program}.`].join(" ");
    this.log.info(outcome);
    if (rejected.some(({ source }) => source === "masa.javaPath")) {
      notify("warning", outcome, JAVA_REMEDIES);
    }
    return program;
  }
}
