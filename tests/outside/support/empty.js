import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtemp, readFile, readdir, rm } from "node:fs/promises";
import { connect, createServer } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";

import { binary, startServer, until } from "./demo.js";

async function freePort() {
  const probe = createServer().listen(0, "127.0.0.1");
  await once(probe, "listening");
  const { port } = probe.address();
  await once(probe.close(), "close");
  return port;
}

/** Starts `quietband serve` on an empty folder, with an SMTP server of its own on loopback. */
export async function startEmpty() {
  const [folder, port] = [await mkdtemp(join(tmpdir(), "quietband-")), await freePort()];
  const maildir = join(folder, "maildir");
  const smtp = spawn("/usr/bin/python3", ["-m", "aiosmtpd", "-n", "-l", `127.0.0.1:${port}`, "-c", "aiosmtpd.handlers.Mailbox", maildir]);
  await until(() => {
    const probe = connect(port, "127.0.0.1");
    return once(probe, "connect").then(() => probe.end(), () => false);
  });
  const address = "quietband@example.org";
  const server = await startServer("serve", "--smtp-url", `smtp://127.0.0.1:${port}`, "--mail-from", address, "--reply-address", address);

  return {
    url: new URL(server.link).origin,
    setupLink: server.link,

    /** Waits for a mail to this address, and returns its source. */
    sentTo(recipient) {
      return until(async () => {
        const names = await readdir(join(maildir, "new"));
        const mails = await Promise.all(names.map((name) => readFile(join(maildir, "new", name), "utf8")));
        return mails.find((mail) => mail.includes(`X-RcptTo: ${recipient}`));
      });
    },

    /** Pipes a mail in, as a mail server does. */
    deliver(from, to, subject, words) {
      const input = `From: ${from}\nTo: ${to}\nSubject: ${subject}\nContent-Type: text/plain; charset=utf-8\n\n${words}\n`;
      execFileSync(binary, ["mail", "deliver", "--data", server.data], { input });
    },

    async stop() {
      smtp.kill();
      await server.stop().finally(() => rm(folder, { recursive: true }));
    },
  };
}
