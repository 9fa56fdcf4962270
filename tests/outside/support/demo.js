import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtemp, readFile, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const repository = fileURLToPath(new URL("../../..", import.meta.url));
export const binary = process.env.QUIETBAND_BINARY ?? join(repository, "target/debug/quietband");

/** Starts the program with data of its own, and waits until it has printed an address. */
export async function startServer(command, ...options) {
  const data = await mkdtemp(join(tmpdir(), "quietband-"));
  const listen = options.includes("--listen") ? [] : ["--listen", "127.0.0.1:0"];
  const unhurried = ["--rate-limit", "0", "--page-burst", "0", "--command-timeout", "60s"];
  const server = spawn(binary, [command, "--data", data, ...unhurried, ...listen, ...options]);
  let [log, printed] = ["", ""];
  server.stderr.on("data", (text) => (log += text));
  const ended = once(server, "exit");
  const ready = new Promise((found) => server.stdout.on("data", (text) => /http\S+\s/.test((printed += text)) && found(true)));
  if (!(await Promise.race([ready, ended.then(() => false)]))) throw new Error(`${command} did not start: ${log}`);
  return {
    data,
    link: printed.match(/http\S+/)[0],

    /** Fails if the server logged an error. */
    async stop() {
      server.kill();
      const [status] = await ended;
      await rm(data, { recursive: true });
      if (status !== 0 || log.includes("ERROR")) throw new Error(`${command} ended with ${status}: ${log}`);
    },
  };
}

/** Starts `quietband demo` on a free loopback port. */
export async function startDemo(...options) {
  const { data, stop } = await startServer("demo", ...options);
  const described = JSON.parse(await readFile(join(data, "demo.json"), "utf8"));

  return {
    ...described,

    /** The value of an operation's one field. */
    async ask(role, query, variables) {
      const response = await fetch(`${described.url}/graphql`, {
        method: "POST",
        headers: { authorization: `Bearer ${described.tokens[role]}`, "content-type": "application/json" },
        body: JSON.stringify({ query, variables }),
      });
      const { data, errors } = await response.json();
      if (errors) throw new Error(JSON.stringify(errors));
      return Object.values(data)[0];
    },

    /** Files the example report, and waits for its case. */
    async openCase(changes = {}) {
      const file = "mutation ($input: ReportInput!) { fileReport(input: $input) { id } }";
      const { id } = await this.ask("reporter", file, { input: { ...described.exampleReport, separateCase: true, ...changes } });
      const opened = "query ($id: ID!) { report(id: $id) { case { id reference } } }";
      return until(async () => (await this.ask("reporter", opened, { id })).case);
    },

    stop,
  };
}

/** Waits for a condition, and returns what it found. */
export async function until(look) {
  const deadline = Date.now() + 30_000;
  while (Date.now() < deadline) {
    const found = await look();
    if (found) return found;
    await new Promise((again) => setTimeout(again, 50));
  }
  throw new Error(`waited in vain for ${look}`);
}
