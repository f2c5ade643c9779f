import { execFile } from "node:child_process";
import { chmodSync, statSync } from "node:fs";
import { homedir } from "node:os";
import * as path from "node:path";
import { promisify } from "node:util";

export const OLDEST_JAVA = 17;

/** Where a Java may be found, in order of preference. */
type Source = "masa.javaPath" | "JAVA_HOME" | "the extension" | "PATH";

interface Candidate {
  source: Source;
  program: string;
}

export interface Rejection extends Candidate {
  /** Completes a sentence that starts with the program, such as "is Java 11". */
  reason: string;
}

export interface JavaSearch {
  program?: string;
  /** What was tried before it, and why that does not fit. */
  rejected: Rejection[];
}

const JAVA = process.platform === "win32" ? "java.exe" : "java";

/** Java's names for the processors that Node calls otherwise. */
const PROCESSORS: Record<string, string> = { amd64: "x64", x86_64: "x64", aarch64: "arm64" };

/** Finds the first Java that can run the server. `runtime` is the folder of the extension's own, which may not exist. */
export async function findJava(setting: string, env: NodeJS.ProcessEnv, runtime?: string): Promise<JavaSearch> {
  const rejected: Rejection[] = [];
  for (const candidate of candidates(setting, env, runtime)) {
    const reason = await whyUnfit(candidate.program);
    if (reason === undefined) {
      return { program: candidate.program, rejected };
    }
    rejected.push({ ...candidate, reason });
  }
  return { rejected };
}

export function describe({ source, program, reason }: Rejection): string {
  return `${program} (from ${source}) ${reason}.`;
}

function candidates(setting: string, env: NodeJS.ProcessEnv, runtime?: string): Candidate[] {
  const named = (source: Source, place = ""): Candidate[] =>
    place.trim() === "" ? [] : [{ source, program: programAt(expand(place)) }];
  // A relative entry of the PATH would run whatever the opened folder holds.
  const onPath = (env.PATH ?? "")
    .split(path.delimiter)
    .map((folder) => path.join(expand(folder), JAVA))
    .filter((program) => path.isAbsolute(program) && isFile(program));
  return [
    ...named("masa.javaPath", setting),
    ...named("JAVA_HOME", env.JAVA_HOME),
    ...(runtime === undefined ? [] : ownJava(runtime)),
    ...[...new Set(onPath)].map((program): Candidate => ({ source: "PATH", program })),
  ];
}

function ownJava(runtime: string): Candidate[] {
  const program = path.join(runtime, "bin", JAVA);
  // A .vsix that was packed or unpacked on Windows has lost its executable bits. Java starts processes with the helper.
  for (const file of [program, path.join(runtime, "lib", "jspawnhelper")]) {
    try {
      if ((statSync(file).mode & 0o100) === 0) {
        chmodSync(file, 0o755);
      }
    } catch {
      // It is absent, or will be reported as a Java that does not start.
    }
  }
  return isFile(program) ? [{ source: "the extension", program }] : [];
}

/** Takes a path as people write it: with `~`, or in the quotes that Windows' "Copy as path" adds. */
function expand(place: string): string {
  return place
    .trim()
    .replace(/^"(.*)"$/, "$1")
    .replace(/^~(?=$|[/\\])/, homedir);
}

function programAt(place: string): string {
  const within = ["bin", "Contents/Home/bin", "."].map((folder) => path.join(place, folder, JAVA));
  return within.find(isFile) ?? place;
}

function isFile(file: string): boolean {
  try {
    return statSync(file).isFile();
  } catch {
    return false;
  }
}

async function whyUnfit(program: string): Promise<string | undefined> {
  if (!path.isAbsolute(program)) {
    return "is not a full path";
  }
  if (!isFile(program)) {
    return "is neither a java program nor a folder that holds one";
  }
  let properties: string;
  try {
    const options = { timeout: 60_000, windowsHide: true };
    properties = (await promisify(execFile)(program, ["-XshowSettings:properties", "-version"], options)).stderr;
  } catch {
    return "does not start";
  }
  // Up to Java 8, the version reads 1.8.
  const version = /^\s*java\.specification\.version = (?:1\.)?(\d+)/m.exec(properties)?.[1];
  const processor = /^\s*os\.arch = (\S+)/m.exec(properties)?.[1];
  if (version === undefined || processor === undefined) {
    return "is not Java";
  }
  if (Number(version) < OLDEST_JAVA) {
    return `is Java ${version}`;
  }
  // The solver's native libraries are for the editor's own processor.
  return (PROCESSORS[processor] ?? processor) === process.arch ? undefined : `is for ${processor}, not ${process.arch}`;
}
