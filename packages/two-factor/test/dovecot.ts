import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createServer as createHttpServer } from 'node:http';
import { connect } from 'node:net';
import { tmpdir, userInfo } from 'node:os';
import { delimiter, join } from 'node:path';
import { text } from 'node:stream/consumers';
import { vi } from 'vitest';
import { freePort } from '../../../test/support/free-port.mjs';

export const PASSWORD = 'practice "pass" word';
export const dovecotPath = [...(process.env.PATH ?? '').split(delimiter), '/usr/sbin']
  .map((folder) => join(folder, 'dovecot'))
  .find((path) => existsSync(path));

export async function listen(server) {
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return server.address().port;
}

/** Starts Dovecot 2.3 on a free port. Any user has `PASSWORD`; `userOfToken` vouches for OAuth tokens. */
export async function startDovecot({ userOfToken = () => undefined, certifiedName } = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'dovecot-'));
  chmodSync(folder, 0o755);
  mkdirSync(join(folder, 'mail'));
  chmodSync(join(folder, 'mail'), 0o777);

  const introspection = createHttpServer(async (request, response) => {
    const email = userOfToken(new URLSearchParams(await text(request)).get('token'));
    response.writeHead(200, { 'content-type': 'application/json' }).end(JSON.stringify({ active: !!email, email }));
  });
  const oauth = `introspection_mode = post
introspection_url = http://127.0.0.1:${await listen(introspection)}/
active_attribute = active
active_value = true
`;
  writeFileSync(join(folder, 'oauth.conf'), oauth);

  const certificate = join(folder, 'cert.pem');
  if (certifiedName) {
    const request = `req -x509 -newkey rsa:2048 -nodes -keyout key.pem -out cert.pem -subj /CN=${certifiedName}`;
    execFileSync('openssl', request.split(' '), { cwd: folder, stdio: 'ignore' });
  }

  const port = await freePort();

  // Dovecot will not sign in or read mail as root.
  const isRoot = userInfo().uid === 0;
  const user = isRoot ? 'nobody' : userInfo().username;
  const group = execFileSync('id', ['-gn', user], { encoding: 'utf8' }).trim();
  const config = `base_dir = ${folder}/run
state_dir = ${folder}/state
log_path = ${folder}/log
protocols = imap
listen = 127.0.0.1
${certifiedName ? `ssl_cert = <${certificate}\nssl_key = <${folder}/key.pem` : 'ssl = no'}
disable_plaintext_auth = no
auth_mechanisms = plain xoauth2
auth_failure_delay = 0
default_login_user = ${user}
default_internal_user = ${user}
default_internal_group = ${group}
first_valid_uid = 1
mail_location = maildir:~/Maildir
mail_fsync = never
passdb {
  driver = oauth2
  mechanisms = xoauth2
  args = ${folder}/oauth.conf
}
passdb {
  driver = passwd-file
  mechanisms = plain
  args = username_format=anyone ${folder}/users
}
userdb {
  driver = static
  args = uid=${user} gid=${group} home=${folder}/mail/%n allow_all_users=yes
}
namespace inbox {
  inbox = yes
  mailbox Unwanted {
    special_use = \\Junk
    auto = create
  }
}
service anvil {
  chroot =
  unix_listener anvil-auth-penalty {
    mode = 0
  }
}
service imap-login {
  chroot =
  inet_listener imap {
    port = ${port}
  }
  inet_listener imaps {
    port = 0
  }
}
`;
  writeFileSync(join(folder, 'users'), `anyone:{PLAIN}${PASSWORD}\n`);
  writeFileSync(join(folder, 'dovecot.conf'), config);
  const server = spawn(dovecotPath, ['-F', '-c', join(folder, 'dovecot.conf')], {
    stdio: ['ignore', 'ignore', 'inherit'],
  });
  const exited = once(server, 'exit');
  const stop = async () => {
    server.kill();
    await exited;
    introspection.close().closeAllConnections();
    rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
  };
  const greets = async () => {
    const socket = connect(port, '127.0.0.1');
    await once(socket, 'data').finally(() => socket.destroy());
  };
  await vi.waitFor(greets, { timeout: 20_000 }).catch(async (error) => {
    await stop();
    throw error;
  });
  return { port, certificate, stop, log: () => readFileSync(join(folder, 'log'), 'utf8') };
}
