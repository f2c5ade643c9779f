import { readdirSync, readFileSync } from "node:fs";
import * as path from "node:path";

/** The licence of each npm package that one of these bundled files comes from. */
export function licenceNotices(bundledFiles: string[]): string {
  const folders = new Set(bundledFiles.flatMap((file) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(file)?.[0] ?? []));
  const preface =
    "The extension's script includes the packages below. The notices of the Java libraries are in server/.\n";
  return [preface, ...[...folders].sort().map(notice)].join(`\n${"-".repeat(80)}\n`);
}

function notice(folder: string): string {
  const read = (file: string) => readFileSync(path.join(folder, file), "utf8");
  const { name, version, license } = JSON.parse(read("package.json")) as Record<"name" | "version" | "license", string>;
  const texts = readdirSync(folder).filter((file) => /^(licen[cs]e|notice|thirdpartynotices)/i.test(file));
  if (texts.length === 0) {
    throw new Error(`${name} is bundled, but has no licence file.`);
  }
  return [`${name} ${version} (${license})\n`, ...texts.map(read)].join("\n");
}
